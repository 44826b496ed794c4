import { decimal, pluralsIn } from '../support/grammar.js';
import { choice, state, type text as english } from './text.js';

const { counted } = pluralsIn('fr');

export const text: typeof english = {
  name: 'Vigil',

  units: {
    seconds: (count) => `${decimal(count)} s`,
    minutes: (count) => `${count} min`,
    hours: (count) => `${count} h`,
    hoursAndMinutes: (hours, minutes) => `${hours} h ${minutes} min`,
    percent: (count) => `${count} %`,
  },

  common: {
    cancel: 'Annuler',
    unknown: 'Non connu',
    battery: 'Batterie du bandeau',
    hush: 'Couper le son de cet appareil',
    failed: (reason) => `Cela n’a pas fonctionné : ${reason}`,
    stopped: 'L’analyse s’est arrêtée de façon inattendue.',
    newerData: 'ces données viennent d’une version plus récente de Vigil',
    otherTab:
      'Vigil est déjà ouvert dans un autre onglet ou une autre fenêtre. Utilisez-le là-bas, ou fermez-le d’abord.',
    coming: (name) => `${name ?? 'Un aidant'} arrive.`,
    present: (name) => `${name ?? 'Un aidant'} est auprès de la personne.`,
    traceScale: (seconds, microvolts) =>
      `${seconds} s en largeur, ${microvolts} µV par ligne, négatif vers le haut`,
  },

  errors: {
    unreadable:
      'le fichier est illisible. Il a pu être déplacé ou modifié, ou il lui manque une partie. Choisissez de nouveau son dossier entier.',
    cutShort: 'le fichier est vide ou tronqué. Copiez-le ou exportez-le de nouveau.',
    foreign:
      'ce type de fichier n’est pas lu par Vigil. Exportez l’enregistrement en EDF depuis le logiciel qui l’a produit.',
    damaged:
      'le fichier est endommagé, ou sa structure est inconnue de Vigil. Exportez-le de nouveau en EDF.',
    noTraces: 'le fichier ne contient aucun tracé. Choisissez l’enregistrement lui-même.',
    overLimit:
      'l’enregistrement dépasse les capacités de Vigil. Exportez-en une partie plus courte, avec moins de voies ou à une fréquence habituelle.',
    noChannels:
      'il manque à l’enregistrement les voies EEG nécessaires. Exportez-le avec ses électrodes de scalp, sous leurs noms du système 10-20, en microvolts.',
    badEvents:
      'les événements marqués dans l’enregistrement sont inutilisables. Vérifiez que chacun a été examiné et se situe dans l’enregistrement.',
    tooLittle:
      'il y a trop peu d’EEG exploitable. Choisissez un enregistrement plus long ou plus propre.',
    badInput: 'une valeur, une adresse ou un lien n’est pas valide. Vérifiez-le, puis réessayez.',
    bandAway:
      'le bandeau est injoignable. Vérifiez qu’il est allumé, chargé et à proximité, et que le Bluetooth est activé.',
    bandRefused:
      'le bandeau a refusé, ou a donné une réponse incompréhensible. Réessayez. Si cela persiste, mettez à jour son micrologiciel.',
    server:
      'le serveur est injoignable, ou a refusé. Vérifiez la connexion de cet appareil et l’adresse du serveur.',
    full: 'le stockage de cet appareil est plein. Libérez de l’espace, puis réessayez.',
    forbidden:
      'le navigateur ne l’a pas autorisé. Vérifiez les autorisations de ce site dans ses réglages.',
    unexpected:
      'une erreur inattendue s’est produite. Réessayez. Si elle persiste, signalez-la avec le détail qui suit.',
    detail: (reason) => `(Détail, en anglais : ${reason})`,
  },

  shell: {
    menu: 'Pages',
    skip: 'Aller au contenu',
    loading: 'Chargement…',
    failedTitle: 'Cette page n’a pas pu s’afficher',
    failed: 'Si la connexion a été coupée, rétablissez-la et rechargez la page.',
    reload: 'Recharger',
    notices: 'Avis',
    faults: {
      unreadable:
        'Les réglages enregistrés sont endommagés, ou viennent d’une version plus récente de Vigil. Aucune alerte n’est envoyée ni reçue tant qu’ils ne sont pas refaits.',
      unsaved:
        'Ce navigateur n’enregistre pas les réglages. Ils seront perdus à la fermeture de cette page.',
      unresumed: 'La surveillance n’a pas pu reprendre. Rechargez la page.',
    },
  },

  clinician: {
    title: 'Clinicien',
    summary: 'Trier les enregistrements, lire les tracés et imprimer un compte rendu',
  },

  home: {
    title: 'Bienvenue',
    heading: 'Quelqu’un veille',
    lead: 'Vigil est un bandeau EEG libre qui sonne pendant une crise d’épilepsie et prévient ceux qui peuvent aider.',
    research:
      'Vigil est un appareil de recherche, pas un dispositif médical certifié. Il peut manquer des crises et donner de fausses alarmes. N’en faites jamais votre seule protection.',
    tryIt: 'Essayer sans bandeau',
    privacy:
      'Toutes les données restent sur cet appareil. Aucun serveur n’est contacté, sauf si vous en choisissez un.',
  },

  attention: {
    status: 'Surveillance',
    demo: 'Démo',
    soundBlocked: 'Le son est coupé. Appuyez ici, sinon les alarmes seront muettes.',
    noWakeLock:
      'L’écran risque de s’éteindre et d’arrêter cette page. Branchez l’appareil et désactivez le verrouillage automatique.',
    sinceOnset: 'depuis le début',
    noLongerDetected: 'Le bandeau ne détecte plus la crise. Vérifiez par vous-même.',
    convulsive: 'La crise semble convulsive.',
    fiveMinutes: 'Si la crise dure encore, appelez les secours immédiatement.',
  },

  carePlan: {
    title: 'Protocole d’urgence',
    lead: 'Il s’affiche à chaque alarme, ici et chez les aidants. Recopiez-le du protocole que le médecin vous a remis.',
    medicine: choice(
      'Traitement d’urgence',
      'Indiquez le médicament, la dose, quand le donner et où il est rangé. Le service qui transmet vos alertes peut lire ce texte.',
    ),
    number: choice('Numéro d’urgence', 'Par exemple 15, 112 ou 911, selon le pays.'),
    save: 'Enregistrer le protocole',
    saved: 'Enregistré',
    call: (number) => `Appeler le ${number}`,
  },

  night: {
    last: 'La dernière surveillance',
    recent: 'Les 12 dernières heures',
    span: (from, to) => `Début : ${from}. Fin : ${to}.`,
    watched: (time, unwatched) =>
      `Le bandeau a surveillé pendant ${time}. Pendant ${unwatched}, il ne surveillait pas ou était injoignable.`,
    alarms: (count) =>
      count === 0
        ? 'Il n’y a pas eu d’alarme. Le bandeau peut manquer une crise : ajoutez au journal celles que vous avez vues.'
        : `Il y a eu ${counted(count, 'alarme', 'alarmes')}.`,
    alarmsHeard: (count) =>
      count === 0
        ? 'Cette page n’a reçu aucune alarme.'
        : `Cette page a reçu ${counted(count, 'alarme', 'alarmes')}.`,
    faults: (count) =>
      count === 0
        ? 'Aucun problème ne lui a été signalé.'
        : `${counted(count, 'problème lui a été signalé', 'problèmes lui ont été signalés')}. Voir « Messages récents ».`,

    bedtime: {
      title: 'Vérification du soir',
      ready: 'Tout est prêt pour la nuit. Laissez Vigil au premier plan, écran allumé.',
      left: (count) => `${counted(count, 'point demande', 'points demandent')} votre attention.`,
      names: {
        contact: 'Électrodes',
        battery: 'Batterie du bandeau',
        power: 'Batterie de ce téléphone',
        sound: 'Son',
        caregivers: 'Aidants',
      },
      contactGood: 'Le bandeau surveille, et chaque électrode a un bon signal.',
      contactPoor:
        'Le bandeau ne surveille pas complètement. Remettez-le bien en place, désactivez la sourdine et restez immobile un instant.',
      batteryGood: (percent) => `Elle est à ${percent} %, ce qui suffit pour la nuit.`,
      batteryLow: (percent) =>
        `Elle est à ${percent} % et risque de ne pas tenir la nuit. Retirez le bandeau pour le recharger.`,
      batteryUnknown: 'Son niveau est inconnu tant qu’il n’y a pas de liaison.',
      pluggedIn: 'Le téléphone est branché sur son chargeur.',
      plugIn: 'Vérifiez que le téléphone est branché sur son chargeur.',
      soundUntried: 'Montez le volume multimédia, puis faites sonner l’alarme.',
      soundGood: 'Vous avez entendu l’alarme, et elle est assez forte.',
      play: 'Faire sonner l’alarme',
      loudEnough: 'C’est assez fort',
      caregiversGood:
        'Les alertes peuvent partir. Seul un test montre qu’un téléphone sonnera cette nuit.',
      caregiversCutOff:
        'Les alertes ne peuvent pas partir pour le moment. Vérifiez la connexion Internet.',
      caregiversUntested: 'Rien ne confirme que le téléphone d’un aidant sonnera.',
    },
  },

  firstAid: {
    title: 'Premiers secours en cas de crise',
    steps: [
      [
        'Restez sur place et notez l’heure.',
        'La plupart des crises s’arrêtent d’elles-mêmes en quelques minutes.',
      ],
      [
        'Écartez tout danger.',
        'Éloignez les objets durs ou chauds. Ne déplacez la personne que si elle est en danger.',
      ],
      [
        'Protégez sa tête.',
        'Glissez quelque chose de mou dessous, et desserrez ce qui lui serre le cou.',
      ],
      ['N’empêchez jamais ses mouvements,', 'et ne mettez rien dans sa bouche.'],
      [
        'Quand les secousses s’arrêtent,',
        'tournez la personne sur le côté (position latérale de sécurité) et vérifiez qu’elle respire.',
      ],
      [
        'Restez auprès d’elle.',
        'Parlez-lui calmement. Ne lui donnez ni à boire ni à manger tant qu’elle n’a pas complètement récupéré.',
      ],
    ],
    ambulanceTitle: 'Appelez les secours (ambulance) si',
    ambulanceReasons: [
      'la crise dure 5 minutes, ou nettement plus longtemps que d’habitude',
      'une autre crise commence avant que la personne ait récupéré',
      'la personne a du mal à respirer, ou ne reprend pas connaissance',
      'elle est blessée, ou la crise a eu lieu dans l’eau',
      'elle est enceinte, diabétique ou atteinte d’une maladie cardiaque',
      'c’est sa première crise, ou vous ne savez pas quoi faire',
    ],
    cpr: 'Si la crise est finie et que la personne ne réagit pas et ne respire pas normalement, appelez aussitôt les secours et commencez la réanimation (massage cardiaque).',
    carePlan: 'Si la personne a un protocole ou un traitement d’urgence, suivez ce protocole.',
  },

  wearer: {
    title: 'Bandeau',
    summary: 'Connecter un bandeau et vérifier qu’il surveille',
    pair: 'Connecter un bandeau',
    pairHint:
      'Allumez d’abord le bandeau. La première fois, son code à six chiffres vous sera demandé.',
    noneChosen:
      'aucun bandeau n’a été choisi. Vérifiez qu’il est allumé et à proximité, et que le Bluetooth est activé.',
    reconnect: 'Reconnecter le bandeau',
    chooseAgain: 'Choisir de nouveau le bandeau',
    lastProblem: (reason) => `Dernier problème : ${reason}`,
    diaryFailed: (reason) => `impossible d’écrire dans le journal : ${reason}`,
    help: 'Appeler à l’aide',
    helpQuestion: 'Faire sonner le bandeau et alerter vos aidants ?',
    helpYes: 'Oui, appeler à l’aide',
    mute: (time) => `Sourdine ${time}`,
    unmute: 'Désactiver la sourdine',
    muteHint:
      'La sourdine coupe le son des problèmes et des alarmes de crise, et prend fin d’elle-même. Une crise prolongée et un appel à l’aide sonnent quand même.',
    stop: 'Arrêter la surveillance',
    stopQuestion:
      'Cet appareil ne sonnera plus et n’alertera personne. Les aidants en seront informés. Le bandeau continue de sonner tout seul.',
    stopYes: 'Oui, arrêter',

    noBluetooth: {
      title: 'Ce navigateur ne peut pas se connecter à un bandeau',
      browsers:
        'Il n’a pas Web Bluetooth. Utilisez Chrome ou Edge sur Android, Windows, macOS ou ChromeOS. Safari, Firefox et les navigateurs habituels de l’iPhone ne l’ont pas.',
      insecure:
        'Le Bluetooth exige une page sécurisée. Ouvrez Vigil à une adresse en https://, ou sur l’ordinateur qui l’héberge.',
      without:
        'Le bandeau sonne sans téléphone, et une base au chevet peut alerter les aidants. Les autres pages fonctionnent ici.',
    },

    states: {
      idle: state('Pas de surveillance', 'Aucun bandeau n’est connecté à cet appareil.'),
      elsewhere: state(
        'Pas de surveillance ici',
        'Le bandeau est peut-être connecté dans un autre onglet ou une autre fenêtre. Allez vérifier.',
      ),
      connecting: state('Connexion', 'Pas encore de surveillance. Gardez le bandeau à proximité.'),
      warmingUp: state(
        'Préparation',
        'Pas encore de surveillance. Le bandeau apprend votre EEG : restez immobile un instant.',
      ),
      watching: state(
        'Surveillance active',
        'Le bandeau est en marche et ne détecte pas de crise.',
      ),
      watchingInPart: state(
        'Surveillance active',
        'Aucune crise n’est détectée, mais certaines électrodes ont un mauvais signal.',
      ),
      alarm: state('Alarme de crise', 'Le bandeau a détecté une crise possible.'),
      prolonged: state(
        'Crise prolongée',
        'Suivez le protocole d’urgence. S’il n’y en a pas, appelez les secours immédiatement.',
      ),
      help: state('Appel à l’aide', 'La personne a demandé de l’aide.'),
      alarmOutOfContact: 'La liaison avec le bandeau est perdue.',
      alarmMuted: 'Le son est en sourdine.',
      alarmSpared: 'L’alarme ne sonne que chez les aidants.',
      careOpen: state(
        'L’alarme n’est pas terminée',
        'Le bandeau ne détecte plus de crise. L’alarme sonne chez vos aidants jusqu’à ce que quelqu’un soit auprès de vous, ou que vous disiez que vous allez bien.',
      ),
      lostInAlarm: state(
        'Liaison perdue pendant une alarme',
        'Allez voir si la personne va bien. Cet appareil essaie de se reconnecter.',
      ),
      acknowledged: state(
        'Crise toujours détectée',
        'Le son est coupé ici, et reviendra si la crise se prolonge.',
      ),
      charging: state('En charge', 'Le bandeau ne surveille pas pendant la charge.'),
      muted: (time) =>
        state('En sourdine', `Les alarmes et les problèmes restent muets pendant encore ${time}.`),
      noContact: state(
        'Pas de liaison avec le bandeau',
        'Il est hors de portée, éteint ou déchargé : aucune alarme ne peut parvenir à cet appareil. Reconnexion…',
      ),
      interrupted: state(
        'Pas de surveillance',
        'La page a été fermée ou rechargée, et a perdu le bandeau. Reconnectez-le.',
      ),
      recordingEnded: state(
        'L’enregistrement est terminé',
        'Les alarmes qu’il a pu déclencher sont dans le journal.',
      ),
      unknownFault: 'Le bandeau a un problème',
      trouble: {
        alerts: state(
          'Les aidants sont injoignables',
          'Le bandeau surveille et sonnera ici. Vérifiez la connexion Internet.',
        ),
        diary: state(
          'Le journal ne peut pas être enregistré',
          'Le bandeau surveille. Libérez de l’espace sur cet appareil.',
        ),
      },
    },

    faults: {
      electrodes: state(
        'Vérifiez les électrodes',
        'Le bandeau ne capte pas votre EEG. Remettez-le bien en place.',
      ),
      adc: state(
        'Le bandeau ne peut pas mesurer',
        'Il ne surveille pas. Éteignez-le, puis rallumez-le.',
      ),
      battery: state(
        'Batterie faible',
        'Rechargez vite le bandeau, sinon il cessera de surveiller.',
      ),
      storage: state(
        'Le bandeau ne peut pas enregistrer',
        'Il sonne toujours, mais son historique risque d’être perdu.',
      ),
      settings: state(
        'Le bandeau a perdu ses réglages',
        'Vérifiez-les sous « Sensibilité », et choisissez-les de nouveau.',
      ),
      model: state(
        'Le modèle du bandeau est endommagé',
        'Le modèle général le remplace. Voir « Modèle d’alarme » ci-dessous.',
      ),
      'worn-on-cable': state('Débranchez le bandeau', 'Ne le portez jamais quand il est branché.'),
      unknown: state(
        'Le bandeau a un problème',
        'Il ne surveille peut-être pas. Mettez cette application à jour pour savoir pourquoi.',
      ),
    },

    alarm: {
      acknowledge: 'Couper le son de l’alarme',
      allRight: 'Je vais bien',
      falseAlarm: 'Fausse alarme',
      falseAlarmQuestion: 'Dire à vos aidants qu’il n’y a pas eu de crise ?',
      falseAlarmYes: 'Oui, fausse alarme',
      latest: (time) => `Alarme à ${time}`,
      openInDiary: 'Ouvrir dans le journal',
    },

    caregiversOnly: {
      choice: choice(
        'Ne sonner que chez les aidants',
        'Le bandeau et ce téléphone restent muets pendant une crise, pour que la personne puisse continuer à dormir. Ils sonnent quand même si la crise se prolonge, si aucun aidant n’est joignable, ou sans réponse au bout de 3 minutes.',
      ),
      untested: 'configurez d’abord les alertes, et faites confirmer un test par un aidant.',
    },

    news: {
      nobody: 'Aucun aidant n’est alerté.',
      sending: 'Envoi de l’alerte à vos aidants…',
      sent: 'Alerte envoyée. Aucun aidant n’a encore répondu.',
      told: 'Les aidants ont été informés que quelqu’un a répondu à l’alarme ici.',
      failing: 'L’alerte n’est pas passée. Les essais continuent.',
    },

    signal: {
      title: 'Bandeau et électrodes',
      unknown: 'Aucune information tant qu’il n’y a pas de liaison.',
      places: { 'Fz-Cz': 'Dessus de la tête', 'F7-T7': 'Tempe gauche', 'F8-T8': 'Tempe droite' },
      contact: {
        good: 'Bon',
        settling: 'Stabilisation',
        leadOff: 'Pas de contact',
        railed: 'Saturé',
        flat: 'Pas de signal',
        mains: 'Parasites du secteur',
        muscle: 'Bruit musculaire',
      },
      traces: { band: 'EEG en direct', synthetic: 'EEG simulé', replay: 'EEG rejoué' },
      stream: 'Transmettre l’EEG en direct',
      streamHint:
        'Le journal peut alors garder l’EEG autour de chaque alarme. Cela consomme plus de batterie.',
    },

    settings: {
      title: 'Sensibilité',
      summary: (level) => `Sensibilité : ${level}`,
      levels: {
        low: choice('Basse', 'Moins de fausses alarmes, mais plus de crises manquées.'),
        standard: choice('Normale', 'Le bon équilibre pour commencer.'),
        high: choice('Haute', 'Moins de crises manquées, mais plus de fausses alarmes.'),
      },
      vibrates: 'Le bandeau vibre au début d’une alarme',
    },

    model: {
      title: 'Modèle d’alarme',
      summary: (isPersonal) => `Modèle d’alarme : ${isPersonal ? 'Personnel' : 'Général'}`,
      lead: 'L’alarme peut apprendre vos propres crises et vos habitudes. N’envoyez au bandeau qu’un modèle fait pour vous.',
      teach: 'Entraîner l’alarme',
      send: 'Envoyer un fichier de modèle',
      sending: 'Envoi du modèle',
      forget: 'Utiliser le modèle général',
      forgetQuestion:
        'Retirer le modèle personnel du bandeau ? Vous pourrez l’entraîner de nouveau plus tard.',
      forgetYes: 'Oui, le retirer',
    },

    screening: {
      title: 'Résultat du dépistage',
      lead: 'Le bandeau compare votre EEG de repos à celui de personnes avec et sans épilepsie. C’est une orientation, pas un diagnostic.',
      results: {
        'epilepsy-like': 'Proche du profil épileptique',
        'healthy-like': 'Proche du profil sain',
        inconclusive: 'Non concluant',
      },
      demo: 'Ceci est une démo. Elle ne dit rien de vous.',
      basis: (minutes) => `D’après ${decimal(minutes, 1)} min de signal propre.`,
      refresh: 'Actualiser',
      reset: 'Recommencer',
      resetQuestion: 'Effacer tout ce que le bandeau a recueilli pour le dépistage ?',
      resetYes: 'Oui, effacer',
    },

    demo: {
      title: 'Essayer sans bandeau',
      lead: 'Un bandeau virtuel fait tourner le vrai logiciel du bandeau dans cette page. Son alarme est forte. Rien n’est envoyé en ligne.',
      playSynthetic: 'Lire un EEG simulé',
      playFile: 'Lire mon propre enregistrement',
      ring: 'Sonner aussi chez mes aidants',
      ringHint: 'Chaque message précise que c’est une démo. Prévenez-les d’abord.',
      labels: { synthetic: 'Démo : EEG simulé', replay: 'Démo : enregistrement rejoué' },
      panel: 'Commandes de la démo',
      script:
        'Les clignements à 0:35 et la mastication à 1:05 ne doivent pas déclencher d’alarme. Une crise commence à 2:20. L’EEG simulé montre comment l’alarme se comporte, pas sa fiabilité.',
      playing: (name) => `Lecture de ${name}`,
      progress: (played, total) => `${played} sur ${total}`,
      speed: 'Vitesse',
      times: (speed) => (speed === 1 ? 'Temps réel' : `${speed}×`),
      leadsOff: 'Retirer le bandeau',
      outOfRange: 'S’éloigner hors de portée',
      end: 'Quitter la démo',
    },
  },

  alerts: {
    title: 'Alertes aux aidants',
    lead: 'Le téléphone de vos aidants sonne en cas de crise, et quand le bandeau cesse de surveiller. Aucun EEG n’est jamais envoyé.',
    none: 'Non configurées. Une alarme sonne ici et sur le bandeau, mais n’alerte personne d’autre.',
    notInDemo: 'Cette démo n’alerte personne.',
    setUp: 'Configurer les alertes',
    manage: 'Inviter ou tester',
    back: 'Retour à la page Bandeau',
    through: (server) => `Les alertes passent par ${server}.`,
    unconfirmed: 'La configuration n’est pas finie : aucun aidant n’a confirmé d’alerte de test.',
    confirmed: (time) => `Un aidant a confirmé une alerte de test le ${time}.`,
    confirmedBy: (name, time) => `${name} a confirmé une alerte de test le ${time}.`,
    failing: (reason, waiting) =>
      `Les alertes ne passent pas (${waiting} en attente). Les essais continuent, mais ${reason}`,
    notOpen: 'l’alerte n’a pas pu être mise en attente',
    notListening: 'La réponse d’un aidant ne peut pas parvenir à cet appareil pour le moment.',
    deadMan: {
      works: (time) =>
        `Si cet appareil ne répond plus, les aidants sont alertés en ${time} au plus.`,
      unconfirmed:
        'Il n’est pas certain que ce service alertera les aidants si cet appareil ne répond plus.',
      unsupported:
        'Ce service est trop ancien pour alerter les aidants si cet appareil ne répond plus. Seule une page Aidant ouverte s’en apercevrait.',
    },
    guessable: 'Ce lien est assez court pour être deviné. Remplacez-le, en bas de cette page.',
    needsWebSocket: 'un navigateur ne peut joindre MQTT qu’à une adresse en ws:// ou wss://.',
    needsTls: 'une page sécurisée ne peut joindre qu’une adresse en https:// ou wss://.',
    changes: 'Modifications',
    replace: 'Remplacer les liens',
    replaceQuestion:
      'Les anciens liens ne fonctionneront plus, pour aucun de ceux qui en ont un. Invitez et testez de nouveau les autres aidants sans attendre.',
    replaceYes: 'Oui, les remplacer',
    forget: 'Désactiver les alertes',
    forgetQuestion:
      'Les aidants ne recevront plus d’alertes, et il leur faudra une nouvelle invitation.',
    forgetYes: 'Oui, les désactiver',

    choose: {
      title: 'Pour commencer',
      name: choice(
        'Prénom de la personne qui porte le bandeau (facultatif)',
        'Les aidants le voient dans chaque alerte.',
      ),
      legend: 'Par où passent les alertes',
      others: 'Autres moyens, pour qui a son propre serveur',
      servers: {
        public: choice(
          'Envoyer les alertes par ntfy.sh',
          'C’est gratuit et sans compte. Ceux qui gèrent ce service peuvent lire les alertes.',
        ),
        ntfy: choice('Un autre serveur ntfy', 'Le vôtre, par exemple.'),
        mqtt: choice('Un système domotique', 'Il doit proposer MQTT par WebSocket.'),
      },
      address: 'Adresse du serveur',
      addressHints: {
        ntfy: 'Par exemple https://ntfy.example.org',
        mqtt: 'Par exemple wss://utilisateur:motdepasse@example.org/mqtt',
      },
      noQuota: choice(
        'Il n’a pas de limite de messages par jour',
        'Les aidants sont alors prévenus plus tôt si cet appareil ne répond plus.',
      ),
      save: 'Continuer',
    },

    invite: {
      title: '1. Invitez vos aidants',
      lead: 'Faites scanner ce code à chacun avec l’appareil photo de son téléphone, ou envoyez-lui le lien. Sa page lui dira ensuite quoi faire.',
      local:
        'L’adresse de cette page ne fonctionne que sur cet ordinateur. Sur un autre appareil, ouvrez la page Aidant de Vigil et collez-y le lien.',
      qr: 'Code QR du lien d’invitation',
      link: 'Lien d’invitation',
      secondLink: 'Lien pour le second cercle',
      secret: 'Gardez-le confidentiel. Quiconque l’a peut lire vos alertes et y répondre.',
      copy: 'Copier le lien',
      copied: 'Copié',
    },

    test: {
      title: '2. Testez chaque téléphone',
      lead: 'Demandez à l’aidant de verrouiller son téléphone et de le laisser comme pour la nuit. Testez une personne à la fois.',
      name: choice(
        'Le téléphone de qui ?',
        'Tous les téléphones invités sonnent, et c’est à cette personne de répondre.',
      ),
      send: 'Envoyer une alerte de test',
      waiting: 'En attente qu’un aidant appuie sur « J’ai entendu »…',
    },

    second: {
      title: 'Si aucun aidant ne répond',
      lead: 'Un second cercle, par exemple un voisin, n’est alerté que si une alarme reste sans réponse pendant 3 minutes.',
      add: 'Ajouter un second cercle',
      remove: 'Retirer le second cercle',
      removeQuestion: 'Ces personnes ne seront plus alertées, et leur lien ne fonctionnera plus.',
      removeYes: 'Oui, le retirer',
    },

    place: {
      share: choice(
        'Envoyer ma position avec une alarme',
        'Les aidants reçoivent un lien vers une carte. Elle n’est envoyée à aucun autre moment, et le service qui transmet vos alertes peut la lire.',
      ),
      refused:
        'ce téléphone n’a pas donné sa position. Autorisez-la dans les réglages du navigateur.',
    },
  },

  caregiver: {
    title: 'Aidant',
    summary: 'Recevoir les alarmes, et savoir si la surveillance s’arrête',
    demo: 'Démo : personne fictive',
    coming: 'J’arrive',
    present: 'Je suis là',
    heard: 'J’ai entendu',
    seen: 'Je m’en occupe',
    ask: 'Vérifier maintenant',
    sending: 'Envoi…',
    unnamed: 'Une personne sans nom',
    silenced: 'Le son a été coupé pendant la crise : la personne est peut-être seule.',
    map: (metres) => `Voir où elle se trouve, à ${metres} m près`,
    battery: (percent) => `La batterie du bandeau est à ${percent} %.`,
    sounded: (time, ago) =>
      time === null
        ? 'L’heure de l’alarme est inconnue.'
        : `Le bandeau a sonné (${time})${ago === null ? '' : `, il y a ${ago}`}.`,
    heardAgo: (time) => `Dernières nouvelles il y a ${time}`,
    neverHeard: 'Pas encore de nouvelles',
    latestAlarm: (time) => (time === null ? 'La dernière alarme' : `Alarme à ${time}`),
    answers: {
      acknowledged: 'Quelqu’un y a répondu sur place.',
      'false-alarm': 'La personne dit que c’était une fausse alarme.',
    },
    messages: 'Messages récents',
    keepOpen:
      'Cette page ne sonne que si elle est ouverte et que l’écran est allumé. Laissez l’appareil branché, avec le volume fort.',
    trySound: 'Essayer le son de ce téléphone',
    another: 'Veiller sur une autre personne',
    hubPage: 'Dernière nuit et configuration, sur la base',
    unsigned:
      'Ce lien n’a pas de clé : cette page ne peut pas distinguer un faux « Surveillance active » d’un vrai. Demandez un nouveau lien.',
    leave: 'Ne plus veiller',
    leaveQuestion:
      'Cette page ne sonnera plus pour cette personne. Pour reprendre, il vous faudra le lien.',
    leaveYes: 'Oui, arrêter',

    phoneApp: {
      title: 'Sonner quand ce téléphone est verrouillé',
      lead: 'Une page web ne peut pas réveiller un téléphone verrouillé. Installez l’application gratuite « ntfy » depuis votre boutique d’applications, suivez les étapes ci-dessous, puis demandez une alerte de test.',
      android: 'Sur Android',
      open: 'Ajouter cette personne à ntfy',
      androidSteps:
        'Dans ntfy, activez « Réception instantanée » pour cette personne, et « Conserver les notifications avec une priorité maximale » dans les paramètres. Montez le volume des alarmes du téléphone.',
      iphone: 'Sur iPhone',
      iphoneSteps:
        'Dans ntfy, appuyez sur + et remplissez ces deux champs. Un iPhone en mode silencieux reste muet : laissez sa sonnerie activée.',
      topic: 'À coller dans « Topic name » (nom du sujet)',
      server: 'À coller sous « Use another server » (autre serveur)',
    },

    states: {
      idle: state('Alertes non reçues ici', 'Cet appareil ne sonnera pour personne.'),
      connecting: state('Connexion', 'On ne sait pas encore comment va la personne.'),
      well: state(
        'Surveillance active',
        'Le bandeau est en marche et n’a pas déclenché de nouvelle alarme.',
      ),
      stale: state(
        'Pas d’alarme jusqu’ici',
        'Aux dernières nouvelles, le bandeau surveillait. Les nouvelles arrivent à quelques minutes d’intervalle, et une alarme aussitôt.',
      ),
      demo: state(
        'Une démo est en cours',
        'C’est un bandeau virtuel. Aucune personne n’est surveillée.',
      ),
      unsure: state('En attente du bandeau', 'Il se prépare, ou la liaison est brièvement coupée.'),
      alarm: state('Alarme de crise', 'Allez voir la personne tout de suite.'),
      prolonged: state(
        'Crise prolongée',
        'Allez voir la personne et suivez son protocole d’urgence. S’il n’y en a pas, appelez les secours immédiatement.',
      ),
      help: state(
        'Appel à l’aide',
        'La personne a demandé de l’aide. Allez la voir tout de suite.',
      ),
      answered: state(
        'Quelqu’un a répondu',
        'Ce n’est pas encore fini. Quelqu’un doit être auprès de la personne.',
      ),
      coming: state(
        'Quelqu’un arrive',
        'Appuyez sur « Je suis là » une fois auprès de la personne, sinon l’alarme sonnera de nouveau d’ici 3 minutes.',
      ),
      present: state(
        'Quelqu’un est sur place',
        'Restez jusqu’à ce que la personne ait récupéré. Appuyez sur le bouton du bandeau pour couper le son.',
      ),
      flickering:
        'Le problème va et vient : il reste signalé tant qu’il n’a pas disparu depuis un moment.',
      faultAnswered: 'Un aidant s’en occupe.',
      test: state(
        'Alerte de test',
        'Ceci n’est qu’un test. Si ce son suffit à vous réveiller, confirmez-le.',
      ),
      fault: state('Problème de surveillance', 'Allez voir si la personne va bien.'),
      paused: state('Surveillance en pause', 'Un message vous dira quand elle reprend.'),
      standby: state(
        'En réserve',
        'Cette page ne sait pas comment va la personne. Elle sonnera si l’on a besoin de vous.',
      ),
      notBegun: state(
        'Pas encore de surveillance',
        'Cette page est prête. Elle affichera « Surveillance active » dès que le bandeau sera connecté.',
      ),
      stopped: state(
        'Surveillance arrêtée',
        'Elle a été désactivée. Aucune alarme ne peut vous parvenir.',
      ),
      silent: state(
        'La surveillance ne répond plus',
        'Le téléphone ou la base près de la personne est éteint ou hors ligne. Allez voir si la personne va bien.',
      ),
      offline: state(
        'Cet appareil est hors ligne',
        'Il n’a pas de connexion : aucune alarme ne peut vous parvenir.',
      ),
      unsent: 'Votre réponse n’a pas été envoyée. Le son n’est coupé que sur cet appareil.',
    },

    join: {
      lead: 'Scannez le code QR de la personne avec votre appareil photo, ou collez son lien ici.',
      link: 'Lien d’invitation',
      next: 'Continuer',
      notALink: 'ce n’est pas un lien d’invitation, ou il est incomplet.',
      title: 'Veiller sur cette personne ?',
      server: (server) => `Cet appareil se connectera à ${server} et sonnera pour ses alarmes.`,
      roles: {
        second:
          'Vous faites partie du second cercle : votre appareil ne sonne que si une alarme reste sans réponse pendant 3 minutes.',
        fallback:
          'Ceci est une voie de rechange. Elle ne sonne que si la voie habituelle est en panne.',
      },
      adds: 'Cet appareil continue de veiller sur les autres. Si ce lien en remplace un ancien, appuyez sur « Ne plus veiller » pour l’ancien.',
      newKey:
        'Ce lien n’a pas la même clé que celui que vous aviez reçu. Ne l’acceptez que s’il vient de la famille de la personne.',
      label: choice(
        'Comment vous appelez cette personne (facultatif)',
        'Cela permet de la reconnaître sur cette page.',
      ),
      name: choice(
        'Votre prénom (facultatif)',
        'La personne le voit quand vous dites que vous arrivez.',
      ),
      accept: 'Commencer à veiller',
    },
  },

  diary: {
    title: 'Journal',
    summary: 'Vérifier les alarmes, et les apporter en consultation',
    entries: 'Entrées',
    empty: 'Rien pour l’instant. Chaque alarme apparaîtra ici.',
    emptyPeriod: 'Aucune entrée sur cette période.',
    missing: 'Cette entrée n’est plus dans le journal.',
    unreadable: (reason) => `Impossible d’ouvrir le journal : ${reason}`,
    back: 'Toutes les entrées',
    before: (time) => `Avant le ${time}`,
    verdicts: { unreviewed: 'À vérifier', confirmed: 'Crise', rejected: 'Pas une crise' },
    prolonged: 'Prolongée',
    convulsive: 'Semblait convulsive',
    whose: 'Journal de',
    unnamed: 'La personne',
    calledForHelp: 'Appel à l’aide',
    manual: 'Ajoutée à la main',
    length: 'Durée',
    detections: 'Détections',
    question: 'Était-ce une crise ?',
    answers: { confirmed: 'Oui', rejected: 'Non', unreviewed: 'Je ne sais pas' },
    note: 'Remarque',
    noteHint: 'Ce qui s’est passé, ce qui a précédé, les médicaments donnés.',
    noteSaved: 'Enregistré.',
    remove: 'Supprimer cette entrée',
    removeQuestion: 'La supprimer définitivement, avec son EEG ?',
    removeYes: 'Oui, supprimer',

    calendar: {
      firstWeekday: 1,
      previous: 'Mois précédent',
      next: 'Mois suivant',
      day: (date, entries) => `${date} : ${counted(entries, 'entrée', 'entrées')}`,
      totals: (confirmed, unreviewed, rejected) =>
        `${counted(confirmed, 'crise', 'crises')}, ${unreviewed} à vérifier, ${counted(rejected, 'fausse alarme', 'fausses alarmes')}. Les démos ne sont pas comptées.`,
    },

    add: {
      title: 'Ajouter une crise',
      lead: 'Pour une crise que le bandeau a manquée, ou survenue sans le bandeau.',
      whose: (name) => `Elle ira dans ce journal : ${name}.`,
      when: 'Début de la crise',
      seconds: 'Durée en secondes (facultatif)',
      badTime: 'la date doit être passée, et pas antérieure à 1970.',
      save: 'Enregistrer',
    },

    eeg: {
      title: 'EEG',
      syntheticTitle: 'EEG simulé',
      none: 'L’EEG n’était pas transmis à ce moment-là.',
      position: (seconds) =>
        `À partir de ${decimal(Math.abs(seconds))} s ${seconds < 0 ? 'avant' : 'après'} le début`,
      shading: 'La partie ombrée et soulignée est ce que le bandeau a détecté.',
      save: 'Enregistrer en EDF+',
    },

    transfer: {
      title: 'Exporter et importer',
      lead: 'Le journal n’est gardé que dans ce navigateur, et disparaît si ses données sont effacées. Faites une sauvegarde de temps en temps.',
      backup: 'Sauvegarde, avec l’EEG',
      csv: 'Tableau (CSV)',
      training: 'EEG pour l’apprentissage (EDF+)',
      import: 'Importer une sauvegarde',
      nothingToTeach:
        'Aucune alarme vérifiée d’un vrai bandeau n’a encore d’EEG. Les démos sont exclues.',
      imported: (changed, total) =>
        `${counted(changed, 'entrée ajoutée ou mise à jour', 'entrées ajoutées ou mises à jour')}, sur ${total} dans le fichier.`,
      removeDemos: 'Supprimer les entrées de démo',
      removeDemosQuestion: (count) =>
        `Supprimer ${counted(count, 'entrée', 'entrées')} de démo ? Les autres restent.`,
    },

    importFaults: {
      foreign: 'ce n’est pas une sauvegarde d’un journal Vigil',
      notUtf8: 'ce n’est pas du texte UTF-8, comme l’est une sauvegarde',
      cutShort: 'la sauvegarde est incomplète ou endommagée',
      newer: 'la sauvegarde vient d’une version plus récente de Vigil',
      damaged: (place) => `l’entrée ${place} est endommagée : rien n’a été importé`,
    },
  },
};
