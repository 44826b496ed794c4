import { decimal, measuresIn, pluralsIn } from '../../support/grammar.js';
import { exactTime, MOST_LEFT_OUT, type text as english } from './text.js';

const { counted } = pluralsIn('pt');
const list = (names: readonly string[]): string => names.join(', ');
const { lasting, percent } = measuresIn('pt');

export const text: typeof english = {
  heading: 'Revisar registros',
  privacy: 'Eles são analisados neste aparelho, e nada é enviado a lugar nenhum.',
  research:
    'O Vigil é um aparelho de pesquisa. Ele indica quais registros ler primeiro e onde olhar. Não faz diagnóstico.',
  drop: 'Solte aqui arquivos EDF, BDF, Nihon Kohden, BrainVision ou CSV, ou a pasta deles.',
  chooseFiles: 'Escolher arquivos',
  chooseFolder: 'Escolher uma pasta',
  skipped: (files) =>
    `${counted(files, 'arquivo ignorado, por não ter', 'arquivos ignorados, por não terem')} nome de registro.`,
  unreadableDrop: (name) => `Não foi possível ler ${name}.`,

  list: {
    heading: 'Ler primeiro',
    order:
      'Primeiro vêm os registros com alarme, crise anotada ou espícula-onda. A atividade de base ordena os demais: parecido com o perfil de epilepsia, inconclusivo e parecido com o perfil saudável. Um perfil saudável não exclui epilepsia. A pontuação não é uma probabilidade.',
    progress: (done, all) => `Analisados: ${done} de ${all}.`,
    done: (ranked, others) =>
      `${counted(ranked, 'registro ordenado', 'registros ordenados')}${others > 0 ? `, ${others} sem análise` : ''}.`,
    analysing: (name) => `Analisando ${name}`,
    read: 'Já lidos',
    isRead: 'Lido',
    isBegun: 'Lido em parte',
    readOn: (when, reader) => (reader ? `Lido por ${reader} em ${when}.` : `Lido em ${when}.`),
    lacksFile: 'Escolha o arquivo de novo para ver os traçados.',
    lasting,
    verdicts: {
      'epilepsy-like': 'Parecido com o perfil de epilepsia',
      'healthy-like': 'Parecido com o perfil saudável',
      inconclusive: 'Inconclusivo',
    },
    score: (score) => `pontuação ${decimal(score, 2)}`,
    alarms: (alarms) => counted(alarms, 'alarme', 'alarmes'),
    bursts: (bursts) => `${counted(bursts, 'surto', 'surtos')} de espícula-onda`,
    noAlarm: 'Nenhum alarme',
    watched: (share) => `O alarme só monitorou ${percent(share)}`,
    unwatched: 'O alarme não pôde monitorá-lo',
    noted: 'Crise anotada no arquivo',
    warnings: (warnings) => counted(warnings, 'aviso', 'avisos'),
    failed: 'Não analisado',
  },

  question: {
    heading: (name) => `Faltam dados para ler ${name}`,
    rate: 'Taxa de amostragem, em Hz',
    unit: 'Unidade das amostras',
    choose: 'Escolher…',
    units: { uV: 'Microvolts (µV)', mV: 'Milivolts (mV)', V: 'Volts (V)', nV: 'Nanovolts (nV)' },
    scale: 'Multiplicar as amostras por',
    scaleHint: (likely) =>
      `A amplitude é muito menor ou maior que a de um EEG de escalpo, por isso a unidade do arquivo deve estar errada. Um fator de ${decimal(likely)} a deixaria habitual. Digite 1 para não mudar nada.`,
    encoding: 'Idioma das anotações e dos rótulos',
    encodings: {
      'windows-1252': 'Europa Ocidental',
      'windows-1250': 'Europa Central',
      'windows-1251': 'Cirílico',
      'windows-1253': 'Grego',
      'windows-1254': 'Turco',
      'windows-1255': 'Hebraico',
      'windows-1256': 'Árabe ou persa',
      'windows-1257': 'Línguas bálticas',
      'windows-1258': 'Vietnamita',
      'windows-874': 'Tailandês',
      shift_jis: 'Japonês',
      gbk: 'Chinês simplificado',
      big5: 'Chinês tradicional',
      'euc-kr': 'Coreano',
    },
    channelNames: 'Nomes dos canais',
    namesHint: (signals) =>
      `${signals === undefined ? 'Um' : `${counted(signals, 'nome', 'nomes')}, um`} para cada coluna de amostras, separados por vírgulas: F7-T7, F8-T8. Sem nomes não há triagem nem mapa topográfico.`,
    truncated: 'O arquivo está cortado. O que resta dele pode ser lido.',
    forAll: (files) =>
      `Aplicar a mais ${counted(files, 'arquivo', 'arquivos')} com a mesma pergunta`,
    submit: 'Analisar',
    skip: 'Pular',
    skipped: 'Foi ignorado, porque faltam dados para lê-lo.',
  },

  keeping: {
    heading: 'Guardar a lista',
    keepList: 'Guardar a lista e as minhas leituras neste aparelho',
    keepListHint:
      'Qualquer pessoa que use este navegador poderia ver os nomes dos arquivos e o que você escreveu.',
    keepCopies: 'Guardar também cópias dos registros',
    keepCopiesHint:
      'Assim eles abrem sem serem escolhidos de novo. Podem conter o nome dos pacientes.',
    unsaved: 'Nada é guardado. Fechar ou recarregar a página apaga a lista e as suas leituras.',
    saving: 'Salvando…',
    saved: 'Tudo está salvo neste aparelho.',
    fault: (reason) =>
      `Exporte uma cópia de segurança antes de fechar a página. A lista não está sendo guardada: ${reason}`,
    copyFault: (reason) =>
      `Será preciso escolher de novo o arquivo de um registro, pois a cópia dele não pôde ser guardada: ${reason}`,
    damaged: (records) =>
      `Havia danos em ${counted(records, 'leitura guardada, agora posta', 'leituras guardadas, agora postas')} de lado.`,
    newer: 'a lista guardada é de uma versão mais recente do Vigil',
    exportCsv: 'Exportar uma planilha',
    exportBackup: 'Exportar uma cópia de segurança',
    restore: 'Restaurar uma cópia de segurança',
    restored: (taken, left) =>
      `${counted(taken, 'registro restaurado', 'registros restaurados')}.${left > 0 ? ` Sem alteração, por já haver leitura aqui: ${left}.` : ''}`,
    notBackup: 'este arquivo não é uma cópia de segurança da lista',
    newerBackup: 'esta cópia de segurança é de uma versão mais recente do Vigil',
    damagedBackup: 'esta cópia de segurança está danificada',
    wipe: 'Apagar a lista',
    wipeQuestion:
      'Excluir deste navegador a lista, todas as leituras e todas as cópias guardadas? Os seus próprios arquivos não são alterados.',
    wipeYes: 'Apagar tudo',
  },

  recording: {
    back: 'Todos os registros',
    screening: 'Triagem',
    limits: (limits) => `O que não pôde ser feito, ou foi presumido (${limits})`,
    technical: 'Em inglês:',
    lacksFile:
      'A sua leitura está aqui, mas o registro não. Escolha de novo o arquivo ou a pasta dele, com o mesmo nome.',
    remove: 'Tirar da lista',
    removeQuestion: 'Excluir esta leitura da lista? O seu próprio arquivo não é alterado.',
    removeYes: 'Excluir a leitura',
  },

  reading: {
    heading: 'A sua leitura',
    impression: 'Conclusão',
    reader: 'O seu nome',
    isRead: 'Li o registro inteiro',
    next: 'Próximo registro não lido',
  },

  outputs: {
    report: 'Relatório',
    running: 'O relatório está sendo preparado. Enquanto isso, os traçados podem ser lidos.',
    ready:
      'O relatório está pronto. Ele começa pela sua leitura, e os traçados usam a montagem e os filtros acima.',
    open: 'Abrir para ler ou imprimir',
    save: 'Salvar o relatório',
    blocked: 'o navegador não abriu uma nova aba. Permita pop-ups, ou salve o relatório',
    labels: 'Rótulos, para outros programas e para treinamento',
    labelsHint: 'Tudo o que você não confirmou nem marcou como crise é rotulado como sem crise.',
    unjudged: (events, first) =>
      `Confirme ou descarte ${events === 1 ? 'o alarme ou a anotação' : `${events} alarmes ou anotações, o primeiro`} em ${first}.`,
    endless: (at) => `Indique o fim da crise que começa em ${at}.`,
    unread: 'Marque que você leu o registro inteiro.',
    edf: 'Salvar como EDF+',
    tsv: 'Salvar os eventos SzCORE',
    fullNotes: 'Mostrar as anotações do arquivo por inteiro, mesmo que possam identificar alguém',
    anonymise: 'Tirar do EDF+ os nomes, a data e todo texto livre',
    changed: 'A cópia difere do arquivo nestes pontos (em inglês).',
  },

  viewer: {
    heading: 'Traçados',
    opening: 'Abrindo o registro',
    keys: 'Selecione os traçados para usar o teclado: ← → uma página, com Shift um segundo · N, P evento seguinte e anterior · C confirmar · X descartar · R régua · 1 a 5 marcar · M montagem · ↑ ↓ amplitude · + − zoom · Home, End',
    page: (from, to) => `EEG de ${from} a ${to}`,
    withClock: (page, time) => `${page}, horário ${time}`,
    filters: (lowHz, highHz, notchHz) =>
      `Os traçados estão filtrados em ${decimal(lowHz)}–${decimal(highHz)} Hz, ${notchHz === null ? 'sem filtro de rede' : `com filtro de rede de ${notchHz} Hz`}, negativo para cima.`,
    smallEcg: 'O ECG é desenhado com um décimo da amplitude.',
    leftOut: (channels) =>
      `Esta montagem omite ${channels.length > MOST_LEFT_OUT ? `${channels.length} canais` : list(channels)}.`,
    position: 'Posição no registro',
    earlier: 'Voltar',
    later: 'Avançar',
    previous: 'Evento anterior',
    next: 'Próximo evento',
    montage: 'Montagem',
    montages: {
      bipolar: 'Bipolar longitudinal',
      transverse: 'Bipolar transversa',
      average: 'Referência média',
      ears: 'Referência auricular',
      vertex: 'Referência Cz',
      recorded: 'Como registrado',
    },
    length: 'Página',
    seconds: (seconds) => `${decimal(seconds)} s`,
    size: 'Entre traçados',
    microvolts: (microvolts) => `${decimal(microvolts)} µV`,
    lowFilter: 'Filtro de baixa',
    highFilter: 'Filtro de alta',
    hertz: (hz) => `${decimal(hz)} Hz`,
    notch: 'Filtro de rede',
    notchHz: (hz) => (hz === null ? 'Nenhum' : `${hz} Hz`),
    others: 'EOG, EMG, ECG, fotoestímulo',
    unaveraged: 'Excluir da média',
    goTo: 'Ir para',
  },

  events: {
    heading: 'Eventos',
    chosen: 'O evento escolhido',
    shown: {
      all: 'Todos os tipos',
      seizure: 'Possíveis crises',
      'spike-wave': 'Espícula-onda',
      'sharp-transient': 'Transientes agudos',
      lone: 'Todos, com detecções isoladas (quase sempre falsas)',
    },
    kinds: {
      seizure: 'Crise',
      'spike-wave': 'Espícula-onda',
      'sharp-transient': 'Transiente agudo',
      artifact: 'Artefato',
      other: 'Outro',
    },
    alarm: 'Alarme',
    note: 'Crise anotada',
    detection: 'Detecção',
    verdicts: {
      open: 'Não avaliado',
      confirmed: 'Confirmado',
      rejected: 'Descartado',
      marked: 'Sua marcação',
    },
    title: (name, at, seconds) => `${name} em ${at}${seconds >= 1 ? `, ${lasting(seconds)}` : ''}`,
    byAlarm: 'Foi encontrado pelo alarme, que pode ter disparado com atraso.',
    byNote: 'Uma anotação do arquivo menciona uma crise aqui.',
    burst: (hz, microvolts, channels) =>
      `É de ${decimal(hz, 1)} Hz e atinge ${Math.round(microvolts)} µV. Veja ${list(channels)}.`,
    transient: (criteria, microvolts, channels) =>
      `Preenche ${criteria} dos seis critérios da IFCN e atinge ${Math.round(microvolts)} µV. Veja ${list(channels)}.`,
    confirm: 'Confirmar',
    reject: 'Descartar',
    removeMark: 'Remover a marcação',
    putBack: (at) => `Desfazer a remoção em ${at}`,
    startAtRuler: 'Início na régua',
    endAtRuler: 'Fim na régua',
    needsEnd: 'Indique o fim, para que ele possa servir de rótulo.',
    noteField: 'Observação',
    judged: (judged, all) => `Você avaliou ${judged} de ${all}.`,
    searching: 'A busca por outros eventos ainda está em andamento.',
    none: 'Nenhum foi encontrado, o que não exclui nada.',
  },

  ruler: {
    heading: 'Régua',
    hint: 'Arraste ao longo de um traçado para medi-lo ou para marcar um evento.',
    place: 'Colocar a régua',
    remove: 'Remover a régua',
    at: (time) => `A régua está em ${time}.`,
    wave: (seconds, hz) =>
      `Ela abrange ${Math.round(1000 * seconds)} ms, ou uma onda de ${decimal(hz, 1)} Hz.`,
    length: (seconds) => `Ela abrange ${decimal(seconds, 1)} s.`,
    height: (channel, microvolts) => `${channel} mede ${Math.round(microvolts)} µV de pico a pico.`,
    rhythm: (hz) => `A frequência dominante é de ${decimal(hz, 1)} Hz.`,
    markAs: 'Marcar como',
    type: 'Ajustar digitando',
    channel: 'Canal',
  },

  span: {
    start: 'Início',
    end: 'Fim',
    exactTime: (seconds) => exactTime(seconds).replace('.', ','),
    wrong: (last) => `Digite um tempo de 0:00:00 a ${last}.`,
  },
};
