import { measuresIn } from '../support/grammar.js';
import { elapsed } from './format.js';
import type { triageText } from './triage-text.js';

const { percent } = measuresIn('pt');

export const text: typeof triageText = {
  urgent: {
    alarm: (count, firstSeconds) =>
      count === 1
        ? `Uma possível crise dispara o alarme em ${elapsed(firstSeconds)}.`
        : `${count} possíveis crises disparam o alarme, a primeira em ${elapsed(firstSeconds)}.`,
    'seizure-note': (count, firstSeconds) =>
      count === 1
        ? `Uma anotação do arquivo menciona uma crise em ${elapsed(firstSeconds)}.`
        : `${count} anotações do arquivo mencionam uma crise, a primeira em ${elapsed(firstSeconds)}.`,
    'spike-wave': (count, firstSeconds) =>
      count === 1
        ? `Há um possível surto de espícula-onda em ${elapsed(firstSeconds)}.`
        : `Há ${count} possíveis surtos de espícula-onda, o primeiro em ${elapsed(firstSeconds)}.`,
  },
  settings: {
    calibration: 'Ocorre durante uma calibração anotada, quando o sinal não vem do cérebro.',
    hyperventilation:
      'Ocorre durante ou logo após uma hiperventilação anotada, que provoca tanto alentecimento fisiológico quanto ausências.',
    photic:
      'Ocorre durante uma fotoestimulação anotada, por isso pode ser uma resposta aos lampejos.',
  },
  background: (reason) => `Quanto à atividade de base: ${reason}`,
  notSearched: 'Não se procuraram crises nem espícula-onda no EEG.',
  partlyWatched: (share) => `O alarme pôde procurar crises em ${percent(share)} do registro.`,
  noBurstSearch: (cause) => `não foi possível procurar espícula-onda: ${cause}`,
};
