import { decimal, measuresIn, pluralsIn } from '../support/grammar.js';
import type { ScreeningText } from './text.js';

const { counted } = pluralsIn('pt');
const hertz = (hz: number): string => `${decimal(hz, 1)} Hz`;
const { lasting } = measuresIn('pt');

export const text: ScreeningText = {
  resembles: {
    'epilepsy-like':
      'A atividade de base se parece com a das pessoas com epilepsia do treinamento. Não é um diagnóstico: um especialista deve ler o traçado.',
    'healthy-like':
      'A atividade de base se parece com a dos controles do treinamento. Isso não exclui epilepsia.',
  },

  slowRhythm: (hz) => `O ritmo de repouso é lento, de ${hertz(hz)}.`,
  rhythmWithTheta: (hz) =>
    `O ritmo de repouso é de ${hertz(hz)}, com mais teta e menos alfa rápido do que na maioria dos controles.`,
  thetaWithoutRhythm:
    'Nenhum ritmo de repouso se destaca, e há mais teta e menos alfa rápido do que na maioria dos controles. Olhos abertos podem ter o mesmo efeito.',
  normalRhythm: (hz) =>
    `O ritmo de repouso é de ${hertz(hz)}, e a atividade de base não está alentecida.`,
  slowRhythmAlone: (hz) =>
    `O ritmo de repouso é lento, de ${hertz(hz)}, mas no conjunto não há excesso de teta.`,
  noRhythm: 'Nenhum ritmo de repouso se destaca, mas a atividade de base não está alentecida.',
  means: {
    'epilepsy-like':
      'Isso é mais comum na epilepsia, mas medicamentos, sonolência e outras doenças também o causam: um especialista deve ler o traçado.',
    'healthy-like': 'Isso não exclui epilepsia.',
  },
  waking: (seconds, channels) =>
    `O resultado se baseia em ${lasting(seconds)} de EEG em vigília tranquila, apenas em ${channels.join(' e ')}.`,
  asleep: (seconds) =>
    `Excluído da análise: ${lasting(seconds)} com aspecto de sono ou sonolência. Um alentecimento acentuado em uma pessoa acordada pode ter o mesmo aspecto.`,

  assumesAdult: 'A idade não foi informada, por isso se presume um adulto.',
  assumesAges: (youngest, oldest) =>
    `A idade não foi informada, por isso se presume de ${decimal(youngest)} a ${decimal(oldest)} anos.`,
  child: (years) =>
    `Com ${counted(years, 'ano', 'anos')} de idade não há resultado: o ritmo de repouso de uma criança é normalmente mais lento que o de um adulto, e este modelo é para adultos.`,
  otherAge: (years, youngest, oldest) =>
    `Com ${counted(years, 'ano', 'anos')} de idade não há resultado: o ritmo normal depende da idade, e este modelo vale de ${decimal(youngest)} a ${decimal(oldest)} anos.`,

  noModel: 'A faixa não tem modelo de triagem.',
  missingMontage: (cause) => `A triagem não dispõe dos canais que lê: ${cause}.`,
  absentChannels: (channels) =>
    `A triagem não dispõe dos canais que lê: não é possível formar ${channels.join(' nem ')}.`,
  slowRate: (hz, neededHz) =>
    `O sinal difere dos dados de treinamento: foi amostrado a ${decimal(hz)} Hz, e são necessários ${neededHz} Hz.`,
  unfamiliar: {
    rhythms:
      'A mistura de ondas lentas e rápidas difere dos dados de treinamento. O equipamento pode ser diferente, ou o EEG, incomum.',
    size: 'A amplitude do EEG difere dos dados de treinamento. O equipamento pode ser diferente, ou o EEG, incomum.',
    drift:
      'As ondas mais lentas diferem dos dados de treinamento. O filtro passa-alta do amplificador pode ser diferente, ou o EEG, incomum.',
  },
  tooShort: (seconds, neededSeconds) =>
    `Muito pouco sinal limpo: ${lasting(seconds)}, e são necessários ${neededSeconds} s.`,
  tooLittleWaking: (seconds, neededSeconds) =>
    `Muito pouco EEG em vigília tranquila: ${lasting(seconds)}, e são necessários ${neededSeconds} s.`,
  mostlyArtifact: (seconds) =>
    `Muito pouco sinal limpo: ${lasting(seconds)}, e os artefatos ocupam nove décimos do traçado.`,
  mostlyAsleep: (seconds) =>
    `Há só ${lasting(seconds)} com aspecto de vigília tranquila, muito pouco para confiar em meio a tanto sono.`,
  drowsy:
    'Houve mais sono do que vigília, e a vigília entre períodos de sono costuma ser lenta assim sem epilepsia. Recomece de dia, em vigília e em repouso.',
  lost: (flat, large, muscle) =>
    `Perdido por artefatos: ${lasting(flat)} de sinal plano ou desconectado, ${lasting(large)} de amplitude excessiva e ${lasting(muscle)} de músculo ou ruído.`,
  saysNothing: 'Isso não diz nada a favor nem contra epilepsia.',
  amplifierCaveat:
    'Os pacientes e os controles deste modelo foram registrados com amplificadores diferentes, por isso ele pode estar reconhecendo o amplificador, e não a doença.',

  ageField: {
    label: 'Idade em anos',
    labelFor: (whose) => `Idade em anos, para ${whose}`,
    wrong: 'Digite um número de 0 a 120.',
  },
};
