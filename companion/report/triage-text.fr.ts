import { measuresIn } from '../support/grammar.js';
import { elapsed } from './format.js';
import type { triageText } from './triage-text.js';

const { percent } = measuresIn('fr');

export const text: typeof triageText = {
  urgent: {
    alarm: (count, firstSeconds) =>
      count === 1
        ? `Une crise possible déclenche l’alarme à ${elapsed(firstSeconds)}.`
        : `${count} crises possibles déclenchent l’alarme, la première à ${elapsed(firstSeconds)}.`,
    'seizure-note': (count, firstSeconds) =>
      count === 1
        ? `Une annotation du fichier évoque une crise à ${elapsed(firstSeconds)}.`
        : `${count} annotations du fichier évoquent une crise, la première à ${elapsed(firstSeconds)}.`,
    'spike-wave': (count, firstSeconds) =>
      count === 1
        ? `Il y a une bouffée possible de pointes-ondes à ${elapsed(firstSeconds)}.`
        : `Il y a ${count} bouffées possibles de pointes-ondes, la première à ${elapsed(firstSeconds)}.`,
  },
  settings: {
    calibration:
      'Cela survient pendant une calibration annotée, où le signal ne vient pas du cerveau.',
    hyperventilation:
      'Cela survient pendant ou juste après une hyperpnée annotée, qui provoque aussi bien un ralentissement physiologique que des absences.',
    photic:
      'Cela survient pendant une stimulation lumineuse annotée, et peut donc être une réponse aux éclairs.',
  },
  background: (reason) => `Quant à l’activité de fond : ${reason}`,
  notSearched: 'Ni crises ni pointes-ondes n’ont été recherchées dans l’EEG.',
  partlyWatched: (share) =>
    `L’alarme a pu rechercher des crises dans ${percent(share)} de l’enregistrement.`,
  noBurstSearch: (cause) => `les pointes-ondes n’ont pas pu être recherchées : ${cause}`,
};
