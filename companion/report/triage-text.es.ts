import { measuresIn } from '../support/grammar.js';
import { elapsed } from './format.js';
import type { triageText } from './triage-text.js';

const { percent } = measuresIn('es');

export const text: typeof triageText = {
  urgent: {
    alarm: (count, firstSeconds) =>
      count === 1
        ? `Una posible crisis activa la alarma en ${elapsed(firstSeconds)}.`
        : `${count} posibles crisis activan la alarma, la primera en ${elapsed(firstSeconds)}.`,
    'seizure-note': (count, firstSeconds) =>
      count === 1
        ? `Una anotación del archivo menciona una crisis en ${elapsed(firstSeconds)}.`
        : `${count} anotaciones del archivo mencionan una crisis, la primera en ${elapsed(firstSeconds)}.`,
    'spike-wave': (count, firstSeconds) =>
      count === 1
        ? `Hay un posible brote de punta-onda en ${elapsed(firstSeconds)}.`
        : `Hay ${count} posibles brotes de punta-onda, el primero en ${elapsed(firstSeconds)}.`,
  },
  settings: {
    calibration: 'Ocurre durante una calibración anotada, cuando la señal no procede del cerebro.',
    hyperventilation:
      'Ocurre durante una hiperventilación anotada o justo después; esta provoca tanto un enlentecimiento fisiológico como ausencias.',
    photic:
      'Ocurre durante una fotoestimulación anotada, así que puede ser una respuesta a los destellos.',
  },
  background: (reason) => `En cuanto a la actividad de fondo: ${reason}`,
  notSearched: 'No se buscaron crisis ni punta-onda en el EEG.',
  partlyWatched: (share) => `La alarma pudo buscar crisis en el ${percent(share)} del registro.`,
  noBurstSearch: (cause) => `no se pudo buscar punta-onda: ${cause}`,
};
