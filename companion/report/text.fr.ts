import type { Region } from '../reading/head.js';
import type { Place } from '../reading/place.js';
import { reasonIn } from '../screening/reasons.js';
import { text as screening } from '../screening/text.fr.js';
import { decimal, decimals, fileTimeIn, measuresIn, pluralsIn } from '../support/grammar.js';
import type { ReportText } from './text.js';
import { text as triageText } from './triage-text.fr.js';

const { counted, plural } = pluralsIn('fr');
const list = (names: readonly string[]): string => names.join(', ');
const { lasting, percent } = measuresIn('fr');

function where({ side, lobe }: Place): string {
  if (lobe === null) return 'sur des voies dont la position est inconnue';
  const feminine = `${lobe.replace('parietal', 'pariétal')}e`;
  if (side === null) return `en région ${feminine}`;
  if (side === 'both') return `dans les régions ${feminine}s des deux côtés`;
  return `en région ${feminine} ${{ left: 'gauche', right: 'droite', midline: 'médiane' }[side]}`;
}

const SHAPES = {
  spike: ['pointe possible', 'pointes possibles'],
  'sharp-wave': ['pointe lente possible', 'pointes lentes possibles'],
} as const;
const CRITERIA = {
  pointed: 'un sommet pointu',
  duration: 'une durée différente de celle des ondes de fond',
  asymmetry: 'des pentes asymétriques',
  'slow-wave': 'une onde lente à sa suite',
  disruption: 'une activité de fond perturbée',
  field: 'un champ étendu à plus d’une électrode',
};
const REGIONS = {
  'left-frontal': 'frontale gauche',
  'right-frontal': 'frontale droite',
  'left-temporal': 'temporale gauche',
  'right-temporal': 'temporale droite',
  central: 'centrale',
  parietal: 'pariétale',
  occipital: 'occipitale',
};
/** From a warning's list of them. */
const regionsIn = (names: string): string =>
  list(names.split(', ').map((name) => REGIONS[name as Region]));
const VERDICTS = {
  'epilepsy-like': 'proche du profil épileptique',
  'healthy-like': 'proche du profil sain',
  inconclusive: 'non concluant',
};

