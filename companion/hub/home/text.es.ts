import { text as alerts } from '../../alerts/wording.es.js';
import { dayAndTimeIn, spanishHour } from '../../support/grammar.js';
import { duration, type HomeText } from './text.js';

const time = (at: number): string => dayAndTimeIn('es', at, {}).time;
const hour = (at: number): string => spanishHour(time(at));
const day = (at: number): string => dayAndTimeIn('es', at, { weekday: 'long' }).day;

export const text: HomeText = {
  language: 'es',
  translated: 'Esta traducción la hizo un modelo de IA y ningún médico la ha revisado.',
  time,
  pages: { live: 'Ahora', home: 'Última noche', examples: 'EEG', 'set-up': 'Configuración' },
  demo: alerts.demo.text,
  offline: 'Este teléfono no puede conectarse con la base.',
  night: {
    title: (at) => `La noche del ${day(at)}`,
    kinds: alerts.titles,
    alarms: (count) =>
      ['No hubo ninguna alarma.', 'Hubo una alarma.'].at(count) ?? `Hubo ${count} alarmas.`,
    watched: (seconds, from, to) =>
      `La banda vigiló durante ${duration(seconds)}, entre ${hour(from)} y ${hour(to)}.`,
    unwatched: 'La base no captó a la banda vigilando en ningún momento.',
    gap: (seconds) => `Sin vigilancia durante ${duration(seconds)}`,
    causes: {
      'hub-off': 'La base estaba apagada.',
      'no-signal': 'Ningún electrodo daba una señal utilizable.',
      'warming-up': 'La banda se estaba preparando.',
      'no-contact': 'La banda estaba fuera de alcance, apagada o sin batería.',
      charging: 'La banda se estaba cargando.',
      electrodes: 'Los electrodos habían perdido el contacto.',
    },
    otherCause: 'La banda tenía un problema.',
    lasted: (seconds) => `Había durado ${duration(seconds)}.`,
    by: (name) => `Fue ${name}.`,
    limit:
      'La banda pasa por alto algunas crisis, así que una noche sin alarmas puede no haber sido una noche sin crisis.',
  },
  examples: {
    missedTitle: 'Una crisis que la banda no detectó',
    missedLead: (minutes) =>
      `La base conserva los últimos ${minutes} minutos de EEG. Guarde la parte con la crisis, para que la alarma pueda aprenderla.`,
    minutes: '¿Hace cuántos minutos empezó?',
    seconds: '¿Cuántos segundos duró, aproximadamente?',
    save: 'Guardar su EEG',
    failed: 'No se guardó nada. La base no tiene EEG de ese momento, o su disco está lleno.',
    savedTitle: 'EEG guardados',
    savedLead:
      'Descárguelos en el teléfono de la persona y añádalos en la página «Entrenar la alarma» de la aplicación.',
    none: 'Aún no se ha guardado nada. El EEG de cada alarma aparecerá aquí.',
    alarm: (at) => `Alarma el ${day(at)} a ${hour(at)}`,
    missed: (at) => `Crisis no detectada el ${day(at)} a ${hour(at)}`,
  },
  band: {
    title: '1. La banda',
    found: (percent) =>
      percent === null
        ? 'La base capta la banda.'
        : `La base capta la banda. Su batería está al ${percent} %.`,
    missing:
      'La base no capta la banda. Enciéndala, acérquela y cierre Vigil en el teléfono de la persona.',
    reason: (reason) => `El último intento terminó con este mensaje, en inglés: ${reason}.`,
    passkey: 'Si la banda es nueva para esta base, escriba su código de seis cifras',
    pair: 'Vincular',
    pairing: 'La base se está vinculando. Puede tardar un minuto.',
  },
  phones: {
    title: '2. El teléfono de cada cuidador',
    lead: 'Escanee estos códigos con la cámara del teléfono. Quien los tenga puede ver las alarmas y responderlas.',
    places: {
      home: 'En casa, incluso sin internet',
      main: 'En cualquier lugar, por internet',
      second: 'El segundo círculo, alertado si nadie responde',
      fallback: 'La vía de reserva, por si falla otra',
    },
    page: 'Abrir la página del cuidador',
    pageLimit: 'La página solo suena mientras está abierta y con la pantalla encendida.',
    android: 'Suscribirse en la aplicación ntfy de Android',
    androidAdvice:
      'La aplicación suena también con el teléfono bloqueado. Active en ella «Entrega instantánea» y «Mantener alertas para la máxima prioridad».',
    iphone: (server, topic) =>
      `En la aplicación ntfy de un iPhone, añada el tema (topic) ${topic} en el servidor ${server}.`,
  },
  test: {
    title: '3. Haga sonar cada teléfono',
    lead: 'Deje el teléfono como estará por la noche, envíe una prueba y pulse «Lo oí» en el teléfono.',
    name: '¿De quién es el teléfono?',
    send: 'Enviar una prueba',
    none: (server) => `Ningún teléfono ha respondido aún a una prueba por ${server}.`,
    heard: (name, server, at) =>
      `${name ?? 'Un cuidador'} oyó una prueba por ${server} el ${day(at)} a ${hour(at)}.`,
    failing: (problem) =>
      `Las alertas no están llegando. Compruebe la conexión de la base y la dirección del servidor. (Detalle, en inglés: ${problem})`,
  },
  siren: {
    title: '4. La sirena de la base',
    lead: 'Compruebe que se oye donde duermen los cuidadores.',
    sound: 'Hacerla sonar seis segundos',
    off: 'La sirena está desactivada.',
    failing: (problem) => `Revise el altavoz. (Detalle, en inglés: ${problem})`,
  },
};
