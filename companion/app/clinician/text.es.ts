import { decimal, measuresIn, pluralsIn } from '../../support/grammar.js';
import { exactTime, MOST_LEFT_OUT, type text as english } from './text.js';

const { counted } = pluralsIn('es');
const list = (names: readonly string[]): string => names.join(', ');
const { lasting, percent } = measuresIn('es');

export const text: typeof english = {
  heading: 'Revisar registros',
  privacy: 'Se analizan en este dispositivo y no se envía nada a ninguna parte.',
  research:
    'Vigil es un aparato de investigación. Indica qué registros leer primero y dónde mirar. No diagnostica.',
  drop: 'Suelte aquí archivos EDF, BDF, Nihon Kohden, BrainVision o CSV, o su carpeta.',
  chooseFiles: 'Elegir archivos',
  chooseFolder: 'Elegir una carpeta',
  skipped: (files) =>
    `${counted(files, 'archivo omitido', 'archivos omitidos')} por no tener nombre de registro.`,
  unreadableDrop: (name) => `No se pudo leer ${name}.`,

  list: {
    heading: 'Leer primero',
    order:
      'Primero van los registros con una alarma, una crisis anotada o punta-onda. La actividad de fondo ordena el resto: parecido al perfil de epilepsia, no concluyente y parecido al perfil sano. Un perfil sano no descarta la epilepsia. La puntuación no es una probabilidad.',
    progress: (done, all) => `Analizados: ${done} de ${all}.`,
    done: (ranked, others) =>
      `${counted(ranked, 'registro ordenado', 'registros ordenados')}${others > 0 ? `, ${others} sin analizar` : ''}.`,
    analysing: (name) => `Analizando ${name}`,
    read: 'Ya leídos',
    isRead: 'Leído',
    isBegun: 'Leído en parte',
    readOn: (when, reader) => (reader ? `Leído por ${reader} el ${when}.` : `Leído el ${when}.`),
    lacksFile: 'Vuelva a elegir su archivo para ver los trazados.',
    lasting,
    verdicts: {
      'epilepsy-like': 'Parecido al perfil de epilepsia',
      'healthy-like': 'Parecido al perfil sano',
      inconclusive: 'No concluyente',
    },
    score: (score) => `puntuación ${decimal(score, 2)}`,
    alarms: (alarms) => counted(alarms, 'alarma', 'alarmas'),
    bursts: (bursts) => `${counted(bursts, 'brote', 'brotes')} de punta-onda`,
    noAlarm: 'Sin alarmas',
    watched: (share) => `La alarma solo vigiló el ${percent(share)}`,
    unwatched: 'La alarma no pudo vigilarlo',
    noted: 'Crisis anotada en el archivo',
    warnings: (warnings) => counted(warnings, 'aviso', 'avisos'),
    failed: 'Sin analizar',
  },

  question: {
    heading: (name) => `Faltan datos para leer ${name}`,
    rate: 'Frecuencia de muestreo, en Hz',
    unit: 'Unidad de las muestras',
    choose: 'Elegir…',
    units: {
      uV: 'Microvoltios (µV)',
      mV: 'Milivoltios (mV)',
      V: 'Voltios (V)',
      nV: 'Nanovoltios (nV)',
    },
    scale: 'Multiplicar las muestras por',
    scaleHint: (likely) =>
      `La amplitud es mucho menor o mayor que la de un EEG de superficie, así que la unidad del archivo probablemente es errónea. Un factor de ${decimal(likely)} la dejaría en lo habitual. Escriba 1 para no cambiarla.`,
    encoding: 'Idioma de las anotaciones y las etiquetas',
    encodings: {
      'windows-1252': 'Europa occidental',
      'windows-1250': 'Europa central',
      'windows-1251': 'Cirílico',
      'windows-1253': 'Griego',
      'windows-1254': 'Turco',
      'windows-1255': 'Hebreo',
      'windows-1256': 'Árabe o persa',
      'windows-1257': 'Lenguas bálticas',
      'windows-1258': 'Vietnamita',
      'windows-874': 'Tailandés',
      shift_jis: 'Japonés',
      gbk: 'Chino simplificado',
      big5: 'Chino tradicional',
      'euc-kr': 'Coreano',
    },
    channelNames: 'Nombres de los canales',
    namesHint: (signals) =>
      `${signals === undefined ? 'Uno' : `${counted(signals, 'nombre', 'nombres')}, uno`} por cada columna de muestras, separados por comas: F7-T7, F8-T8. Sin nombres no hay cribado ni mapa topográfico.`,
    truncated: 'El archivo está cortado. Se puede leer lo que queda.',
    forAll: (files) =>
      `Aplicar a ${counted(files, 'archivo', 'archivos')} más con la misma pregunta`,
    submit: 'Analizar',
    skip: 'Omitir',
    skipped: 'Se omitió, porque faltan datos para leerlo.',
  },

  keeping: {
    heading: 'Conservar la lista',
    keepList: 'Conservar la lista y mis lecturas en este dispositivo',
    keepListHint:
      'Cualquiera que use este navegador podría ver los nombres de los archivos y lo que usted escribió.',
    keepCopies: 'Conservar también copias de los registros',
    keepCopiesHint:
      'Así se abren sin volver a elegirlos. Pueden contener el nombre de los pacientes.',
    unsaved:
      'No se guarda nada. Al cerrar o recargar la página se pierden la lista y sus lecturas.',
    saving: 'Guardando…',
    saved: 'Todo está guardado en este dispositivo.',
    fault: (reason) =>
      `Exporte una copia de seguridad antes de cerrar la página. La lista no se está guardando: ${reason}`,
    copyFault: (reason) =>
      `Habrá que volver a elegir el archivo de un registro, pues no se pudo guardar su copia: ${reason}`,
    damaged: (records) =>
      `Había daños en ${counted(records, 'lectura guardada, que se ha', 'lecturas guardadas, que se han')} apartado.`,
    newer: 'la lista guardada es de una versión más reciente de Vigil',
    exportCsv: 'Exportar una hoja de cálculo',
    exportBackup: 'Exportar una copia de seguridad',
    restore: 'Restaurar una copia de seguridad',
    restored: (taken, left) =>
      `${counted(taken, 'registro restaurado', 'registros restaurados')}.${left > 0 ? ` Sin cambios, por haberse leído ya aquí: ${left}.` : ''}`,
    notBackup: 'este archivo no es una copia de seguridad de la lista',
    newerBackup: 'esta copia de seguridad es de una versión más reciente de Vigil',
    damagedBackup: 'esta copia de seguridad está dañada',
    wipe: 'Borrar la lista',
    wipeQuestion:
      '¿Eliminar de este navegador la lista, todas las lecturas y todas las copias guardadas? Sus propios archivos no se tocan.',
    wipeYes: 'Borrarlo todo',
  },

  recording: {
    back: 'Todos los registros',
    screening: 'Cribado',
    limits: (limits) => `Lo que no se pudo hacer, o se supuso (${limits})`,
    technical: 'En inglés:',
    lacksFile:
      'Su lectura está aquí, pero el registro no. Vuelva a elegir su archivo o su carpeta, con el mismo nombre.',
    remove: 'Quitarlo de la lista',
    removeQuestion: '¿Eliminar esta lectura de la lista? Su propio archivo no se toca.',
    removeYes: 'Eliminar la lectura',
  },

  reading: {
    heading: 'Su lectura',
    impression: 'Conclusión',
    reader: 'Su nombre',
    isRead: 'He leído todo el registro',
    next: 'Siguiente registro sin leer',
  },

  outputs: {
    report: 'Informe',
    running: 'Se está preparando el informe. Mientras tanto puede leer los trazados.',
    ready:
      'El informe está listo. Empieza por su lectura, y sus trazados usan el montaje y los filtros de arriba.',
    open: 'Abrir para leer o imprimir',
    save: 'Guardar el informe',
    blocked:
      'el navegador no quiso abrir otra pestaña. Permita las ventanas emergentes, o guarde el informe',
    labels: 'Etiquetas, para otros programas y para entrenamiento',
    labelsHint:
      'Todo lo que no haya confirmado o marcado como crisis se etiqueta como libre de crisis.',
    unjudged: (events, first) =>
      `Confirme o descarte ${events === 1 ? 'la alarma o anotación' : `${events} alarmas o anotaciones, la primera`} en ${first}.`,
    endless: (at) => `Indique el final de la crisis que empieza en ${at}.`,
    unread: 'Marque que ha leído todo el registro.',
    edf: 'Guardar como EDF+',
    tsv: 'Guardar los eventos SzCORE',
    fullNotes: 'Mostrar completas las anotaciones del archivo, aunque puedan nombrar a alguien',
    anonymise: 'Quitar del EDF+ los nombres, la fecha y todo texto libre',
    changed: 'La copia difiere del archivo en estos puntos (en inglés).',
  },

  viewer: {
    heading: 'Trazados',
    opening: 'Abriendo el registro',
    keys: 'Seleccione los trazados para usar el teclado: ← → una página, con Mayús un segundo · N, P evento siguiente y anterior · C confirmar · X descartar · R regla · 1 a 5 marcar · M montaje · ↑ ↓ amplitud · + − zoom · Inicio, Fin',
    page: (from, to) => `EEG de ${from} a ${to}`,
    withClock: (page, time) => `${page}, hora ${time}`,
    filters: (lowHz, highHz, notchHz) =>
      `Los trazados están filtrados a ${decimal(lowHz)}–${decimal(highHz)} Hz, ${notchHz === null ? 'sin filtro de red' : `con filtro de red de ${notchHz} Hz`}, negativo hacia arriba.`,
    smallEcg: 'El ECG se dibuja a la décima parte de su amplitud.',
    leftOut: (channels) =>
      `Este montaje omite ${channels.length > MOST_LEFT_OUT ? `${channels.length} canales` : list(channels)}.`,
    position: 'Posición en el registro',
    earlier: 'Retroceder',
    later: 'Avanzar',
    previous: 'Evento anterior',
    next: 'Evento siguiente',
    montage: 'Montaje',
    montages: {
      bipolar: 'Bipolar longitudinal',
      transverse: 'Bipolar transversal',
      average: 'Referencia promedio',
      ears: 'Referencia auricular',
      vertex: 'Referencia Cz',
      recorded: 'Tal como se registró',
    },
    length: 'Página',
    seconds: (seconds) => `${decimal(seconds)} s`,
    size: 'Entre trazados',
    microvolts: (microvolts) => `${decimal(microvolts)} µV`,
    lowFilter: 'Filtro de bajas',
    highFilter: 'Filtro de altas',
    hertz: (hz) => `${decimal(hz)} Hz`,
    notch: 'Filtro de red',
    notchHz: (hz) => (hz === null ? 'Ninguno' : `${hz} Hz`),
    others: 'EOG, EMG, ECG, fotoestímulo',
    unaveraged: 'Excluir del promedio',
    goTo: 'Ir a',
  },

  events: {
    heading: 'Eventos',
    chosen: 'El evento elegido',
    shown: {
      all: 'Todos los tipos',
      seizure: 'Posibles crisis',
      'spike-wave': 'Punta-onda',
      'sharp-transient': 'Grafoelementos agudos',
      lone: 'Todos, con detecciones aisladas (casi siempre falsas)',
    },
    kinds: {
      seizure: 'Crisis',
      'spike-wave': 'Punta-onda',
      'sharp-transient': 'Grafoelemento agudo',
      artifact: 'Artefacto',
      other: 'Otro',
    },
    alarm: 'Alarma',
    note: 'Crisis anotada',
    detection: 'Detección',
    verdicts: {
      open: 'Sin valorar',
      confirmed: 'Confirmado',
      rejected: 'Descartado',
      marked: 'Su marca',
    },
    title: (name, at, seconds) => `${name} en ${at}${seconds >= 1 ? `, ${lasting(seconds)}` : ''}`,
    byAlarm: 'Lo encontró la alarma, que pudo activarse con retraso.',
    byNote: 'Una anotación del archivo menciona aquí una crisis.',
    burst: (hz, microvolts, channels) =>
      `Es de ${decimal(hz, 1)} Hz y alcanza ${Math.round(microvolts)} µV. Vea ${list(channels)}.`,
    transient: (criteria, microvolts, channels) =>
      `Cumple ${criteria} de los seis criterios de la IFCN y alcanza ${Math.round(microvolts)} µV. Vea ${list(channels)}.`,
    confirm: 'Confirmar',
    reject: 'Descartar',
    removeMark: 'Quitar la marca',
    putBack: (at) => `Deshacer lo quitado en ${at}`,
    startAtRuler: 'Inicio en la regla',
    endAtRuler: 'Fin en la regla',
    needsEnd: 'Indique su final, para que pueda servir de etiqueta.',
    noteField: 'Nota',
    judged: (judged, all) => `Ha valorado ${judged} de ${all}.`,
    searching: 'La búsqueda de más eventos sigue en curso.',
    none: 'No se encontró ninguno, lo que no descarta nada.',
  },

  ruler: {
    heading: 'Regla',
    hint: 'Arrastre a lo largo de un trazado para medirlo o para marcar un evento.',
    place: 'Colocar la regla',
    remove: 'Quitar la regla',
    at: (time) => `La regla está en ${time}.`,
    wave: (seconds, hz) =>
      `Abarca ${Math.round(1000 * seconds)} ms, o una onda de ${decimal(hz, 1)} Hz.`,
    length: (seconds) => `Abarca ${decimal(seconds, 1)} s.`,
    height: (channel, microvolts) => `${channel} mide ${Math.round(microvolts)} µV de pico a pico.`,
    rhythm: (hz) => `Su frecuencia dominante es de ${decimal(hz, 1)} Hz.`,
    markAs: 'Marcar como',
    type: 'Ajustarla con el teclado',
    channel: 'Canal',
  },

  span: {
    start: 'Inicio',
    end: 'Fin',
    exactTime: (seconds) => exactTime(seconds).replace('.', ','),
    wrong: (last) => `Escriba un tiempo de 0:00:00 a ${last}.`,
  },
};
