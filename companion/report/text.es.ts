import type { Region } from '../reading/head.js';
import type { Place } from '../reading/place.js';
import { reasonIn } from '../screening/reasons.js';
import { text as screening } from '../screening/text.es.js';
import { decimal, decimals, fileTimeIn, measuresIn, pluralsIn } from '../support/grammar.js';
import type { ReportText } from './text.js';
import { text as triageText } from './triage-text.es.js';

const { counted, plural } = pluralsIn('es');
const list = (names: readonly string[]): string => names.join(', ');
const { lasting, percent } = measuresIn('es');

/** The lobes have the same names as in English. */
function where({ side, lobe }: Place): string {
  if (lobe === null) return 'en canales de posición desconocida';
  if (side === null) return `en la región ${lobe}`;
  if (side === 'both') return `en las regiones ${lobe}es de ambos lados`;
  if (side === 'midline') return `en la línea media ${lobe}`;
  return `en la región ${lobe} ${{ left: 'izquierda', right: 'derecha' }[side]}`;
}

const SHAPES = {
  spike: ['posible punta', 'posibles puntas'],
  'sharp-wave': ['posible onda aguda', 'posibles ondas agudas'],
} as const;
const CRITERIA = {
  pointed: 'un pico agudo',
  duration: 'una duración distinta de la de las ondas de fondo',
  asymmetry: 'pendientes asimétricas',
  'slow-wave': 'una onda lenta a continuación',
  disruption: 'una actividad de fondo alterada',
  field: 'un campo que abarca más de un electrodo',
};
const REGIONS = {
  'left-frontal': 'frontal izquierda',
  'right-frontal': 'frontal derecha',
  'left-temporal': 'temporal izquierda',
  'right-temporal': 'temporal derecha',
  central: 'central',
  parietal: 'parietal',
  occipital: 'occipital',
};
/** From a warning's list of them. */
const regionsIn = (names: string): string =>
  list(names.split(', ').map((name) => REGIONS[name as Region]));
const VERDICTS = {
  'epilepsy-like': 'parecido al perfil de epilepsia',
  'healthy-like': 'parecido al perfil sano',
  inconclusive: 'no concluyente',
};

