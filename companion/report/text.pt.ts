import type { Region } from '../reading/head.js';
import type { Place } from '../reading/place.js';
import { reasonIn } from '../screening/reasons.js';
import { text as screening } from '../screening/text.pt.js';
import { decimal, decimals, fileTimeIn, measuresIn, pluralsIn } from '../support/grammar.js';
import type { ReportText } from './text.js';
import { text as triageText } from './triage-text.pt.js';

const { counted, plural } = pluralsIn('pt');
const list = (names: readonly string[]): string => names.join(', ');
const { lasting, percent } = measuresIn('pt');

/** The lobes have the same names as in English. */
function where({ side, lobe }: Place): string {
  if (lobe === null) return 'em canais de posição desconhecida';
  if (side === null) return `na região ${lobe}`;
  if (side === 'both') return `nas regiões ${lobe.replace(/l$/, 'is')} de ambos os lados`;
  if (side === 'midline') return `na linha média ${lobe}`;
  return `na região ${lobe} ${{ left: 'esquerda', right: 'direita' }[side]}`;
}

const SHAPES = {
  spike: ['possível espícula', 'possíveis espículas'],
  'sharp-wave': ['possível onda aguda', 'possíveis ondas agudas'],
} as const;
const CRITERIA = {
  pointed: 'um pico pontiagudo',
  duration: 'uma duração diferente da das ondas de base',
  asymmetry: 'inclinações assimétricas',
  'slow-wave': 'uma onda lenta em seguida',
  disruption: 'uma atividade de base perturbada',
  field: 'um campo que abrange mais de um eletrodo',
};
const REGIONS = {
  'left-frontal': 'frontal esquerda',
  'right-frontal': 'frontal direita',
  'left-temporal': 'temporal esquerda',
  'right-temporal': 'temporal direita',
  central: 'central',
  parietal: 'parietal',
  occipital: 'occipital',
};
/** From a warning's list of them. */
const regionsIn = (names: string): string =>
  list(names.split(', ').map((name) => REGIONS[name as Region]));
const VERDICTS = {
  'epilepsy-like': 'parecido com o perfil de epilepsia',
  'healthy-like': 'parecido com o perfil saudável',
  inconclusive: 'inconclusivo',
};

