import { decimal, measuresIn, pluralsIn } from '../support/grammar.js';
import type { ScreeningText } from './text.js';

const { counted } = pluralsIn('fr');
const hertz = (hz: number): string => `${decimal(hz, 1)} Hz`;
const { lasting } = measuresIn('fr');

export const text: ScreeningText = {
  resembles: {
    'epilepsy-like':
      'L’activité de fond ressemble à celle des personnes épileptiques de l’apprentissage. Ce n’est pas un diagnostic : faites lire le tracé par un spécialiste.',
    'healthy-like':
      'L’activité de fond ressemble à celle des témoins de l’apprentissage. Cela n’exclut pas une épilepsie.',
  },

  slowRhythm: (hz) => `Le rythme de repos est lent, à ${hertz(hz)}.`,
  rhythmWithTheta: (hz) =>
    `Le rythme de repos est à ${hertz(hz)}, avec plus de thêta et moins d’alpha rapide que chez la plupart des témoins.`,
  thetaWithoutRhythm:
    'Aucun rythme de repos ne se dégage, et il y a plus de thêta et moins d’alpha rapide que chez la plupart des témoins. Les yeux ouverts peuvent avoir le même effet.',
  normalRhythm: (hz) =>
    `Le rythme de repos est à ${hertz(hz)}, et l’activité de fond n’est pas ralentie.`,
  slowRhythmAlone: (hz) =>
    `Le rythme de repos est lent, à ${hertz(hz)}, mais sans excès global de thêta.`,
  noRhythm: 'Aucun rythme de repos ne se dégage, mais l’activité de fond n’est pas ralentie.',
  means: {
    'epilepsy-like':
      'C’est plus fréquent dans l’épilepsie, mais des médicaments, la somnolence et d’autres maladies le provoquent aussi : faites lire le tracé par un spécialiste.',
    'healthy-like': 'Cela n’exclut pas une épilepsie.',
  },
  waking: (seconds, channels) =>
    `Ce résultat repose sur ${lasting(seconds)} d’EEG de veille calme, sur ${channels.join(' et ')} uniquement.`,
  asleep: (seconds) =>
    `Exclu de l’analyse : ${lasting(seconds)} évoquant le sommeil ou la somnolence. Un ralentissement marqué chez une personne éveillée peut avoir le même aspect.`,

  assumesAdult: 'L’âge n’étant pas indiqué, un adulte est supposé.',
  assumesAges: (youngest, oldest) =>
    `L’âge n’étant pas indiqué, il est supposé compris entre ${decimal(youngest)} et ${decimal(oldest)} ans.`,
  child: (years) =>
    `À l’âge de ${counted(years, 'an', 'ans')}, il n’y a pas de résultat : le rythme de repos d’un enfant est normalement plus lent que celui d’un adulte, et ce modèle est fait pour l’adulte.`,
  otherAge: (years, youngest, oldest) =>
    `À l’âge de ${counted(years, 'an', 'ans')}, il n’y a pas de résultat : le rythme normal dépend de l’âge, et ce modèle vaut de ${decimal(youngest)} à ${decimal(oldest)} ans.`,

  noModel: 'Le bandeau n’a pas de modèle de dépistage.',
  missingMontage: (cause) => `Le dépistage ne dispose pas des voies qu’il lit : ${cause}.`,
  absentChannels: (channels) =>
    `Le dépistage ne dispose pas des voies qu’il lit : impossible de former ${channels.join(' et ')}.`,
  slowRate: (hz, neededHz) =>
    `Le signal diffère des données d’apprentissage : il est échantillonné à ${decimal(hz)} Hz, et il faut ${neededHz} Hz.`,
  unfamiliar: {
    rhythms:
      'La part des ondes lentes et rapides diffère des données d’apprentissage. Le matériel est peut-être différent, ou l’EEG inhabituel.',
    size: 'L’amplitude de l’EEG diffère des données d’apprentissage. Le matériel est peut-être différent, ou l’EEG inhabituel.',
    drift:
      'Les ondes les plus lentes diffèrent des données d’apprentissage. Le filtre passe-haut de l’amplificateur est peut-être différent, ou l’EEG inhabituel.',
  },
  tooShort: (seconds, neededSeconds) =>
    `Trop peu de signal propre : ${lasting(seconds)}, alors qu’il faut ${neededSeconds} s.`,
  tooLittleWaking: (seconds, neededSeconds) =>
    `Trop peu d’EEG de veille calme : ${lasting(seconds)}, alors qu’il faut ${neededSeconds} s.`,
  mostlyArtifact: (seconds) =>
    `Trop peu de signal propre : ${lasting(seconds)}, et les artéfacts occupent les neuf dixièmes du tracé.`,
  mostlyAsleep: (seconds) =>
    `L’aspect de veille calme ne dure que ${lasting(seconds)}, trop peu pour s’y fier au milieu de tant de sommeil.`,
  drowsy:
    'Il y a eu plus de sommeil que de veille, et la veille entre deux périodes de sommeil est souvent aussi lente sans épilepsie. Recommencez de jour, en veille et au repos.',
  lost: (flat, large, muscle) =>
    `Perdu à cause des artéfacts : ${lasting(flat)} de signal plat ou débranché, ${lasting(large)} de signal trop ample et ${lasting(muscle)} de muscle ou de bruit.`,
  saysNothing: 'Cela ne plaide ni pour ni contre une épilepsie.',
  amplifierCaveat:
    'Les patients et les témoins de ce modèle ont été enregistrés sur des amplificateurs différents : il reconnaît peut-être l’amplificateur, et non la maladie.',

  ageField: {
    label: 'Âge en années',
    labelFor: (whose) => `Âge en années, pour ${whose}`,
    wrong: 'Saisissez un nombre de 0 à 120.',
  },
};
