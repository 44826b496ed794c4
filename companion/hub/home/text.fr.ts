import { text as alerts } from '../../alerts/wording.fr.js';
import { dayAndTimeIn } from '../../support/grammar.js';
import { duration, type HomeText } from './text.js';

const time = (at: number): string => dayAndTimeIn('fr', at, {}).time;
const day = (at: number): string => dayAndTimeIn('fr', at, { weekday: 'long' }).day;

export const text: HomeText = {
  language: 'fr',
  translated: 'Cette traduction a été faite par un modèle d’IA, et aucun médecin ne l’a relue.',
  time,
  pages: { live: 'En direct', home: 'Dernière nuit', examples: 'EEG', 'set-up': 'Configuration' },
  demo: alerts.demo.text,
  offline: 'Ce téléphone ne peut pas joindre la base.',
  night: {
    title: (at) => `La nuit du ${day(at)}`,
    kinds: alerts.titles,
    alarms: (count) =>
      ['Il n’y a pas eu d’alarme.', 'Il y a eu une alarme.'].at(count) ??
      `Il y a eu ${count} alarmes.`,
    watched: (seconds, from, to) =>
      `Le bandeau a surveillé pendant ${duration(seconds)}, entre ${time(from)} et ${time(to)}.`,
    unwatched: 'À aucun moment la base n’a capté le bandeau en train de surveiller.',
    gap: (seconds) => `Pas de surveillance pendant ${duration(seconds)}`,
    causes: {
      'hub-off': 'La base était éteinte.',
      'no-signal': 'Aucune électrode ne donnait de signal utilisable.',
      'warming-up': 'Le bandeau se préparait.',
      'no-contact': 'Le bandeau était hors de portée, éteint ou déchargé.',
      charging: 'Le bandeau était en charge.',
      electrodes: 'Les électrodes avaient perdu le contact.',
    },
    otherCause: 'Le bandeau avait un problème.',
    lasted: (seconds) => `Cela avait duré ${duration(seconds)}.`,
    by: (name) => `C’était ${name}.`,
    limit:
      'Le bandeau manque certaines crises : une nuit sans alarme n’est pas forcément une nuit sans crise.',
  },
  examples: {
    missedTitle: 'Une crise que le bandeau a manquée',
    missedLead: (minutes) =>
      `La base garde les ${minutes} dernières minutes d’EEG. Enregistrez la partie qui contient la crise, pour que l’alarme puisse l’apprendre.`,
    minutes: 'Il y a combien de minutes a-t-elle commencé ?',
    seconds: 'Combien de secondes a-t-elle duré, environ ?',
    save: 'Enregistrer son EEG',
    failed: 'Rien n’a été enregistré. La base n’a pas d’EEG de ce moment, ou son disque est plein.',
    savedTitle: 'EEG enregistrés',
    savedLead:
      'Téléchargez-les sur le téléphone de la personne, et ajoutez-les sur la page « Entraîner l’alarme » de l’application.',
    none: 'Rien n’a encore été enregistré. L’EEG de chaque alarme apparaîtra ici.',
    alarm: (at) => `Alarme le ${day(at)} à ${time(at)}`,
    missed: (at) => `Crise manquée le ${day(at)} à ${time(at)}`,
  },
  band: {
    title: '1. Le bandeau',
    found: (percent) =>
      percent === null
        ? 'La base capte le bandeau.'
        : `La base capte le bandeau. Sa batterie est à ${percent} %.`,
    missing:
      'La base ne capte pas le bandeau. Allumez-le, rapprochez-le, et fermez Vigil sur le téléphone de la personne.',
    reason: (reason) => `Le dernier essai s’est terminé par ce message, en anglais : ${reason}.`,
    passkey: 'Si la base ne connaît pas encore ce bandeau, saisissez son code à six chiffres',
    pair: 'Associer',
    pairing: 'L’association est en cours. Cela peut prendre une minute.',
  },
  phones: {
    title: '2. Le téléphone de chaque aidant',
    lead: 'Scannez ces codes avec l’appareil photo du téléphone. Quiconque les a peut voir les alarmes et y répondre.',
    places: {
      home: 'À la maison, même sans Internet',
      main: 'Partout, par Internet',
      second: 'Le second cercle, alerté si aucun aidant ne répond',
      fallback: 'La voie de rechange, si une autre est en panne',
    },
    page: 'Ouvrir la page de l’aidant',
    pageLimit: 'La page ne sonne que si elle est ouverte et que l’écran est allumé.',
    android: 'S’abonner dans l’application ntfy sur Android',
    androidAdvice:
      'L’application sonne aussi quand le téléphone est verrouillé. Activez-y « Réception instantanée » et « Conserver les notifications avec une priorité maximale ».',
    iphone: (server, topic) =>
      `Dans l’application ntfy sur iPhone, ajoutez le sujet (topic) ${topic} sur le serveur ${server}.`,
  },
  test: {
    title: '3. Faites sonner chaque téléphone',
    lead: 'Laissez le téléphone comme il sera la nuit, envoyez un test, et appuyez sur « J’ai entendu » sur le téléphone.',
    name: 'Le téléphone de qui ?',
    send: 'Envoyer un test',
    none: (server) => `Aucun téléphone n’a encore répondu à un test par ${server}.`,
    heard: (name, server, at) =>
      `${name ?? 'Un aidant'} a entendu un test par ${server} le ${day(at)} à ${time(at)}.`,
    failing: (problem) =>
      `Les alertes ne passent pas. Vérifiez la connexion de la base et l’adresse du serveur. (Détail, en anglais : ${problem})`,
  },
  siren: {
    title: '4. La sirène de la base',
    lead: 'Vérifiez qu’on l’entend là où dorment les aidants.',
    sound: 'La faire sonner six secondes',
    off: 'La sirène est désactivée.',
    failing: (problem) => `Vérifiez le haut-parleur. (Détail, en anglais : ${problem})`,
  },
};
