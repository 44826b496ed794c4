import type { text as english } from './text.js';

export const text: typeof english = {
  silent: 'O headset não responde. Verifique se ele está ligado, carregado e por perto.',
  lost: 'A conexão com o headset foi perdida.',
  newerMuse: 'Este Muse usa o novo protocolo do Muse S Athena, que o Vigil ainda não conhece.',
  museRestarted:
    'O Muse não fornecia EEG, o que pode ocorrer depois de carregar, por isso foi reiniciado.',
  cytonOff:
    'O receptor USB não alcança o Cyton. Verifique a bateria dele, e se a chave está em PC.',
  oldCyton: 'O firmware do Cyton é antigo demais. O Vigil precisa da versão 2 ou posterior.',
  cytonRefused: (reply) => `O Cyton recusou as configurações: ${reply}`,
  cytonMisset: (channel) => `O Cyton não manteve as configurações do canal ${channel}.`,
  setAside:
    'As configurações salvas do headset estão danificadas ou são de uma versão mais recente do Vigil, e foram postas de lado.',
  unloaded: (reason) =>
    `Não é possível ler as configurações salvas do headset. (Detalhe, em inglês: ${reason})`,
  unsaved: (reason) =>
    `Não foi possível salvar as configurações do headset. (Detalhe, em inglês: ${reason})`,
  firmwareFailed: (reason) => `O alarme parou de funcionar. (Detalhe, em inglês: ${reason})`,
};
