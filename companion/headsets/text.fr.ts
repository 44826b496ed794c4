import type { text as english } from './text.js';

export const text: typeof english = {
  silent: 'Le casque ne répond pas. Vérifiez qu’il est allumé, chargé et à proximité.',
  lost: 'La liaison avec le casque est perdue.',
  newerMuse:
    'Ce Muse utilise le nouveau protocole du Muse S Athena, que Vigil ne connaît pas encore.',
  museRestarted:
    'Le Muse ne fournissait pas d’EEG, ce qui arrive après une charge : il a été redémarré.',
  cytonOff:
    'La clé USB ne peut pas joindre le Cyton. Vérifiez sa batterie, et que son interrupteur est sur PC.',
  oldCyton: 'Le micrologiciel du Cyton est trop ancien. Vigil demande la version 2 ou plus.',
  cytonRefused: (reply) => `Le Cyton a refusé ses réglages : ${reply}`,
  cytonMisset: (channel) => `Le Cyton n’a pas gardé les réglages de la voie ${channel}.`,
  setAside:
    'Les réglages enregistrés du casque sont endommagés ou viennent d’une version plus récente de Vigil, et ont été mis de côté.',
  unloaded: (reason) =>
    `Impossible de lire les réglages enregistrés du casque. (Détail, en anglais : ${reason})`,
  unsaved: (reason) =>
    `Les réglages du casque n’ont pas pu être enregistrés. (Détail, en anglais : ${reason})`,
  firmwareFailed: (reason) => `L’alarme ne fonctionne plus. (Détail, en anglais : ${reason})`,
};