export const text: ReportText = {
  language: 'pt',
  lasting,
  percent,
  decimal: (value) => decimal(value, 1),
  moment: (elapsed, clock) => (clock === null ? elapsed : `${elapsed} (horário ${clock})`),

  heading: {
    title: 'Relatório de EEG',
    length: (seconds, gaps) =>
      gaps > 0
        ? `${lasting(seconds)}, com ${counted(gaps, 'interrupção', 'interrupções')}`
        : lasting(seconds),
    start: (dateAndTime) =>
      dateAndTime === null
        ? 'sem horário de início'
        : `início em ${fileTimeIn('pt', dateAndTime)} segundo o arquivo`,
    signals: (count, highestHz) =>
      `${counted(count, 'sinal', 'sinais')} de até ${decimal(highestHz)} Hz`,
    age: (years) =>
      years === null ? 'idade não informada, presume-se um adulto' : counted(years, 'ano', 'anos'),
    caution: (version) =>
      `Gerado pelo Vigil ${version}, um aparelho de pesquisa e não um dispositivo médico certificado. Indica onde olhar e não é um diagnóstico. As frases foram traduzidas por um modelo de IA, e nenhum médico as revisou.`,
  },

  summary: {
    alarms: (count) => `${counted(count, 'alarme', 'alarmes')} a revisar`,
    noted: 'O arquivo anota uma possível crise',
    bursts: (count) =>
      `${counted(count, 'possível surto', 'possíveis surtos')} de espícula-onda a revisar`,
    others: (count) => `Nenhum alarme, e ${counted(count, 'achado', 'achados')} a examinar`,
    nothing: 'Nenhum alarme e nenhum possível grafoelemento epileptiforme',
    allRejected: 'O revisor descartou todos os candidatos',
    confirmed: (count) => `O revisor confirmou ou marcou ${counted(count, 'achado', 'achados')}`,
    unwatched: 'O alarme não pôde monitorar este registro',
    partlyWatched: (share) =>
      `Nenhum alarme, mas o monitoramento cobriu só ${percent(share)} do registro`,
    sample: 'A página mais limpa do EEG em repouso aparece abaixo.',
    screening:
      'Na triagem, a atividade de base se parece com o perfil de epilepsia, o que não é um diagnóstico. Avalie visualmente o ritmo e um eventual alentecimento.',
    more: (count) => `As tabelas abaixo listam mais ${counted(count, 'evento', 'eventos')}.`,
    caution:
      'Artefatos também são apontados, e há crises e espículas que passam despercebidas. Um EEG sem achados não exclui epilepsia.',
  },

  event: {
    title: (rank, moment) => `Evento ${rank}, em ${moment}`,
    name: (rank) => `Evento ${rank}`,
    alarm: (seconds) => `O alarme detecta uma possível crise de ${lasting(seconds)}.`,
    noted: (words) => `O arquivo anota uma possível crise: “${words}”.`,
    convulsive: 'Parece convulsiva, pois há atividade muscular intensa e sustentada, ou abalos.',
    noAlarm: 'O alarme não tocou.',
    agreed: (methods, seconds) =>
      `Sem alarme, ${methods} métodos de pesquisa detectam uma alteração de ${lasting(seconds)}.`,
    lone: (seconds) => `Um único método de pesquisa detecta uma alteração de ${lasting(seconds)}.`,
    strongest: ({ place, channel, hz, microvolts }) =>
      `A atividade predomina ${where(place)}, com cerca de ${decimal(hz)} Hz e ${decimal(microvolts)} µV em ${channel}.`,
    largest: ({ place, channel, microvolts }) =>
      `A amplitude é máxima ${where(place)}, com cerca de ${decimal(microvolts)} µV em ${channel}.`,
    opening: ({ place, hz }) =>
      `Nos primeiros segundos, predomina ${where(place)}, com cerca de ${decimal(hz)} Hz.`,
    firstSign: (seconds) => `O traçado começa a mudar ${lasting(seconds)} antes.`,
    noBaseline: 'O traçado anterior é curto demais para mostrar como começou.',
    cutOff: 'O registro termina durante o evento, que pode ter durado mais.',
    looks: {
      unchanged: 'O traçado tem amplitude pouco maior que antes.',
      irregular: 'Não há ritmo sustentado, por isso pode ser movimento ou atividade muscular.',
      'one-electrode': 'A atividade se limita a um eletrodo, o que sugere artefato.',
    },
    start: 'O início, desde antes do primeiro sinal',
    next: 'No momento da detecção',
    later: 'A evolução',
    whole: 'O evento inteiro, comprimido',
    first: (seconds) => `O começo do evento (${lasting(seconds)}), comprimido`,
  },

  settings: triageText.settings,

  events: {
    title: 'Possíveis crises',
    columns: ['Evento', 'Tempo', 'Descrição'],
    count: (all, listed, drawn) =>
      `De ${counted(all, 'evento', 'eventos')}, esta tabela lista ${listed}, e o relatório desenha ${drawn}.`,
  },

  bursts: {
    title: 'Surtos de espícula-onda',
    summary: (count, longestSeconds, hz) =>
      count === 1
        ? `Um possível surto de espícula-onda a ${decimal(hz)} Hz dura ${decimal(longestSeconds, 1)} s.`
        : `Há ${count} possíveis surtos de espícula-onda. O mais longo dura ${decimal(longestSeconds, 1)} s, a ${decimal(hz)} Hz.`,
    spread: (shown, all, largest) =>
      `Aparece em ${shown} de ${counted(all, 'canal', 'canais')}, com máximo em ${largest}.`,
    columns: ['Tempo', 'Segundos', 'Hz', 'µV', 'Canais', 'Observações'],
    inSeizure: 'Faz parte de uma possível crise.',
    example: (moment) => `O surto em ${moment}`,
    more: (count) => `A tabela omite ${counted(count, 'surto mais curto', 'surtos mais curtos')}.`,
  },

  transients: {
    title: 'Transientes agudos',
    group: (count, shape, place, electrodes) =>
      `${counted(count, SHAPES[shape][0], SHAPES[shape][1])} ${plural(count, 'predomina', 'predominam')} ${where(place)} (${list(electrodes)}).`,
    criteria: (met) =>
      `A mais nítida preenche ${met.length} dos 6 critérios da IFCN: ${list(met.map((name) => CRITERIA[name]))}.`,
    met: (count) => `A mais nítida preenche ${count} dos 6 critérios da IFCN.`,
    vertex: 'As ondas agudas do vértice, normais na sonolência, têm o mesmo aspecto.',
    average: (count) => `Média de ${count}`,
    times: (times, more) =>
      more > 0
        ? `Ocorrem em ${list(times)} e em mais ${counted(more, 'momento', 'momentos')}.`
        : `Ocorrem em ${list(times)}.`,
    moreGroups: (count) => `O relatório omite ${counted(count, 'grupo menor', 'grupos menores')}.`,
    caution:
      'São candidatos para o revisor avaliar. Em pessoas saudáveis surgem alguns por hora, e não se sabe quantas espículas verdadeiras passam despercebidas.',
  },

  background: {
    title: 'Atividade de base',
    basis: (seconds) => `É medida em ${lasting(seconds)} de EEG legível em repouso.`,
    tooShort: (leastSeconds) =>
      `Não pode ser descrita: há menos de ${lasting(leastSeconds)} de traçado legível, em repouso e fora de possíveis crises.`,
    rows: {
      rhythm: 'Ritmo posterior',
      symmetry: 'Simetria',
      reactivity: 'Reatividade',
      general: 'Alentecimento difuso',
      focal: 'Alentecimento focal',
      sleep: 'Sono',
      hyperventilation: 'Hiperventilação',
      photic: 'Fotoestimulação',
      epileptiform: 'Atividade epileptiforme',
    },
    rhythm: ({ hz, microvolts }, channels) =>
      `Há um ritmo de ${decimal(hz, 1)} Hz e cerca de ${decimal(microvolts)} µV em ${list(channels)}.`,
    slowRhythm: ({ hz, normalFromHz }) =>
      `O ritmo posterior é lento, de ${decimal(hz, 1)} Hz, quando nesta idade se esperam ${decimal(normalFromHz)} Hz ou mais. A sonolência também o torna mais lento.`,
    noRhythm: (channels) =>
      `Nenhum ritmo se destaca em ${list(channels)}. Olhos abertos ou mau contato podem ocultá-lo.`,
    noPosterior: 'Esta montagem não pode mostrá-lo, pois não tem nenhum eletrodo posterior.',
    noisyPosterior: (channels) =>
      `Não é possível avaliar: há muito pouco EEG limpo em ${list(channels)}.`,
    notOccipital: 'Não há eletrodo occipital, por isso ele pode estar subestimado.',
    symmetry: {
      even: 'Os dois lados diferem em menos da metade da amplitude, e em no máximo 1 Hz.',
      'lower-left':
        'O ritmo posterior tem menos da metade da amplitude à esquerda. Mau contato ou uma referência próxima pode causar isso.',
      'lower-right':
        'O ritmo posterior tem menos da metade da amplitude à direita. Mau contato ou uma referência próxima pode causar isso.',
      'slower-left': 'O ritmo posterior é mais de 1 Hz mais lento à esquerda.',
      'slower-right': 'O ritmo posterior é mais de 1 Hz mais lento à direita.',
      unknown: 'Não é possível avaliar sem um canal limpo de cada lado.',
    },
    reactive: 'O ritmo se atenua com a abertura ocular anotada.',
    unreactive: 'O ritmo posterior não se atenua com a abertura ocular anotada.',
    reactivityUnknown:
      'Não é possível avaliar: o arquivo não anota tanto a abertura quanto o fechamento dos olhos.',
    generalExcess: (share) =>
      `Há alentecimento difuso: as ondas abaixo de 7,5 Hz representam ${percent(share)} da potência. O sono profundo e o movimento têm o mesmo aspecto.`,
    generalUsual: (share) =>
      `As ondas abaixo de 7,5 Hz representam ${percent(share)} da potência, como pode ocorrer em adultos saudáveis. Não se exclui um alentecimento leve.`,
    generalChild: (share) =>
      `As ondas abaixo de 7,5 Hz representam ${percent(share)} da potência. O Vigil não tem um limite para crianças.`,
    generalUnknown: 'Não é possível avaliar: nenhum canal fica limpo por tempo suficiente.',
    focal: (place, share, channels) =>
      `Pode haver alentecimento ${where(place)} durante ${percent(share)} do tempo (${list(channels)}). Maus contatos podem ter o mesmo aspecto.`,
    noFocal: 'Nenhum lado é persistentemente mais lento que o outro.',
    focalUnknown:
      'Não é possível avaliar: muito poucos canais limpos têm um homólogo contralateral.',
    sleep: (seconds, from) =>
      `O traçado parece de sono com fusos durante cerca de ${lasting(seconds)}, pela primeira vez em ${from}. Esse tempo fica fora das medidas acima.`,
    noSleep: 'Não foi encontrado sono com fusos. A sonolência não é distinguida da vigília.',
    notNoted: 'Não consta no arquivo.',
    breathing: (from, seconds) => `Está anotada a partir de ${from}, durante ${lasting(seconds)}.`,
    buildUp: (growth, place) =>
      `As ondas lentas chegam a ${decimal(growth)} vezes a amplitude de repouso, sobretudo ${where(place)}.`,
    noBuildUp: 'As ondas lentas não aumentam.',
    buildUpUnknown:
      'Há muito pouco EEG limpo, durante a prova ou em repouso, para avaliar a resposta.',
    settled: 'Elas já regrediram um minuto após o fim.',
    unsettled: 'Elas persistem um minuto após o fim.',
    driving: (hz) => `Há arrastamento fótico posterior a ${decimals(hz, '; ')} Hz.`,
    noDriving: (hz) =>
      `Não se observa arrastamento fótico a ${decimals(hz, '; ')} Hz, o que pode ser normal.`,
    drivingUnknown:
      'Há lampejos anotados, mas não é possível avaliar o arrastamento sem as frequências deles e um canal posterior limpo.',
    provoked: (count) =>
      `Coincide com ${counted(count, 'possível surto', 'possíveis surtos')} de espícula-onda.`,
    epileptiform: (bursts, transients) =>
      `Fora das possíveis crises, a busca ${bursts + transients === 0 ? 'não apontou nenhum surto de espícula-onda nem transiente agudo' : `apontou ${counted(bursts, 'surto', 'surtos')} de espícula-onda e ${counted(transients, 'transiente agudo', 'transientes agudos')}`}.`,
    sample: (moment) => `A página mais limpa em repouso, a partir de ${moment}`,
    slowingExample: (moment) => `O alentecimento mais nítido, em ${moment}`,
  },

  screening: {
    title: ({ result }) => `Triagem: ${VERDICTS[result]}`,
    outranked:
      'Aqui só se avalia a atividade de base. As possíveis crises ou espícula-onda indicadas acima pesam mais que este resultado.',
    reason: (result) => reasonIn(screening, result),
    score: (score, { threshold, model }) =>
      `O modelo “${model}” dá a pontuação ${decimal(score, 2)}, e considera parecido com o perfil de epilepsia a partir de ${decimal(threshold, 2)}. A pontuação não é uma probabilidade.`,
  },

  reader: {
    title: 'Avaliação do revisor',
    impression: 'Conclusão',
    by: (name) => `Revisado por ${name}.`,
    unfinished: 'O revisor ainda não leu todo o registro.',
    columns: ['Tempo', 'Duração', 'Achado', 'Avaliação', 'Observação'],
    kinds: {
      seizure: 'Crise',
      'spike-wave': 'Espícula-onda',
      'sharp-transient': 'Transiente agudo',
      artifact: 'Artefato',
      other: 'Outro',
    },
    verdicts: { confirmed: 'Confirmado', rejected: 'Descartado', marked: 'Marcado pelo revisor' },
    said: {
      confirmed: 'O revisor confirmou este achado.',
      rejected: 'O revisor descartou este achado.',
      marked: 'O revisor marcou este achado.',
    },
    confirmedSome: (count) => `O revisor confirmou ${count} destes achados.`,
    rejectedSome: (count) => `O revisor descartou ${count} destes achados.`,
    alsoRejected: (count) =>
      `O revisor descartou sem observação ${counted(count, 'candidato epileptiforme', 'candidatos epileptiformes')}.`,
    example: (kind, verdict, moment) => `${kind} em ${moment} · ${verdict}`,
  },

  limits: {
    title: 'O que este registro não pode mostrar',
    idle: (methods) => `Nenhuma parte do registro foi analisada por ${list(methods)}.`,
    unwatched: {
      'warming-up': (seconds) =>
        `O alarme não monitorou durante ${lasting(seconds)}, enquanto se preparava, e não teria detectado uma crise nesse tempo.`,
      'cannot-see': (seconds) =>
        `O alarme não monitorou durante ${lasting(seconds)}, por falta de canal utilizável, e não teria detectado uma crise nesse tempo.`,
      'not-recorded': (seconds) => `Nada foi registrado durante ${lasting(seconds)}.`,
    },
    narrow: (channels) =>
      `O alarme só lê ${list(channels)}, e não detectaria uma crise em outra área.`,
    fewChannels: (count) =>
      `Com ${counted(count, 'canal', 'canais')}, a maior parte da cabeça fica sem cobertura, e nenhum achado pode ser localizado com segurança.`,
    short:
      'Ele dura menos que os 20 minutos de um EEG de rotina, por isso descargas raras podem não ter ocorrido.',
    slowRate: (hz) =>
      `Com ${decimal(hz)} amostras por segundo, as espículas ficam arredondadas ou se perdem.`,
    noEcg: 'Não há ECG, por isso um batimento só se distingue de uma espícula pela regularidade.',
    lacking: (pairs) => `A montagem bipolar não tem ${list(pairs)}.`,
    leftOut: (channels) => `Os traçados e a leitura omitem ${list(channels)}.`,
    faults: {
      flat: (channels) =>
        `Estes canais ficam planos ou travados em boa parte do tempo: ${list(channels)}.`,
      large: (channels) =>
        `Estes canais têm amplitude muito alta em boa parte do tempo: ${list(channels)}.`,
      mains: (channels) =>
        `Estes canais são dominados pelo artefato de rede elétrica em boa parte do tempo: ${list(channels)}.`,
    },
    technical: 'Avisos técnicos (em inglês)',
    more: (count) => `Há mais ${count}, que o comando “vigil review” mostra.`,
  },

  warnings: {
    repeated: (channels) => `Estes canais repetem outros, e foram omitidos: ${channels}.`,
    unformed: (absent, used) =>
      `O arquivo não permite formar ${absent}, por isso os métodos que precisam dele usam ${used}.`,
    noUnit: (channel) => `${channel} não informa a unidade, por isso se presumem microvolts.`,
    scale: (factor) =>
      `A amplitude é muito menor ou maior que a de um EEG de escalpo: a unidade do arquivo provavelmente está errada, e crises podem passar despercebidas. Leia-o de novo com as amostras multiplicadas por ${factor} (--scale).`,
    doubtfulScale: (factor) =>
      `A amplitude é incomumente baixa ou alta. Pode ser real, mas se o ganho do arquivo estiver errado, leia-o de novo com as amostras multiplicadas por ${factor} (--scale).`,
    cutOff: (present, promised) =>
      `O arquivo está incompleto: contém ${present} dos seus ${promised} blocos de dados.`,
    noStamps: () =>
      'O arquivo pode ter interrupções, mas não as data, por isso é lido como contínuo.',
    noZone: () => 'O arquivo não informa o fuso horário, por isso o horário dele está em UTC.',
    codePage: () =>
      'As anotações são lidas como texto da Europa Ocidental. Se as letras estiverem erradas, uma crise anotada pode passar despercebida: informe o idioma (--encoding).',
    withheld: (sign) =>
      `Nas anotações do arquivo, ${sign} substitui palavras que podem identificar alguém. O visualizador do aplicativo e --full-notes as mostram.`,
    notesOutside: (count) => `As anotações que ficam fora do registro foram omitidas: ${count}.`,
    unclean: (channel) =>
      `${channel} quase não tem sinal limpo, por isso a triagem se baseia nos outros canais.`,
    slowForMethod: (method, hz) =>
      `${method} foi feito para ${hz} Hz ou mais, e é menos confiável na taxa de amostragem deste arquivo.`,
    shortHistory: (seconds) =>
      `Como o registro é curto, network compara com ${seconds} s de histórico, o que dá mais detecções falsas.`,
    noHistory: (seconds) =>
      `network precisa de ${seconds} s de histórico contínuo, e não pôde avaliar um trecho com menos.`,
    fewForNetwork: (needed, present) =>
      `network precisa de ${needed} canais e tem ${present}, por isso seus eventos não são confirmados nem localizados.`,
    fewAtTimes: (needed) =>
      `Em alguns momentos, menos de ${needed} canais tinham sinal. Ali, os eventos de network não são confirmados nem localizados.`,
    slowForNetwork: (hz) =>
      `network precisa de uma amostragem de ${hz} Hz para ver a gama alta, por isso seus eventos não são confirmados nem localizados.`,
    partOfGamma: (lowHz, highHz) =>
      `Na taxa de amostragem deste arquivo, network vê só parte da faixa de ${lowHz}–${highHz} Hz.`,
    unplaced: (channels) => `network não consegue situar ${channels} em um só ponto da cabeça.`,
    fewPlaced: (needed) =>
      `network não consegue localizar seus eventos, pois menos de ${needed} canais têm um nome do sistema 10-20.`,
    bareRegions: (regions) =>
      `network não consegue achar uma origem em uma região com menos de dois canais: ${regionsIn(regions)}.`,
    doubtfulOrigin: (region) =>
      `A origem que network indica na região ${regionsIn(region)} é duvidosa: ela já estava muito conectada em repouso.`,
  },

  traces: {
    label: (from, to) => `EEG de ${from} a ${to}`,
    montages: {
      bipolar: 'Bipolar longitudinal',
      transverse: 'Bipolar transversa',
      average: 'Referência média',
      ears: 'Referência auricular',
      vertex: 'Referência Cz',
      recorded: 'Canais como registrados',
    },
    unaveraged: (electrodes) => `A média exclui ${list(electrodes)}.`,
    settings: (montage, lowHz, highHz, notchHz) =>
      `${montage}, ${decimal(lowHz)}–${decimal(highHz)} Hz, ${notchHz === null ? 'sem filtro de rede' : `filtro de rede de ${notchHz} Hz`}, negativo para cima.`,
  },

  timeline: {
    title: 'O registro inteiro',
    label: 'Achados e espectrogramas de todo o registro. As tabelas dão os tempos.',
    caption:
      'As barras curtas demais para serem vistas são alargadas. O hachurado é tempo não analisado. Um espectrograma é a média dos seus canais, e fica cinza onde não há sinal.',
    lanes: {
      event: 'Evento',
      alarm: 'Alarme',
      bursts: 'Espícula-onda',
      transients: 'Elementos agudos',
      sleep: 'Sono',
      notes: 'Anotações',
      reader: 'Revisor',
      agreement: 'Concordância',
    },
    sides: { left: 'Esquerda', right: 'Direita', all: 'Todos os canais' },
    axis: { elapsed: 'decorrido', clock: 'horário' },
  },

  quality: {
    title: 'Qualidade do sinal',
    label: 'A parte do tempo em que cada canal está limpo, e quando não está.',
    names: { flat: 'plano', large: 'amplo', mains: 'rede', muscle: 'músculo', clean: 'limpo' },
    rules: {
      flat: (microvolts) =>
        `Menos de ${decimal(microvolts)} µV de pico a pico, ou travado metade do tempo.`,
      large: (microvolts) => `Mais de ${decimal(microvolts)} µV de pico a pico.`,
      mains: (microvolts) => `Interferência acima de ${decimal(microvolts)} µV eficazes.`,
      muscle: (microvolts) => `Mais de ${decimal(microvolts)} µV eficazes em 30–45 Hz.`,
      clean: () => 'Nada disso.',
    },
    caption: (seconds) =>
      `É avaliada em trechos de ${decimal(seconds)} s, sem filtro. Uma crise pode ela mesma ser ampla ou cheia de atividade muscular, e os piscamentos contam como sinal limpo.`,
  },

  notes: {
    title: 'Anotações do arquivo',
    columns: ['Tempo', 'Duração', 'Texto'],
    more: (count) => `A tabela omite mais ${counted(count, 'anotação', 'anotações')}.`,
  },

  appendix: {
    title: 'Apêndice: os métodos de pesquisa',
    caution:
      'Cada um destes métodos, tirados de artigos publicados, dá muitas detecções falsas, e um único artefato pode enganar todos eles. A concordância de um que detecta em boa parte do tempo acrescenta pouco.',
    label: 'As detecções de cada método em todo o registro.',
    caption:
      'A concordância conta os métodos que detectam no mesmo momento. O hachurado é tempo que um método não analisou.',
    columns: ['Método', 'Procura', 'Canais', 'Analisado', 'Detecções', 'Tempo detectando'],
    about: {
      alarm: 'O que a faixa executa: um ritmo sustentado e evolutivo que se destaca da base',
      network: 'Potência teta-alfa, confirmada entre canais (Mansouri et al.)',
      recurrence: 'Árvores sobre redes de recorrência, por 10 s seguidos (Ruiz Marín et al.)',
      consensus: 'Quatro detectores de mudança, ao mesmo tempo em um canal (Osorio et al.)',
      'power-complexity': 'Árvores sobre potências por banda e entropias (Abou-Abbas et al.)',
    },
    others: 'Detecções só destes métodos',
    verdictColumns: ['Método', 'Detecção', 'Canais'],
    detects: (from, to) => `De ${from} a ${to}.`,
    sounds: (at) => `Toca em ${at}.`,
    noDetection: 'Sem detecção.',
    partlyJudged: 'Não pôde analisar todo o evento.',
  },

  network: {
    title: 'Rede e origem',
    absent:
      'Não há mapa topográfico: ele exige oito canais ativos com nomes do sistema 10-20, a 180 Hz ou mais.',
    sides: { left: 'E', right: 'D' },
    correlation: (at) =>
      `A rede de correlação em ${at}. Discos maiores têm mais potência teta-alfa.`,
    distance: 'A rede de distância. As linhas unem canais de espectro parecido.',
    undetected: 'O método de redes não detectou este evento, por isso não indica origem.',
    widespread: 'As correlações são difusas, sem uma origem única.',
    origin: (region) => `As correlações predominam na região ${REGIONS[region]} (circulada).`,
    noOrigin: 'Nenhuma região concentra as correlações.',
    doubt:
      'Esta origem é duvidosa: a região já estava muito conectada em repouso, como acontece com a atividade muscular.',
    caution:
      'Em EEG real, estes mapas e origens não são confiáveis. Não os use para localizar nem classificar uma crise.',
  },

  recurrence: {
    title: 'Rede de recorrência',
    absent: 'Não há rede de recorrência, pois o método não pôde ser executado.',
    stages: { before: 'Antes', during: 'Durante', after: 'Depois' },
    empty: 'Não registrado, ou plano',
    degree: (at, degree) => `Em ${at}, o grau médio é ${decimal(degree, 1)}.`,
    caption: (channel, seconds) =>
      `Cada anel representa 0,39 s de ${channel}, sem filtro e em sentido horário a partir do alto: a mediana de até ${decimal(seconds)} s. Uma linha une instantes de forma e amplitude parecidas. Atividade ampla ou rápida, de qualquer causa, reduz as linhas.`,
  },
};
