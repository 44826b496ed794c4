import { decimal, measuresIn, pluralsIn } from '../support/grammar.js';
import type { ScreeningText } from './text.js';

const { counted } = pluralsIn('es');
const hertz = (hz: number): string => `${decimal(hz, 1)} Hz`;
const { lasting } = measuresIn('es');

export const text: ScreeningText = {
  resembles: {
    'epilepsy-like':
      'La actividad de fondo se parece a la de las personas con epilepsia del entrenamiento. No es un diagnóstico: debe leer el trazado un especialista.',
    'healthy-like':
      'La actividad de fondo se parece a la de los controles del entrenamiento. Esto no descarta la epilepsia.',
  },

  slowRhythm: (hz) => `El ritmo de reposo es lento, de ${hertz(hz)}.`,
  rhythmWithTheta: (hz) =>
    `El ritmo de reposo es de ${hertz(hz)}, con más theta y menos alfa rápido que en la mayoría de los controles.`,
  thetaWithoutRhythm:
    'No destaca ningún ritmo de reposo, y hay más theta y menos alfa rápido que en la mayoría de los controles. Los ojos abiertos pueden tener el mismo efecto.',
  normalRhythm: (hz) =>
    `El ritmo de reposo es de ${hertz(hz)}, y la actividad de fondo no está enlentecida.`,
  slowRhythmAlone: (hz) =>
    `El ritmo de reposo es lento, de ${hertz(hz)}, pero en conjunto no hay exceso de theta.`,
  noRhythm: 'No destaca ningún ritmo de reposo, pero la actividad de fondo no está enlentecida.',
  means: {
    'epilepsy-like':
      'Esto es más frecuente en la epilepsia, pero también lo causan los medicamentos, la somnolencia y otras enfermedades: debe leer el trazado un especialista.',
    'healthy-like': 'Esto no descarta la epilepsia.',
  },
  waking: (seconds, channels) =>
    `El resultado se basa en ${lasting(seconds)} de EEG en vigilia tranquila, solo en ${channels.join(' y ')}.`,
  asleep: (seconds) =>
    `Se excluye: ${lasting(seconds)} con aspecto de sueño o somnolencia. Un enlentecimiento marcado en una persona despierta puede tener el mismo aspecto.`,

  assumesAdult: 'No se indicó la edad, así que se supone un adulto.',
  assumesAges: (youngest, oldest) =>
    `No se indicó la edad, así que se supone de ${decimal(youngest)} a ${decimal(oldest)} años.`,
  child: (years) =>
    `A la edad de ${counted(years, 'año', 'años')} no hay resultado: el ritmo de reposo de un niño es normalmente más lento que el de un adulto, y este modelo es para adultos.`,
  otherAge: (years, youngest, oldest) =>
    `A la edad de ${counted(years, 'año', 'años')} no hay resultado: el ritmo normal depende de la edad, y este modelo es para edades de ${decimal(youngest)} a ${decimal(oldest)} años.`,

  noModel: 'La banda no tiene modelo de cribado.',
  missingMontage: (cause) => `Al cribado le faltan los canales que lee: ${cause}.`,
  absentChannels: (channels) =>
    `Al cribado le faltan los canales que lee: no es posible formar ${channels.join(' ni ')}.`,
  slowRate: (hz, neededHz) =>
    `La señal difiere de los datos de entrenamiento: está muestreada a ${decimal(hz)} Hz, y se necesitan ${neededHz} Hz.`,
  unfamiliar: {
    rhythms:
      'La mezcla de ondas lentas y rápidas difiere de los datos de entrenamiento. Puede que el equipo sea distinto, o el EEG, inusual.',
    size: 'La amplitud del EEG difiere de los datos de entrenamiento. Puede que el equipo sea distinto, o el EEG, inusual.',
    drift:
      'Las ondas más lentas difieren de los datos de entrenamiento. Puede que el filtro de paso alto del amplificador sea distinto, o el EEG, inusual.',
  },
  tooShort: (seconds, neededSeconds) =>
    `Muy poca señal limpia: ${lasting(seconds)}, y se necesitan ${neededSeconds} s.`,
  tooLittleWaking: (seconds, neededSeconds) =>
    `Muy poco EEG en vigilia tranquila: ${lasting(seconds)}, y se necesitan ${neededSeconds} s.`,
  mostlyArtifact: (seconds) =>
    `Muy poca señal limpia: ${lasting(seconds)}, y los artefactos ocupan nueve décimas partes.`,
  mostlyAsleep: (seconds) =>
    `Solo hay ${lasting(seconds)} con aspecto de vigilia tranquila, muy poco para fiarse entre tanto sueño.`,
  drowsy:
    'Hubo más sueño que vigilia, y la vigilia entre periodos de sueño suele ser así de lenta sin epilepsia. Empiece de nuevo de día, en vigilia y en reposo.',
  lost: (flat, large, muscle) =>
    `Perdido por artefactos: ${lasting(flat)} de señal plana o desconectada, ${lasting(large)} de amplitud excesiva y ${lasting(muscle)} de músculo o ruido.`,
  saysNothing: 'Esto no dice nada a favor ni en contra de la epilepsia.',
  amplifierCaveat:
    'Los pacientes y los controles de este modelo se registraron con amplificadores distintos, así que puede estar reconociendo el amplificador y no la enfermedad.',

  ageField: {
    label: 'Edad en años',
    labelFor: (whose) => `Edad en años, para ${whose}`,
    wrong: 'Escriba un número de 0 a 120.',
  },
};