export const text: ReportText = {
  language: 'es',
  lasting,
  percent,
  decimal: (value) => decimal(value, 1),
  moment: (elapsed, clock) => (clock === null ? elapsed : `${elapsed} (hora ${clock})`),

  heading: {
    title: 'Informe de EEG',
    length: (seconds, gaps) =>
      gaps > 0
        ? `${lasting(seconds)}, con ${counted(gaps, 'interrupción', 'interrupciones')}`
        : lasting(seconds),
    start: (dateAndTime) =>
      dateAndTime === null
        ? 'sin hora de inicio'
        : `inicio el ${fileTimeIn('es', dateAndTime)} según el archivo`,
    signals: (count, highestHz) =>
      `${counted(count, 'señal', 'señales')} de hasta ${decimal(highestHz)} Hz`,
    age: (years) =>
      years === null ? 'sin edad indicada, se supone un adulto' : counted(years, 'año', 'años'),
    caution: (version) =>
      `Generado por Vigil ${version}, un aparato de investigación y no un dispositivo médico certificado. Indica dónde mirar y no es un diagnóstico. Sus frases las tradujo un modelo de IA y ningún médico las ha revisado.`,
  },

  summary: {
    alarms: (count) => `${counted(count, 'alarma', 'alarmas')} por revisar`,
    noted: 'El archivo anota una posible crisis',
    bursts: (count) =>
      `${counted(count, 'posible brote', 'posibles brotes')} de punta-onda por revisar`,
    others: (count) => `Sin alarmas, y ${counted(count, 'hallazgo', 'hallazgos')} que mirar`,
    nothing: 'Sin alarmas ni posibles grafoelementos epileptiformes',
    allRejected: 'El revisor descartó todos los candidatos',
    confirmed: (count) => `El revisor confirmó o marcó ${counted(count, 'hallazgo', 'hallazgos')}`,
    unwatched: 'La alarma no pudo vigilar este registro',
    partlyWatched: (share) => `Sin alarmas, pero solo se vigiló el ${percent(share)} del registro`,
    sample: 'Más abajo figura la página más limpia del EEG en reposo.',
    screening:
      'En el cribado, la actividad de fondo se parece al perfil de epilepsia, lo que no es un diagnóstico. Valore a la vista su ritmo y un posible enlentecimiento.',
    more: (count) => `Las tablas de abajo recogen ${counted(count, 'evento', 'eventos')} más.`,
    caution:
      'También se señalan artefactos, y se pasan por alto crisis y puntas. Un EEG sin hallazgos no descarta la epilepsia.',
  },

  event: {
    title: (rank, moment) => `Evento ${rank}, en ${moment}`,
    name: (rank) => `Evento ${rank}`,
    alarm: (seconds) => `La alarma detecta una posible crisis de ${lasting(seconds)}.`,
    noted: (words) => `El archivo anota una posible crisis: «${words}».`,
    convulsive: 'Parece convulsiva, pues hay actividad muscular intensa y sostenida, o sacudidas.',
    noAlarm: 'La alarma no sonó.',
    agreed: (methods, seconds) =>
      `Sin alarma, ${methods} métodos de investigación detectan un cambio de ${lasting(seconds)}.`,
    lone: (seconds) => `Un solo método de investigación detecta un cambio de ${lasting(seconds)}.`,
    strongest: ({ place, channel, hz, microvolts }) =>
      `La actividad predomina ${where(place)}, a unos ${decimal(hz)} Hz y ${decimal(microvolts)} µV en ${channel}.`,
    largest: ({ place, channel, microvolts }) =>
      `La amplitud es máxima ${where(place)}, con unos ${decimal(microvolts)} µV en ${channel}.`,
    opening: ({ place, hz }) =>
      `En sus primeros segundos, predomina ${where(place)}, a unos ${decimal(hz)} Hz.`,
    firstSign: (seconds) => `El trazado empieza a cambiar ${lasting(seconds)} antes.`,
    noBaseline: 'El trazado previo es demasiado corto para mostrar cómo empezó.',
    cutOff: 'El registro termina durante el evento, que pudo durar más.',
    looks: {
      unchanged: 'El trazado es apenas más amplio que antes.',
      irregular: 'No tiene un ritmo sostenido, así que puede ser movimiento o actividad muscular.',
      'one-electrode': 'Se limita a un electrodo, lo que sugiere un artefacto.',
    },
    start: 'El inicio, desde antes del primer signo',
    next: 'En el momento de la detección',
    later: 'Su evolución',
    whole: 'El evento completo, comprimido',
    first: (seconds) => `El comienzo del evento (${lasting(seconds)}), comprimido`,
  },

  settings: triageText.settings,

  events: {
    title: 'Posibles crisis',
    columns: ['Evento', 'Tiempo', 'Descripción'],
    count: (all, listed, drawn) =>
      `De ${counted(all, 'evento', 'eventos')}, esta tabla recoge ${listed} y el informe dibuja ${drawn}.`,
  },

  bursts: {
    title: 'Brotes de punta-onda',
    summary: (count, longestSeconds, hz) =>
      count === 1
        ? `Un posible brote de punta-onda a ${decimal(hz)} Hz dura ${decimal(longestSeconds, 1)} s.`
        : `Hay ${count} posibles brotes de punta-onda. El más largo dura ${decimal(longestSeconds, 1)} s, a ${decimal(hz)} Hz.`,
    spread: (shown, all, largest) =>
      `Aparece en ${shown} de ${counted(all, 'canal', 'canales')}, con máximo en ${largest}.`,
    columns: ['Tiempo', 'Segundos', 'Hz', 'µV', 'Canales', 'Observaciones'],
    inSeizure: 'Forma parte de una posible crisis.',
    example: (moment) => `El brote en ${moment}`,
    more: (count) => `La tabla omite ${counted(count, 'brote más corto', 'brotes más cortos')}.`,
  },

  transients: {
    title: 'Grafoelementos agudos',
    group: (count, shape, place, electrodes) =>
      `${counted(count, SHAPES[shape][0], SHAPES[shape][1])} ${plural(count, 'predomina', 'predominan')} ${where(place)} (${list(electrodes)}).`,
    criteria: (met) =>
      `La más clara cumple ${met.length} de los 6 criterios de la IFCN: ${list(met.map((name) => CRITERIA[name]))}.`,
    met: (count) => `La más clara cumple ${count} de los 6 criterios de la IFCN.`,
    vertex: 'Las ondas del vértex, normales en la somnolencia, tienen el mismo aspecto.',
    average: (count) => `Promedio de ${count}`,
    times: (times, more) =>
      more > 0
        ? `Aparecen en ${list(times)} y en ${counted(more, 'momento', 'momentos')} más.`
        : `Aparecen en ${list(times)}.`,
    moreGroups: (count) => `El informe omite ${counted(count, 'grupo menor', 'grupos menores')}.`,
    caution:
      'Son candidatos que debe valorar el revisor. En personas sanas se señalan unos pocos por hora, y no se sabe cuántas puntas verdaderas se pasan por alto.',
  },

  background: {
    title: 'Actividad de fondo',
    basis: (seconds) => `Se mide en ${lasting(seconds)} de EEG legible en reposo.`,
    tooShort: (leastSeconds) =>
      `No se puede describir: hay menos de ${lasting(leastSeconds)} de trazado legible, en reposo y fuera de posibles crisis.`,
    rows: {
      rhythm: 'Ritmo posterior',
      symmetry: 'Simetría',
      reactivity: 'Reactividad',
      general: 'Enlentecimiento difuso',
      focal: 'Enlentecimiento focal',
      sleep: 'Sueño',
      hyperventilation: 'Hiperventilación',
      photic: 'Fotoestimulación',
      epileptiform: 'Actividad epileptiforme',
    },
    rhythm: ({ hz, microvolts }, channels) =>
      `Hay un ritmo de ${decimal(hz, 1)} Hz y unos ${decimal(microvolts)} µV en ${list(channels)}.`,
    slowRhythm: ({ hz, normalFromHz }) =>
      `El ritmo posterior es lento, de ${decimal(hz, 1)} Hz, cuando a esta edad se esperan ${decimal(normalFromHz)} Hz o más. La somnolencia también lo enlentece.`,
    noRhythm: (channels) =>
      `No destaca ningún ritmo en ${list(channels)}. Los ojos abiertos o un mal contacto pueden ocultarlo.`,
    noPosterior: 'Este montaje no puede mostrarlo, pues no tiene ningún electrodo posterior.',
    noisyPosterior: (channels) => `No es valorable: hay muy poco EEG limpio en ${list(channels)}.`,
    notOccipital: 'No hay electrodo occipital, así que puede estar subestimado.',
    symmetry: {
      even: 'Los dos lados difieren en menos de la mitad de la amplitud, y en no más de 1 Hz.',
      'lower-left':
        'El ritmo posterior tiene menos de la mitad de amplitud en el lado izquierdo. Puede deberse a un mal contacto o a una referencia cercana.',
      'lower-right':
        'El ritmo posterior tiene menos de la mitad de amplitud en el lado derecho. Puede deberse a un mal contacto o a una referencia cercana.',
      'slower-left': 'El ritmo posterior es más de 1 Hz más lento en el lado izquierdo.',
      'slower-right': 'El ritmo posterior es más de 1 Hz más lento en el lado derecho.',
      unknown: 'No es valorable sin un canal limpio en cada lado.',
    },
    reactive: 'El ritmo se atenúa con la apertura ocular anotada.',
    unreactive: 'El ritmo posterior no se atenúa con la apertura ocular anotada.',
    reactivityUnknown:
      'No es valorable: el archivo no anota tanto la apertura como el cierre ocular.',
    generalExcess: (share) =>
      `Hay un enlentecimiento difuso: las ondas de menos de 7,5 Hz suponen el ${percent(share)} de la potencia. El sueño profundo y el movimiento tienen el mismo aspecto.`,
    generalUsual: (share) =>
      `Las ondas de menos de 7,5 Hz suponen el ${percent(share)} de la potencia, como puede ocurrir en adultos sanos. No se descarta un enlentecimiento leve.`,
    generalChild: (share) =>
      `Las ondas de menos de 7,5 Hz suponen el ${percent(share)} de la potencia. Vigil no tiene un límite para niños.`,
    generalUnknown: 'No es valorable: ningún canal está limpio el tiempo suficiente.',
    focal: (place, share, channels) =>
      `Puede haber un enlentecimiento ${where(place)} durante el ${percent(share)} del tiempo (${list(channels)}). Los malos contactos pueden tener el mismo aspecto.`,
    noFocal: 'Ningún lado es más lento que el otro de forma persistente.',
    focalUnknown: 'No es valorable: muy pocos canales limpios tienen su homólogo contralateral.',
    sleep: (seconds, from) =>
      `El trazado parece de sueño con husos durante cerca de ${lasting(seconds)}, por primera vez en ${from}. Ese tiempo se excluye de las medidas anteriores.`,
    noSleep: 'No se encontró sueño con husos. No se distingue la somnolencia de la vigilia.',
    notNoted: 'No consta en el archivo.',
    breathing: (from, seconds) => `Está anotada desde ${from}, durante ${lasting(seconds)}.`,
    buildUp: (growth, place) =>
      `Las ondas lentas alcanzan ${decimal(growth)} veces su amplitud en reposo, sobre todo ${where(place)}.`,
    noBuildUp: 'Las ondas lentas no aumentan.',
    buildUpUnknown:
      'Hay muy poco EEG limpio, durante la prueba o en reposo, para valorar la respuesta.',
    settled: 'Han remitido un minuto después del final.',
    unsettled: 'Persisten un minuto después del final.',
    driving: (hz) => `Hay arrastre fótico posterior a ${decimals(hz, '; ')} Hz.`,
    noDriving: (hz) =>
      `No se observa arrastre fótico a ${decimals(hz, '; ')} Hz, lo que puede ser normal.`,
    drivingUnknown:
      'Hay destellos anotados, pero el arrastre no es valorable sin sus frecuencias y un canal posterior limpio.',
    provoked: (count) =>
      `Coincide con ${counted(count, 'posible brote', 'posibles brotes')} de punta-onda.`,
    epileptiform: (bursts, transients) =>
      `Fuera de las posibles crisis, la búsqueda ${bursts + transients === 0 ? 'no señaló brotes de punta-onda ni grafoelementos agudos' : `señaló ${counted(bursts, 'brote', 'brotes')} de punta-onda y ${counted(transients, 'grafoelemento agudo', 'grafoelementos agudos')}`}.`,
    sample: (moment) => `La página más limpia en reposo, desde ${moment}`,
    slowingExample: (moment) => `El enlentecimiento más claro, en ${moment}`,
  },

  screening: {
    title: ({ result }) => `Cribado: ${VERDICTS[result]}`,
    outranked:
      'Aquí solo se valora la actividad de fondo. Las posibles crisis o punta-onda indicadas arriba pesan más que este resultado.',
    reason: (result) => reasonIn(screening, result),
    score: (score, { threshold, model }) =>
      `El modelo «${model}» da una puntuación de ${decimal(score, 2)}, y considera parecido al perfil de epilepsia a partir de ${decimal(threshold, 2)}. La puntuación no es una probabilidad.`,
  },

  reader: {
    title: 'Valoración del revisor',
    impression: 'Conclusión',
    by: (name) => `Revisado por ${name}.`,
    unfinished: 'El revisor aún no ha leído todo el registro.',
    columns: ['Tiempo', 'Duración', 'Hallazgo', 'Valoración', 'Nota'],
    kinds: {
      seizure: 'Crisis',
      'spike-wave': 'Punta-onda',
      'sharp-transient': 'Grafoelemento agudo',
      artifact: 'Artefacto',
      other: 'Otro',
    },
    verdicts: { confirmed: 'Confirmado', rejected: 'Descartado', marked: 'Marcado por el revisor' },
    said: {
      confirmed: 'El revisor confirmó este hallazgo.',
      rejected: 'El revisor descartó este hallazgo.',
      marked: 'El revisor marcó este hallazgo.',
    },
    confirmedSome: (count) => `El revisor confirmó ${count} de estos hallazgos.`,
    rejectedSome: (count) => `El revisor descartó ${count} de estos hallazgos.`,
    alsoRejected: (count) =>
      `El revisor descartó sin nota ${counted(count, 'candidato epileptiforme', 'candidatos epileptiformes')}.`,
    example: (kind, verdict, moment) => `${kind} en ${moment} · ${verdict}`,
  },

  limits: {
    title: 'Lo que este registro no puede mostrar',
    idle: (methods) => `Ninguna parte del registro fue analizada por ${list(methods)}.`,
    unwatched: {
      'warming-up': (seconds) =>
        `La alarma no vigiló durante ${lasting(seconds)}, mientras se preparaba, y no habría detectado una crisis entonces.`,
      'cannot-see': (seconds) =>
        `La alarma no vigiló durante ${lasting(seconds)}, por no haber ningún canal útil, y no habría detectado una crisis entonces.`,
      'not-recorded': (seconds) => `No se registró nada durante ${lasting(seconds)}.`,
    },
    narrow: (channels) =>
      `La alarma solo lee ${list(channels)}, y no detectaría una crisis en otra zona.`,
    fewChannels: (count) =>
      `Con ${counted(count, 'canal', 'canales')}, la mayor parte de la cabeza queda sin explorar, y ningún hallazgo puede localizarse con seguridad.`,
    short:
      'Dura menos que los 20 minutos de un EEG de rutina, así que puede que no hayan aparecido descargas poco frecuentes.',
    slowRate: (hz) =>
      `A ${decimal(hz)} muestras por segundo, las puntas se redondean o se pierden.`,
    noEcg: 'No hay ECG, así que un latido solo se distingue de una punta por su regularidad.',
    lacking: (pairs) => `El montaje bipolar carece de ${list(pairs)}.`,
    leftOut: (channels) => `Los trazados y la lectura omiten ${list(channels)}.`,
    faults: {
      flat: (channels) =>
        `Estos canales están planos o bloqueados gran parte del tiempo: ${list(channels)}.`,
      large: (channels) =>
        `Estos canales tienen una amplitud muy alta gran parte del tiempo: ${list(channels)}.`,
      mains: (channels) =>
        `Estos canales están dominados por el artefacto de red gran parte del tiempo: ${list(channels)}.`,
    },
    technical: 'Avisos técnicos (en inglés)',
    more: (count) => `Hay ${count} más, que muestra el comando «vigil review».`,
  },

  warnings: {
    repeated: (channels) => `Estos canales repiten otros, y se omiten: ${channels}.`,
    unformed: (absent, used) =>
      `El archivo no permite formar ${absent}, así que los métodos que lo necesitan usan ${used}.`,
    noUnit: (channel) => `${channel} no indica su unidad, así que se suponen microvoltios.`,
    scale: (factor) =>
      `La amplitud es mucho menor o mayor que la de un EEG de superficie: la unidad del archivo es probablemente errónea, y pueden pasarse crisis por alto. Léalo de nuevo con sus muestras multiplicadas por ${factor} (--scale).`,
    doubtfulScale: (factor) =>
      `La amplitud es inusualmente baja o alta. Puede ser real, pero si la ganancia del archivo es errónea, léalo de nuevo con sus muestras multiplicadas por ${factor} (--scale).`,
    cutOff: (present, promised) =>
      `El archivo está incompleto: contiene ${present} de sus ${promised} bloques de datos.`,
    noStamps: () =>
      'El archivo puede tener interrupciones, pero no las fecha, así que se lee como continuo.',
    noZone: () => 'El archivo no indica zona horaria, así que su hora está en UTC.',
    codePage: () =>
      'Las anotaciones se leen como texto de Europa occidental. Si sus letras son erróneas, puede pasarse por alto una crisis anotada: indique su idioma (--encoding).',
    withheld: (sign) =>
      `En las anotaciones del archivo, ${sign} sustituye palabras que pueden nombrar a alguien. El visor de la aplicación y --full-notes las muestran.`,
    notesOutside: (count) => `Se omiten las anotaciones que quedan fuera del registro: ${count}.`,
    unclean: (channel) =>
      `${channel} casi no tiene señal limpia, así que el cribado se basa en los demás canales.`,
    slowForMethod: (method, hz) =>
      `${method} está pensado para ${hz} Hz o más, y es menos fiable con la frecuencia de muestreo de este archivo.`,
    shortHistory: (seconds) =>
      `Como el registro es corto, network compara con ${seconds} s de historial, lo que da más detecciones falsas.`,
    noHistory: (seconds) =>
      `network necesita ${seconds} s de historial continuo, y no pudo juzgar un tramo con menos.`,
    fewForNetwork: (needed, present) =>
      `network necesita ${needed} canales y tiene ${present}, así que sus eventos no se confirman ni se localizan.`,
    fewAtTimes: (needed) =>
      `A ratos, menos de ${needed} canales tenían señal. Ahí, los eventos de network no se confirman ni se localizan.`,
    slowForNetwork: (hz) =>
      `network necesita un muestreo de ${hz} Hz para ver la gamma alta, así que sus eventos no se confirman ni se localizan.`,
    partOfGamma: (lowHz, highHz) =>
      `Con la frecuencia de muestreo de este archivo, network solo ve parte de la banda de ${lowHz}–${highHz} Hz.`,
    unplaced: (channels) => `network no puede situar ${channels} en un solo punto de la cabeza.`,
    fewPlaced: (needed) =>
      `network no puede localizar sus eventos, porque menos de ${needed} canales llevan un nombre del sistema 10-20.`,
    bareRegions: (regions) =>
      `network no puede hallar un origen en una región con menos de dos canales: ${regionsIn(regions)}.`,
    doubtfulOrigin: (region) =>
      `El origen que network da en la región ${regionsIn(region)} es dudoso: ya estaba muy conectada en reposo.`,
  },

  traces: {
    label: (from, to) => `EEG de ${from} a ${to}`,
    montages: {
      bipolar: 'Bipolar longitudinal',
      transverse: 'Bipolar transversal',
      average: 'Referencia promedio',
      ears: 'Referencia auricular',
      vertex: 'Referencia Cz',
      recorded: 'Canales tal como se registraron',
    },
    unaveraged: (electrodes) => `El promedio excluye ${list(electrodes)}.`,
    settings: (montage, lowHz, highHz, notchHz) =>
      `${montage}, ${decimal(lowHz)}–${decimal(highHz)} Hz, ${notchHz === null ? 'sin filtro de red' : `filtro de red de ${notchHz} Hz`}, negativo hacia arriba.`,
  },

  timeline: {
    title: 'El registro completo',
    label: 'Hallazgos y espectrogramas de todo el registro. Las tablas dan los tiempos.',
    caption:
      'Las barras demasiado cortas para verse se ensanchan. El rayado es tiempo no analizado. Un espectrograma es la media de sus canales, y es gris donde no hay señal.',
    lanes: {
      event: 'Evento',
      alarm: 'Alarma',
      bursts: 'Punta-onda',
      transients: 'Elementos agudos',
      sleep: 'Sueño',
      notes: 'Anotaciones',
      reader: 'Revisor',
      agreement: 'Concordancia',
    },
    sides: { left: 'Izquierda', right: 'Derecha', all: 'Todos los canales' },
    axis: { elapsed: 'tiempo', clock: 'hora' },
  },

  quality: {
    title: 'Calidad de la señal',
    label: 'La parte del tiempo en que cada canal está limpio, y cuándo no lo está.',
    names: { flat: 'plana', large: 'amplia', mains: 'red', muscle: 'músculo', clean: 'limpia' },
    rules: {
      flat: (microvolts) =>
        `Menos de ${decimal(microvolts)} µV de pico a pico, o bloqueada la mitad del tiempo.`,
      large: (microvolts) => `Más de ${decimal(microvolts)} µV de pico a pico.`,
      mains: (microvolts) => `Interferencia de más de ${decimal(microvolts)} µV eficaces.`,
      muscle: (microvolts) => `Más de ${decimal(microvolts)} µV eficaces a 30–45 Hz.`,
      clean: () => 'Nada de lo anterior.',
    },
    caption: (seconds) =>
      `Se valora en tramos de ${decimal(seconds)} s, sin filtrar. Una crisis puede ser ella misma amplia o estar llena de músculo, y los parpadeos cuentan como señal limpia.`,
  },

  notes: {
    title: 'Anotaciones del archivo',
    columns: ['Tiempo', 'Duración', 'Texto'],
    more: (count) => `La tabla omite ${counted(count, 'anotación', 'anotaciones')} más.`,
  },

  appendix: {
    title: 'Anexo: los métodos de investigación',
    caution:
      'Cada uno de estos métodos, tomados de artículos publicados, da muchas detecciones falsas, y un solo artefacto puede engañarlos a todos. La coincidencia de uno que detecta gran parte del tiempo aporta poco.',
    label: 'Las detecciones de cada método en todo el registro.',
    caption:
      'La concordancia cuenta los métodos que detectan en el mismo momento. El rayado es tiempo que un método no analizó.',
    columns: ['Método', 'Busca', 'Canales', 'Analizado', 'Detecciones', 'Tiempo detectando'],
    about: {
      alarm: 'Lo que ejecuta la banda: un ritmo sostenido y evolutivo que destaca del fondo',
      network: 'Potencia theta-alfa, confirmada entre canales (Mansouri et al.)',
      recurrence: 'Árboles sobre redes de recurrencia, durante 10 s seguidos (Ruiz Marín et al.)',
      consensus: 'Cuatro detectores de cambio, a la vez en un canal (Osorio et al.)',
      'power-complexity': 'Árboles sobre potencias por banda y entropías (Abou-Abbas et al.)',
    },
    others: 'Detecciones solo de estos métodos',
    verdictColumns: ['Método', 'Detección', 'Canales'],
    detects: (from, to) => `De ${from} a ${to}.`,
    sounds: (at) => `Suena en ${at}.`,
    noDetection: 'Sin detección.',
    partlyJudged: 'No pudo analizar todo el evento.',
  },

  network: {
    title: 'Red y origen',
    absent:
      'No hay mapa topográfico: necesita ocho canales activos con nombres del sistema 10-20, a 180 Hz o más.',
    sides: { left: 'I', right: 'D' },
    correlation: (at) =>
      `La red de correlación en ${at}. Los discos más grandes tienen más potencia theta-alfa.`,
    distance: 'La red de distancia. Las líneas unen canales de espectro parecido.',
    undetected: 'El método de redes no detectó este evento, así que no da ningún origen.',
    widespread: 'Las correlaciones son difusas, sin un origen único.',
    origin: (region) => `Las correlaciones predominan en la región ${REGIONS[region]} (rodeada).`,
    noOrigin: 'Ninguna región concentra las correlaciones.',
    doubt:
      'Este origen es dudoso: la región ya estaba muy conectada en reposo, como ocurre con la actividad muscular.',
    caution:
      'En un EEG real, estos mapas y orígenes no son fiables. No los use para localizar ni clasificar una crisis.',
  },

  recurrence: {
    title: 'Red de recurrencia',
    absent: 'No hay red de recurrencia, pues el método no pudo ejecutarse.',
    stages: { before: 'Antes', during: 'Durante', after: 'Después' },
    empty: 'No registrado, o plano',
    degree: (at, degree) => `En ${at}, el grado medio es ${decimal(degree, 1)}.`,
    caption: (channel, seconds) =>
      `Cada anillo son 0,39 s de ${channel}, sin filtrar y en sentido horario desde arriba: la mediana de hasta ${decimal(seconds)} s. Una línea une instantes de forma y amplitud parecidas. La actividad amplia o rápida, sea cual sea su causa, reduce las líneas.`,
  },
};
