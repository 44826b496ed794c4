import type { text as english } from './text.js';

export const text: typeof english = {
  silent: 'El casco no responde. Compruebe que está encendido, cargado y cerca.',
  lost: 'Se perdió la conexión con el casco.',
  newerMuse: 'Este Muse usa el nuevo protocolo del Muse S Athena, que Vigil aún no conoce.',
  museRestarted: 'El Muse no ofrecía EEG, como puede pasar tras cargarlo, así que se reinició.',
  cytonOff:
    'El receptor USB no llega al Cyton. Revise su batería, y que su interruptor esté en PC.',
  oldCyton: 'El firmware del Cyton es demasiado antiguo. Vigil necesita la versión 2 o posterior.',
  cytonRefused: (reply) => `El Cyton rechazó sus ajustes: ${reply}`,
  cytonMisset: (channel) => `El Cyton no conservó los ajustes del canal ${channel}.`,
  setAside:
    'Los ajustes guardados del casco están dañados o son de una versión más reciente de Vigil, y se han apartado.',
  unloaded: (reason) =>
    `No se pueden leer los ajustes guardados del casco. (Detalle, en inglés: ${reason})`,
  unsaved: (reason) =>
    `No se pudieron guardar los ajustes del casco. (Detalle, en inglés: ${reason})`,
  firmwareFailed: (reason) => `La alarma ha dejado de funcionar. (Detalle, en inglés: ${reason})`,
};
