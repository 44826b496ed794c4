import { text as alerts } from '../../alerts/wording.pt.js';
import { dayAndTimeIn, portugueseHour } from '../../support/grammar.js';
import { duration, type HomeText } from './text.js';

const time = (at: number): string => dayAndTimeIn('pt', at, {}).time;
const day = (at: number): string => dayAndTimeIn('pt', at, { weekday: 'long' }).day;

export const text: HomeText = {
  language: 'pt',
  translated: 'Esta tradução foi feita por um modelo de IA, e nenhum médico a revisou.',
  time,
  pages: { live: 'Agora', home: 'Última noite', examples: 'EEG', 'set-up': 'Configuração' },
  demo: alerts.demo.text,
  offline: 'Este telefone não consegue se conectar à central.',
  night: {
    title: (at) => `A noite de ${day(at)}`,
    kinds: alerts.titles,
    alarms: (count) =>
      ['Não houve nenhum alarme.', 'Houve um alarme.'].at(count) ?? `Houve ${count} alarmes.`,
    watched: (seconds, from, to) =>
      `A faixa monitorou durante ${duration(seconds)}, entre ${time(from)} e ${time(to)}.`,
    unwatched: 'Em nenhum momento a central captou a faixa monitorando.',
    gap: (seconds) => `Sem monitoramento durante ${duration(seconds)}`,
    causes: {
      'hub-off': 'A central estava desligada.',
      'no-signal': 'Nenhum eletrodo dava um sinal utilizável.',
      'warming-up': 'A faixa estava se preparando.',
      'no-contact': 'A faixa estava fora de alcance, desligada ou sem bateria.',
      charging: 'A faixa estava carregando.',
      electrodes: 'Os eletrodos tinham perdido o contato.',
    },
    otherCause: 'A faixa tinha uma falha.',
    lasted: (seconds) => `Tinha durado ${duration(seconds)}.`,
    by: (name) => `Foi ${name}.`,
    limit:
      'A faixa deixa passar algumas crises, por isso uma noite sem alarme pode não ter sido uma noite sem crise.',
  },
  examples: {
    missedTitle: 'Uma crise que a faixa não detectou',
    missedLead: (minutes) =>
      `A central guarda os últimos ${minutes} minutos de EEG. Salve a parte com a crise, para que o alarme possa aprendê-la.`,
    minutes: 'Há quantos minutos ela começou?',
    seconds: 'Quantos segundos ela durou, mais ou menos?',
    save: 'Salvar o EEG dela',
    failed: 'Nada foi salvo. A central não tem EEG desse momento, ou o disco está cheio.',
    savedTitle: 'EEG salvos',
    savedLead:
      'Baixe-os no telefone da pessoa e adicione-os na página “Treinar o alarme” do aplicativo.',
    none: 'Nada foi salvo ainda. O EEG de cada alarme aparecerá aqui.',
    alarm: (at) => `Alarme em ${day(at)}, ${portugueseHour(time(at))}`,
    missed: (at) => `Crise não detectada em ${day(at)}, ${portugueseHour(time(at))}`,
  },
  band: {
    title: '1. A faixa',
    found: (percent) =>
      percent === null
        ? 'A central capta a faixa.'
        : `A central capta a faixa. A bateria dela está em ${percent}%.`,
    missing:
      'A central não capta a faixa. Ligue-a, traga-a para perto e feche o Vigil no telefone da pessoa.',
    reason: (reason) => `A última tentativa terminou com esta mensagem, em inglês: ${reason}.`,
    passkey: 'Se a faixa é nova para esta central, digite o código dela, de seis dígitos',
    pair: 'Parear',
    pairing: 'A central está pareando. Isso pode levar um minuto.',
  },
  phones: {
    title: '2. O telefone de cada cuidador',
    lead: 'Leia estes códigos com a câmera do telefone. Quem os tiver pode ver os alarmes e responder a eles.',
    places: {
      home: 'Em casa, mesmo sem internet',
      main: 'Em qualquer lugar, pela internet',
      second: 'O segundo círculo, alertado se ninguém responder',
      fallback: 'A via de reserva, usada se outra falhar',
    },
    page: 'Abrir a página do cuidador',
    pageLimit: 'A página só toca enquanto está aberta e com a tela ligada.',
    android: 'Inscrever-se no aplicativo ntfy do Android',
    androidAdvice:
      'O aplicativo toca também com o telefone bloqueado. Ative nele “Entrega instantânea” e “Mantenha o alerta para a prioridade mais alta”.',
    iphone: (server, topic) =>
      `No aplicativo ntfy de um iPhone, adicione o tópico (topic) ${topic} no servidor ${server}.`,
  },
  test: {
    title: '3. Faça cada telefone tocar',
    lead: 'Deixe o telefone como ficará à noite, envie um teste e pressione “Eu ouvi” no telefone.',
    name: 'De quem é o telefone?',
    send: 'Enviar um teste',
    none: (server) => `Nenhum telefone respondeu ainda a um teste por ${server}.`,
    heard: (name, server, at) =>
      `${name ?? 'Um cuidador'} ouviu um teste por ${server} em ${day(at)}, ${portugueseHour(time(at))}.`,
    failing: (problem) =>
      `Os alertas não estão chegando. Verifique a conexão da central e o endereço do servidor. (Detalhe, em inglês: ${problem})`,
  },
  siren: {
    title: '4. A sirene da central',
    lead: 'Verifique se ela é ouvida onde os cuidadores dormem.',
    sound: 'Tocar por seis segundos',
    off: 'A sirene está desligada.',
    failing: (problem) => `Verifique o alto-falante. (Detalhe, em inglês: ${problem})`,
  },
};