export const text: ReportText = {
  language: 'fr',
  lasting,
  percent,
  decimal: (value) => decimal(value, 1),
  moment: (elapsed, clock) => (clock === null ? elapsed : `${elapsed} (heure ${clock})`),

  heading: {
    title: 'Compte rendu d’EEG',
    length: (seconds, gaps) =>
      gaps > 0
        ? `${lasting(seconds)}, avec ${counted(gaps, 'interruption', 'interruptions')}`
        : lasting(seconds),
    start: (dateAndTime) =>
      dateAndTime === null
        ? 'heure de début absente'
        : `début le ${fileTimeIn('fr', dateAndTime)} selon le fichier`,
    signals: (count, highestHz) =>
      `${counted(count, 'signal', 'signaux')} jusqu’à ${decimal(highestHz)} Hz`,
    age: (years) =>
      years === null ? 'âge non indiqué, adulte supposé' : counted(years, 'an', 'ans'),
    caution: (version) =>
      `Produit par Vigil ${version}, un appareil de recherche et non un dispositif médical certifié. Il indique où regarder et n’est pas un diagnostic. Ses phrases ont été traduites par un modèle d’IA, et aucun médecin ne les a relues.`,
  },

  summary: {
    alarms: (count) => `${counted(count, 'alarme', 'alarmes')} à examiner`,
    noted: 'Le fichier signale une crise possible',
    bursts: (count) =>
      `${counted(count, 'bouffée possible', 'bouffées possibles')} de pointes-ondes à examiner`,
    others: (count) => `Pas d’alarme, et ${counted(count, 'élément', 'éléments')} à regarder`,
    nothing: 'Pas d’alarme, ni d’élément épileptiforme suspect',
    allRejected: 'Le lecteur a rejeté tous les éléments proposés',
    confirmed: (count) =>
      `Le lecteur a confirmé ou marqué ${counted(count, 'élément', 'éléments')}`,
    unwatched: 'L’alarme n’a pas pu surveiller cet enregistrement',
    partlyWatched: (share) =>
      `Pas d’alarme, mais la surveillance ne couvre que ${percent(share)} de l’enregistrement`,
    sample: 'La page la plus propre de l’EEG de repos figure ci-dessous.',
    screening:
      'Au dépistage, l’activité de fond est proche du profil épileptique, ce qui n’est pas un diagnostic. Jugez à l’œil son rythme et un éventuel ralentissement.',
    more: (count) =>
      `Les tableaux ci-dessous donnent ${counted(count, 'autre événement', 'autres événements')}.`,
    caution:
      'Des artéfacts sont aussi signalés, et des crises et des pointes sont manquées. Un EEG sans anomalie n’exclut pas une épilepsie.',
  },

  event: {
    title: (rank, moment) => `Événement ${rank}, à ${moment}`,
    name: (rank) => `Événement ${rank}`,
    alarm: (seconds) => `L’alarme détecte une crise possible de ${lasting(seconds)}.`,
    noted: (words) => `Le fichier signale une crise possible : « ${words} ».`,
    convulsive:
      'L’aspect est convulsif : l’activité musculaire est intense et prolongée, ou il y a des secousses.',
    noAlarm: 'L’alarme n’a pas sonné.',
    agreed: (methods, seconds) =>
      `Sans alarme, ${methods} méthodes de recherche détectent une modification de ${lasting(seconds)}.`,
    lone: (seconds) =>
      `Une seule méthode de recherche détecte une modification de ${lasting(seconds)}.`,
    strongest: ({ place, channel, hz, microvolts }) =>
      `L’activité prédomine ${where(place)}, à environ ${decimal(hz)} Hz et ${decimal(microvolts)} µV sur ${channel}.`,
    largest: ({ place, channel, microvolts }) =>
      `L’amplitude est maximale ${where(place)}, à environ ${decimal(microvolts)} µV sur ${channel}.`,
    opening: ({ place, hz }) =>
      `Dans ses premières secondes, elle prédomine ${where(place)}, à environ ${decimal(hz)} Hz.`,
    firstSign: (seconds) => `Le tracé commence à se modifier ${lasting(seconds)} plus tôt.`,
    noBaseline: 'Le tracé qui précède est trop court pour en montrer le début.',
    cutOff: 'L’enregistrement s’arrête pendant l’événement, qui a donc pu durer plus longtemps.',
    looks: {
      unchanged: 'Le tracé est à peine plus ample qu’auparavant.',
      irregular:
        'Il n’y a pas de rythme soutenu : il peut s’agir d’un mouvement ou d’activité musculaire.',
      'one-electrode': 'L’activité se limite à une électrode, ce qui évoque un artéfact.',
    },
    start: 'Le début, avant même le premier signe',
    next: 'Au moment de la détection',
    later: 'La suite',
    whole: 'L’événement entier, comprimé',
    first: (seconds) => `Le début de l’événement (${lasting(seconds)}), comprimé`,
  },

  settings: triageText.settings,

  events: {
    title: 'Crises possibles',
    columns: ['Événement', 'Temps', 'Description'],
    count: (all, listed, drawn) =>
      `Sur ${counted(all, 'événement', 'événements')}, ce tableau en donne ${listed}, et le compte rendu en trace ${drawn}.`,
  },

  bursts: {
    title: 'Bouffées de pointes-ondes',
    summary: (count, longestSeconds, hz) =>
      count === 1
        ? `Une bouffée possible de pointes-ondes à ${decimal(hz)} Hz dure ${decimal(longestSeconds, 1)} s.`
        : `Il y a ${count} bouffées possibles de pointes-ondes. La plus longue dure ${decimal(longestSeconds, 1)} s, à ${decimal(hz)} Hz.`,
    spread: (shown, all, largest) =>
      `Elle apparaît sur ${counted(shown, 'voie', 'voies')} sur ${all}, avec un maximum sur ${largest}.`,
    columns: ['Temps', 'Secondes', 'Hz', 'µV', 'Voies', 'Remarques'],
    inSeizure: 'Elle fait partie d’une crise possible.',
    example: (moment) => `La bouffée à ${moment}`,
    more: (count) =>
      `Le tableau omet ${counted(count, 'bouffée plus courte', 'bouffées plus courtes')}.`,
  },

  transients: {
    title: 'Éléments pointus',
    group: (count, shape, place, electrodes) =>
      `${counted(count, SHAPES[shape][0], SHAPES[shape][1])} ${plural(count, 'prédomine', 'prédominent')} ${where(place)} (${list(electrodes)}).`,
    criteria: (met) =>
      `La plus nette remplit ${met.length} des 6 critères de l’IFCN : ${list(met.map((name) => CRITERIA[name]))}.`,
    met: (count) => `La plus nette remplit ${count} des 6 critères de l’IFCN.`,
    vertex: 'Les pointes vertex physiologiques de la somnolence ont le même aspect.',
    average: (count) => `Moyenne de ${count}`,
    times: (times, more) =>
      more > 0
        ? `Elles surviennent à ${list(times)}, et à ${counted(more, 'autre moment', 'autres moments')}.`
        : `Elles surviennent à ${list(times)}.`,
    moreGroups: (count) =>
      `Le compte rendu omet ${counted(count, 'groupe plus petit', 'groupes plus petits')}.`,
    caution:
      'Ce sont des propositions, à juger par le lecteur. Il en ressort quelques-unes par heure chez des sujets sains, et l’on ignore combien de vraies pointes sont manquées.',
  },

  background: {
    title: 'Activité de fond',
    basis: (seconds) => `Elle est mesurée sur ${lasting(seconds)} d’EEG de repos lisible.`,
    tooShort: (leastSeconds) =>
      `Elle ne peut pas être décrite : il y a moins de ${lasting(leastSeconds)} de tracé lisible, au repos et hors des crises possibles.`,
    rows: {
      rhythm: 'Rythme postérieur',
      symmetry: 'Symétrie',
      reactivity: 'Réactivité',
      general: 'Ralentissement diffus',
      focal: 'Ralentissement focal',
      sleep: 'Sommeil',
      hyperventilation: 'Hyperpnée',
      photic: 'Stimulation lumineuse (SLI)',
      epileptiform: 'Éléments épileptiformes',
    },
    rhythm: ({ hz, microvolts }, channels) =>
      `Il existe un rythme à ${decimal(hz, 1)} Hz, d’environ ${decimal(microvolts)} µV, sur ${list(channels)}.`,
    slowRhythm: ({ hz, normalFromHz }) =>
      `Le rythme postérieur est lent, à ${decimal(hz, 1)} Hz, alors qu’on attend au moins ${decimal(normalFromHz)} Hz à cet âge. La somnolence le ralentit aussi.`,
    noRhythm: (channels) =>
      `Aucun rythme ne se dégage sur ${list(channels)}. L’ouverture des yeux ou un mauvais contact peut le masquer.`,
    noPosterior: 'Ce montage ne peut pas le montrer, faute d’électrode postérieure.',
    noisyPosterior: (channels) =>
      `Évaluation impossible : il y a trop peu d’EEG propre sur ${list(channels)}.`,
    notOccipital: 'Faute d’électrode occipitale, il peut être sous-estimé.',
    symmetry: {
      even: 'Les deux côtés diffèrent de moins de moitié en amplitude, et de 1 Hz au plus.',
      'lower-left':
        'L’amplitude du rythme postérieur est réduite de plus de moitié à gauche. Un mauvais contact ou une référence proche peut en être la cause.',
      'lower-right':
        'L’amplitude du rythme postérieur est réduite de plus de moitié à droite. Un mauvais contact ou une référence proche peut en être la cause.',
      'slower-left': 'Le rythme postérieur est plus lent de plus de 1 Hz à gauche.',
      'slower-right': 'Le rythme postérieur est plus lent de plus de 1 Hz à droite.',
      unknown: 'Évaluation impossible sans une voie propre de chaque côté.',
    },
    reactive: 'Le rythme s’atténue à l’ouverture annotée des yeux.',
    unreactive: 'Le rythme postérieur ne s’atténue pas à l’ouverture annotée des yeux.',
    reactivityUnknown:
      'Évaluation impossible : le fichier n’annote pas à la fois l’ouverture et la fermeture des yeux.',
    generalExcess: (share) =>
      `Il existe un ralentissement diffus : les ondes de moins de 7,5 Hz représentent ${percent(share)} de la puissance. Le sommeil profond et les mouvements ont le même aspect.`,
    generalUsual: (share) =>
      `Les ondes de moins de 7,5 Hz représentent ${percent(share)} de la puissance, ce qui se voit chez l’adulte sain. Un ralentissement léger n’est pas exclu.`,
    generalChild: (share) =>
      `Les ondes de moins de 7,5 Hz représentent ${percent(share)} de la puissance. Vigil n’a pas de norme pour l’enfant.`,
    generalUnknown: 'Évaluation impossible : aucune voie n’est propre assez longtemps.',
    focal: (place, share, channels) =>
      `Il pourrait exister un ralentissement ${where(place)} pendant ${percent(share)} du temps (${list(channels)}). De mauvais contacts peuvent avoir le même aspect.`,
    noFocal: 'Aucun côté n’est durablement plus lent que l’autre.',
    focalUnknown:
      'Évaluation impossible : trop peu de voies propres ont leur homologue controlatérale.',
    sleep: (seconds, from) =>
      `Un aspect de sommeil avec fuseaux occupe environ ${lasting(seconds)}, à partir de ${from}. Il est exclu des mesures ci-dessus.`,
    noSleep:
      'Aucun sommeil avec fuseaux n’a été trouvé. La somnolence n’est pas distinguée de la veille.',
    notNoted: 'Le fichier n’en mentionne pas.',
    breathing: (from, seconds) =>
      `Elle est annotée à partir de ${from}, pendant ${lasting(seconds)}.`,
    buildUp: (growth, place) =>
      `Les ondes lentes atteignent ${decimal(growth)} fois leur amplitude de repos, surtout ${where(place)}.`,
    noBuildUp: 'Les ondes lentes n’augmentent pas.',
    buildUpUnknown:
      'Il y a trop peu d’EEG propre, pendant l’épreuve ou au repos, pour juger la réponse.',
    settled: 'Elles ont régressé une minute après la fin.',
    unsettled: 'Elles persistent une minute après la fin.',
    driving: (hz) => `Il existe un entraînement postérieur à ${decimals(hz, ' ; ')} Hz.`,
    noDriving: (hz) =>
      `Aucun entraînement n’est visible à ${decimals(hz, ' ; ')} Hz, ce qui peut être normal.`,
    drivingUnknown:
      'Des éclairs sont annotés, mais l’entraînement ne peut pas être jugé sans leurs fréquences et une voie postérieure propre.',
    provoked: (count) =>
      `On y relève ${counted(count, 'bouffée possible', 'bouffées possibles')} de pointes-ondes.`,
    epileptiform: (bursts, transients) =>
      `En dehors des crises possibles, la recherche ${bursts + transients === 0 ? 'n’a relevé ni bouffée de pointes-ondes ni élément pointu' : `a relevé ${counted(bursts, 'bouffée', 'bouffées')} de pointes-ondes et ${counted(transients, 'élément pointu', 'éléments pointus')}`}.`,
    sample: (moment) => `La page de repos la plus propre, à partir de ${moment}`,
    slowingExample: (moment) => `Le ralentissement le plus net, à ${moment}`,
  },

  screening: {
    title: ({ result }) => `Dépistage : ${VERDICTS[result]}`,
    outranked:
      'Seule l’activité de fond est jugée ici. Les crises ou pointes-ondes possibles signalées plus haut priment sur ce résultat.',
    reason: (result) => reasonIn(screening, result),
    score: (score, { threshold, model }) =>
      `Le modèle « ${model} » donne un score de ${decimal(score, 2)}, et classe proche du profil épileptique à partir de ${decimal(threshold, 2)}. Ce score n’est pas une probabilité.`,
  },

  reader: {
    title: 'Avis du lecteur',
    impression: 'Conclusion',
    by: (name) => `Lu par ${name}.`,
    unfinished: 'Le lecteur n’a pas encore lu tout l’enregistrement.',
    columns: ['Temps', 'Durée', 'Élément', 'Avis', 'Remarque'],
    kinds: {
      seizure: 'Crise',
      'spike-wave': 'Pointes-ondes',
      'sharp-transient': 'Élément pointu',
      artifact: 'Artéfact',
      other: 'Autre',
    },
    verdicts: { confirmed: 'Confirmé', rejected: 'Rejeté', marked: 'Marqué par le lecteur' },
    said: {
      confirmed: 'Le lecteur a confirmé cet élément.',
      rejected: 'Le lecteur a rejeté cet élément.',
      marked: 'Le lecteur a marqué cet élément.',
    },
    confirmedSome: (count) => `Le lecteur en a confirmé ${count}.`,
    rejectedSome: (count) => `Le lecteur en a rejeté ${count}.`,
    alsoRejected: (count) =>
      `Le lecteur a rejeté sans remarque ${counted(count, 'élément épileptiforme suspect', 'éléments épileptiformes suspects')}.`,
    example: (kind, verdict, moment) => `${kind} à ${moment} · ${verdict}`,
  },

  limits: {
    title: 'Ce que cet enregistrement ne peut pas montrer',
    idle: (methods) => `Aucune partie de l’enregistrement n’a été analysée par ${list(methods)}.`,
    unwatched: {
      'warming-up': (seconds) =>
        `L’alarme n’a pas surveillé pendant ${lasting(seconds)}, le temps de démarrer, et aurait alors manqué une crise.`,
      'cannot-see': (seconds) =>
        `L’alarme n’a pas surveillé pendant ${lasting(seconds)}, faute de voie exploitable, et aurait alors manqué une crise.`,
      'not-recorded': (seconds) => `Rien n’a été enregistré pendant ${lasting(seconds)}.`,
    },
    narrow: (channels) =>
      `L’alarme ne lit que ${list(channels)}, et manquerait une crise située ailleurs.`,
    fewChannels: (count) =>
      `Avec ${counted(count, 'voie', 'voies')}, la majeure partie du scalp n’est pas explorée, et rien ne peut être localisé avec certitude.`,
    short:
      'Il dure moins que les 20 minutes d’un EEG standard : des décharges rares ont pu ne pas survenir.',
    slowRate: (hz) =>
      `À ${decimal(hz)} échantillons par seconde, les pointes sont émoussées ou perdues.`,
    noEcg: 'Faute d’ECG, seule sa régularité distingue un artéfact cardiaque d’une pointe.',
    lacking: (pairs) => `Il manque ${list(pairs)} au montage bipolaire.`,
    leftOut: (channels) => `Les tracés et la lecture omettent ${list(channels)}.`,
    faults: {
      flat: (channels) =>
        `Ces voies sont plates ou bloquées une bonne partie du temps : ${list(channels)}.`,
      large: (channels) =>
        `Ces voies sont très amples une bonne partie du temps : ${list(channels)}.`,
      mains: (channels) =>
        `Ces voies sont parasitées par le secteur une bonne partie du temps : ${list(channels)}.`,
    },
    technical: 'Avertissements techniques (en anglais)',
    more: (count) => `Il y en a ${count} de plus, que la commande « vigil review » affiche.`,
  },

  warnings: {
    repeated: (channels) => `Ces voies en répètent d’autres, et sont omises : ${channels}.`,
    unformed: (absent, used) =>
      `Le fichier ne permet pas de former ${absent} : les méthodes qui en ont besoin utilisent ${used}.`,
    noUnit: (channel) => `L’unité de ${channel} n’est pas indiquée : on suppose des microvolts.`,
    scale: (factor) =>
      `L’amplitude est bien plus faible ou plus forte que celle d’un EEG de scalp : l’unité du fichier est sans doute fausse, et des crises peuvent être manquées. Relisez-le en multipliant ses échantillons par ${factor} (--scale).`,
    doubtfulScale: (factor) =>
      `L’amplitude est inhabituellement faible ou forte. Elle peut être réelle, mais si le gain du fichier est faux, relisez-le en multipliant ses échantillons par ${factor} (--scale).`,
    cutOff: (present, promised) =>
      `Le fichier est tronqué : il contient ${present} de ses ${promised} blocs de données.`,
    noStamps: () =>
      'Le fichier peut comporter des interruptions, mais ne les date pas : il est lu comme continu.',
    noZone: () => 'Le fichier n’indique pas de fuseau horaire : son heure est en UTC.',
    codePage: () =>
      'Les annotations sont lues comme du texte d’Europe de l’Ouest. Si leurs lettres sont fausses, une crise annotée peut être manquée : indiquez leur langue (--encoding).',
    withheld: (sign) =>
      `Dans les annotations du fichier, ${sign} remplace des mots qui peuvent nommer quelqu’un. Les tracés de l’application et --full-notes les montrent.`,
    notesOutside: (count) =>
      `Les annotations situées hors de l’enregistrement sont omises : ${count}.`,
    unclean: (channel) =>
      `${channel} n’a presque aucun signal propre : le dépistage repose sur les autres voies.`,
    slowForMethod: (method, hz) =>
      `${method} est conçue pour ${hz} Hz ou plus, et est moins sûre à la fréquence d’échantillonnage de ce fichier.`,
    shortHistory: (seconds) =>
      `L’enregistrement étant court, network compare avec ${seconds} s d’historique, ce qui donne plus de fausses détections.`,
    noHistory: (seconds) =>
      `network a besoin de ${seconds} s d’historique continu, et n’a pas pu juger un passage qui en avait moins.`,
    fewForNetwork: (needed, present) =>
      `network a besoin de ${needed} voies et en a ${present} : ses événements ne sont ni confirmés ni localisés.`,
    fewAtTimes: (needed) =>
      `Par moments, moins de ${needed} voies avaient un signal. Les événements de network n’y sont ni confirmés ni localisés.`,
    slowForNetwork: (hz) =>
      `network a besoin d’un échantillonnage à ${hz} Hz pour voir le gamma rapide : ses événements ne sont ni confirmés ni localisés.`,
    partOfGamma: (lowHz, highHz) =>
      `À la fréquence d’échantillonnage de ce fichier, network ne voit qu’une partie de la bande ${lowHz}–${highHz} Hz.`,
    unplaced: (channels) => `network ne peut pas placer ${channels} en un seul point de la tête.`,
    fewPlaced: (needed) =>
      `network ne peut pas localiser ses événements, car moins de ${needed} voies portent un nom du système 10-20.`,
    bareRegions: (regions) =>
      `network ne peut pas trouver d’origine dans une région qui a moins de deux voies : ${regionsIn(regions)}.`,
    doubtfulOrigin: (region) =>
      `L’origine que network donne en région ${regionsIn(region)} est douteuse : elle était déjà très connectée au repos.`,
  },

  traces: {
    label: (from, to) => `EEG de ${from} à ${to}`,
    montages: {
      bipolar: 'Bipolaire longitudinal',
      transverse: 'Bipolaire transverse',
      average: 'Référence moyenne',
      ears: 'Référence auriculaire',
      vertex: 'Référence Cz',
      recorded: 'Voies telles qu’enregistrées',
    },
    unaveraged: (electrodes) => `La moyenne exclut ${list(electrodes)}.`,
    settings: (montage, lowHz, highHz, notchHz) =>
      `${montage}, ${decimal(lowHz)}–${decimal(highHz)} Hz, ${notchHz === null ? 'sans filtre secteur' : `filtre secteur ${notchHz} Hz`}, négatif vers le haut.`,
  },

  timeline: {
    title: 'L’enregistrement entier',
    label:
      'Éléments relevés et spectrogrammes sur tout l’enregistrement. Les tableaux donnent les temps.',
    caption:
      'Les barres trop courtes pour être vues sont élargies. Les hachures marquent le temps non analysé. Un spectrogramme est la moyenne de ses voies, et il est gris en l’absence de signal.',
    lanes: {
      event: 'Événement',
      alarm: 'Alarme',
      bursts: 'Pointes-ondes',
      transients: 'Éléments pointus',
      sleep: 'Sommeil',
      notes: 'Annotations',
      reader: 'Lecteur',
      agreement: 'Concordance',
    },
    sides: { left: 'Gauche', right: 'Droite', all: 'Toutes les voies' },
    axis: { elapsed: 'écoulé', clock: 'heure' },
  },

  quality: {
    title: 'Qualité du signal',
    label: 'La part du temps où chaque voie est propre, et les moments où elle ne l’est pas.',
    names: { flat: 'plat', large: 'ample', mains: 'secteur', muscle: 'muscle', clean: 'propre' },
    rules: {
      flat: (microvolts) =>
        `Moins de ${decimal(microvolts)} µV crête à crête, ou bloqué la moitié du temps.`,
      large: (microvolts) => `Plus de ${decimal(microvolts)} µV crête à crête.`,
      mains: (microvolts) => `Parasite de plus de ${decimal(microvolts)} µV efficaces.`,
      muscle: (microvolts) => `Plus de ${decimal(microvolts)} µV efficaces à 30–45 Hz.`,
      clean: () => 'Rien de cela.',
    },
    caption: (seconds) =>
      `Elle est jugée par tranches de ${decimal(seconds)} s, sans filtre. Une crise peut elle-même être ample ou chargée de muscle, et les clignements comptent comme signal propre.`,
  },

  notes: {
    title: 'Annotations du fichier',
    columns: ['Temps', 'Durée', 'Texte'],
    more: (count) => `Le tableau omet ${counted(count, 'autre annotation', 'autres annotations')}.`,
  },

  appendix: {
    title: 'Annexe : les méthodes de recherche',
    caution:
      'Ces méthodes, tirées d’articles publiés, donnent chacune beaucoup de fausses détections, et un seul artéfact peut toutes les tromper. L’accord d’une méthode qui détecte une grande partie du temps apporte peu.',
    label: 'Les détections de chaque méthode sur tout l’enregistrement.',
    caption:
      'La concordance compte les méthodes qui détectent au même moment. Les hachures marquent le temps qu’une méthode n’a pas analysé.',
    columns: ['Méthode', 'Recherche', 'Voies', 'Analysé', 'Détections', 'Temps en détection'],
    about: {
      alarm: 'Ce qu’exécute le bandeau : un rythme soutenu et évolutif, qui se détache du fond',
      network: 'Puissance thêta-alpha, confirmée d’une voie à l’autre (Mansouri et al.)',
      recurrence: 'Arbres sur réseaux de récurrence, pendant 10 s de suite (Ruiz Marín et al.)',
      consensus: 'Quatre détecteurs de changement, simultanés sur une voie (Osorio et al.)',
      'power-complexity': 'Arbres sur puissances par bande et entropies (Abou-Abbas et al.)',
    },
    others: 'Détections par ces seules méthodes',
    verdictColumns: ['Méthode', 'Détection', 'Voies'],
    detects: (from, to) => `De ${from} à ${to}.`,
    sounds: (at) => `Elle sonne à ${at}.`,
    noDetection: 'Pas de détection.',
    partlyJudged: 'Elle n’a pas pu analyser tout l’événement.',
  },

  network: {
    title: 'Réseau et origine',
    absent:
      'Il n’y a pas de cartographie : elle demande huit voies actives nommées selon le système 10-20, à 180 Hz ou plus.',
    sides: { left: 'G', right: 'D' },
    correlation: (at) =>
      `Le réseau de corrélation à ${at}. Plus un disque est grand, plus la puissance thêta-alpha est forte.`,
    distance: 'Le réseau de distance. Les traits relient les voies de spectres voisins.',
    undetected:
      'La méthode des réseaux n’a pas détecté cet événement, et ne donne donc pas d’origine.',
    widespread: 'Les corrélations sont diffuses, sans origine unique.',
    origin: (region) => `Les corrélations prédominent en région ${REGIONS[region]} (entourée).`,
    noOrigin: 'Aucune région ne concentre les corrélations.',
    doubt:
      'Cette origine est douteuse : la région était déjà très connectée au repos, comme sous l’effet de l’activité musculaire.',
    caution:
      'Sur un EEG réel, ces cartes et ces origines ne sont pas fiables. Ne vous en servez ni pour localiser ni pour classer une crise.',
  },

  recurrence: {
    title: 'Réseau de récurrence',
    absent: 'Il n’y a pas de réseau de récurrence, car la méthode n’a pas pu s’exécuter.',
    stages: { before: 'Avant', during: 'Pendant', after: 'Après' },
    empty: 'Non enregistré, ou plat',
    degree: (at, degree) => `À ${at}, le degré moyen est de ${decimal(degree, 1)}.`,
    caption: (channel, seconds) =>
      `Chaque anneau représente 0,39 s de ${channel}, sans filtre, dans le sens horaire à partir du haut : c’est la médiane sur ${decimal(seconds)} s au plus. Un trait relie des instants de forme et d’amplitude voisines. Une activité ample ou rapide, quelle qu’en soit la cause, raréfie les traits.`,
  },
};
