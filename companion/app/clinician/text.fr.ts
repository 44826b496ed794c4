import { decimal, measuresIn, pluralsIn } from '../../support/grammar.js';
import { exactTime, MOST_LEFT_OUT, type text as english } from './text.js';

const { counted } = pluralsIn('fr');
const list = (names: readonly string[]): string => names.join(', ');
const { lasting, percent } = measuresIn('fr');

export const text: typeof english = {
  heading: 'Lire des enregistrements',
  privacy: 'Ils sont analysés sur cet appareil, et rien n’est envoyé ailleurs.',
  research:
    'Vigil est un appareil de recherche. Il indique quels enregistrements lire en premier et où regarder. Il ne pose pas de diagnostic.',
  drop: 'Déposez ici des fichiers EDF, BDF, Nihon Kohden, BrainVision ou CSV, ou leur dossier.',
  chooseFiles: 'Choisir des fichiers',
  chooseFolder: 'Choisir un dossier',
  skipped: (files) =>
    `${counted(files, 'fichier ignoré', 'fichiers ignorés')}, dont le nom n’est pas celui d’un enregistrement.`,
  unreadableDrop: (name) => `Impossible de lire ${name}.`,

  list: {
    heading: 'À lire en premier',
    order:
      'Les enregistrements avec une alarme, une crise annotée ou des pointes-ondes viennent en premier. L’activité de fond classe les autres : proche du profil épileptique, non concluant, puis proche du profil sain. Un profil sain n’exclut pas une épilepsie. Le score n’est pas une probabilité.',
    progress: (done, all) => `Analyse faite pour ${done} sur ${all}.`,
    done: (ranked, others) =>
      `${counted(ranked, 'enregistrement classé', 'enregistrements classés')}${others > 0 ? `, ${counted(others, 'non analysé', 'non analysés')}` : ''}.`,
    analysing: (name) => `Analyse de ${name}`,
    read: 'Déjà lus',
    isRead: 'Lu',
    isBegun: 'Lu en partie',
    readOn: (when, reader) => (reader ? `Lu par ${reader} le ${when}.` : `Lu le ${when}.`),
    lacksFile: 'Choisissez de nouveau son fichier pour voir les tracés.',
    lasting,
    verdicts: {
      'epilepsy-like': 'Proche du profil épileptique',
      'healthy-like': 'Proche du profil sain',
      inconclusive: 'Non concluant',
    },
    score: (score) => `score ${decimal(score, 2)}`,
    alarms: (alarms) => counted(alarms, 'alarme', 'alarmes'),
    bursts: (bursts) => `${counted(bursts, 'bouffée', 'bouffées')} de pointes-ondes`,
    noAlarm: 'Pas d’alarme',
    watched: (share) => `L’alarme n’a surveillé que ${percent(share)}`,
    unwatched: 'L’alarme n’a pas pu le surveiller',
    noted: 'Crise annotée dans le fichier',
    warnings: (warnings) => counted(warnings, 'avertissement', 'avertissements'),
    failed: 'Non analysé',
  },

  question: {
    heading: (name) => `Il manque des informations pour lire ${name}`,
    rate: 'Fréquence d’échantillonnage, en Hz',
    unit: 'Unité des échantillons',
    choose: 'Choisir…',
    units: { uV: 'Microvolts (µV)', mV: 'Millivolts (mV)', V: 'Volts (V)', nV: 'Nanovolts (nV)' },
    scale: 'Multiplier les échantillons par',
    scaleHint: (likely) =>
      `L’amplitude est bien plus faible ou plus forte que celle d’un EEG de scalp : l’unité du fichier est sans doute fausse. Un facteur de ${decimal(likely)} la rendrait habituelle. Saisissez 1 pour ne rien changer.`,
    encoding: 'Langue des annotations et des noms de voies',
    encodings: {
      'windows-1252': 'Europe de l’Ouest',
      'windows-1250': 'Europe centrale',
      'windows-1251': 'Cyrillique',
      'windows-1253': 'Grec',
      'windows-1254': 'Turc',
      'windows-1255': 'Hébreu',
      'windows-1256': 'Arabe ou persan',
      'windows-1257': 'Langues baltes',
      'windows-1258': 'Vietnamien',
      'windows-874': 'Thaï',
      shift_jis: 'Japonais',
      gbk: 'Chinois simplifié',
      big5: 'Chinois traditionnel',
      'euc-kr': 'Coréen',
    },
    channelNames: 'Noms des voies',
    namesHint: (signals) =>
      `${signals === undefined ? 'Un' : `${counted(signals, 'nom', 'noms')}, un`} par colonne d’échantillons, séparés par des virgules : F7-T7, F8-T8. Sans noms, il n’y a ni dépistage ni cartographie.`,
    truncated: 'Le fichier est tronqué. Ce qui en reste peut être lu.',
    forAll: (files) =>
      `Appliquer à ${counted(files, 'autre fichier qui pose', 'autres fichiers qui posent')} la même question`,
    submit: 'Analyser',
    skip: 'Passer',
    skipped: 'Il a été ignoré, car il manque des informations pour le lire.',
  },

  keeping: {
    heading: 'Conserver la liste',
    keepList: 'Conserver la liste et mes lectures sur cet appareil',
    keepListHint:
      'Toute personne qui utilise ce navigateur pourrait voir le nom des fichiers et ce que vous avez écrit.',
    keepCopies: 'Conserver aussi une copie des enregistrements',
    keepCopiesHint:
      'Ils s’ouvrent alors sans être choisis de nouveau. Ils peuvent contenir le nom des patients.',
    unsaved: 'Rien n’est conservé. Fermer ou recharger la page efface la liste et vos lectures.',
    saving: 'Sauvegarde…',
    saved: 'Tout est conservé sur cet appareil.',
    fault: (reason) =>
      `Exportez une sauvegarde avant de fermer la page. La liste n’est pas conservée : ${reason}`,
    copyFault: (reason) =>
      `Il faudra choisir de nouveau le fichier d’un enregistrement, car sa copie n’a pas pu être conservée : ${reason}`,
    damaged: (records) =>
      `${counted(records, 'lecture conservée était endommagée, et a été mise', 'lectures conservées étaient endommagées, et ont été mises')} de côté.`,
    newer: 'la liste conservée vient d’une version plus récente de Vigil',
    exportCsv: 'Exporter un tableau',
    exportBackup: 'Exporter une sauvegarde',
    restore: 'Restaurer une sauvegarde',
    restored: (taken, left) =>
      `${counted(taken, 'enregistrement restauré', 'enregistrements restaurés')}.${left > 0 ? ` ${counted(left, 'inchangé, car déjà lu', 'inchangés, car déjà lus')} ici.` : ''}`,
    notBackup: 'ce fichier n’est pas une sauvegarde de la liste',
    newerBackup: 'cette sauvegarde vient d’une version plus récente de Vigil',
    damagedBackup: 'cette sauvegarde est endommagée',
    wipe: 'Effacer la liste',
    wipeQuestion:
      'Supprimer de ce navigateur la liste, toutes les lectures et toutes les copies ? Vos propres fichiers restent intacts.',
    wipeYes: 'Tout effacer',
  },

  recording: {
    back: 'Tous les enregistrements',
    screening: 'Dépistage',
    limits: (limits) => `Ce qui n’a pas pu être fait, ou a été supposé (${limits})`,
    technical: 'En anglais :',
    lacksFile:
      'Votre lecture est ici, mais pas l’enregistrement. Choisissez de nouveau son fichier ou son dossier, sous le même nom.',
    remove: 'Le retirer de la liste',
    removeQuestion: 'Supprimer cette lecture de la liste ? Votre propre fichier reste intact.',
    removeYes: 'Supprimer la lecture',
  },

  reading: {
    heading: 'Votre lecture',
    impression: 'Conclusion',
    reader: 'Votre nom',
    isRead: 'J’ai lu tout l’enregistrement',
    next: 'Prochain enregistrement non lu',
  },

  outputs: {
    report: 'Compte rendu',
    running: 'Le compte rendu est en préparation. Vous pouvez lire les tracés en attendant.',
    ready:
      'Le compte rendu est prêt. Il commence par votre lecture, et ses tracés suivent le montage et les filtres ci-dessus.',
    open: 'Ouvrir pour lire ou imprimer',
    save: 'Enregistrer le compte rendu',
    blocked:
      'le navigateur a refusé d’ouvrir un onglet. Autorisez les fenêtres surgissantes, ou enregistrez le compte rendu',
    labels: 'Annotations, pour d’autres logiciels et pour l’apprentissage',
    labelsHint: 'Tout ce que vous n’avez pas confirmé ou marqué comme crise est annoté sans crise.',
    unjudged: (events, first) =>
      `Confirmez ou rejetez ${events === 1 ? 'l’alarme ou l’annotation' : `${events} alarmes ou annotations, la première`} à ${first}.`,
    endless: (at) => `Indiquez la fin de la crise qui commence à ${at}.`,
    unread: 'Cochez la case indiquant que vous avez lu tout l’enregistrement.',
    edf: 'Enregistrer en EDF+',
    tsv: 'Enregistrer les événements SzCORE',
    fullNotes:
      'Afficher les annotations du fichier en entier, même si elles peuvent nommer quelqu’un',
    anonymise: 'Retirer de l’EDF+ les noms, la date et tout texte libre',
    changed: 'La copie diffère du fichier sur ces points (en anglais).',
  },

  viewer: {
    heading: 'Tracés',
    opening: 'Ouverture de l’enregistrement',
    keys: 'Sélectionnez les tracés pour utiliser le clavier : ← → une page, avec Maj une seconde · N, P événement suivant et précédent · C confirmer · X rejeter · R règle · 1 à 5 marquer · M montage · ↑ ↓ amplitude · + − zoom · Début, Fin',
    page: (from, to) => `EEG de ${from} à ${to}`,
    withClock: (page, time) => `${page}, heure ${time}`,
    filters: (lowHz, highHz, notchHz) =>
      `Les tracés sont filtrés à ${decimal(lowHz)}–${decimal(highHz)} Hz, ${notchHz === null ? 'sans filtre secteur' : `avec filtre secteur à ${notchHz} Hz`}, négatif vers le haut.`,
    smallEcg: 'L’ECG est tracé au dixième de son amplitude.',
    leftOut: (channels) =>
      `Ce montage omet ${channels.length > MOST_LEFT_OUT ? `${channels.length} voies` : list(channels)}.`,
    position: 'Position dans l’enregistrement',
    earlier: 'Reculer',
    later: 'Avancer',
    previous: 'Événement précédent',
    next: 'Événement suivant',
    montage: 'Montage',
    montages: {
      bipolar: 'Bipolaire longitudinal',
      transverse: 'Bipolaire transverse',
      average: 'Référence moyenne',
      ears: 'Référence auriculaire',
      vertex: 'Référence Cz',
      recorded: 'Tel qu’enregistré',
    },
    length: 'Page',
    seconds: (seconds) => `${decimal(seconds)} s`,
    size: 'Entre les tracés',
    microvolts: (microvolts) => `${decimal(microvolts)} µV`,
    lowFilter: 'Passe-haut',
    highFilter: 'Passe-bas',
    hertz: (hz) => `${decimal(hz)} Hz`,
    notch: 'Filtre secteur',
    notchHz: (hz) => (hz === null ? 'Aucun' : `${hz} Hz`),
    others: 'EOG, EMG, ECG, SLI',
    unaveraged: 'Exclure de la moyenne',
    goTo: 'Aller à',
  },

  events: {
    heading: 'Événements',
    chosen: 'L’événement choisi',
    shown: {
      all: 'Tous les types',
      seizure: 'Crises possibles',
      'spike-wave': 'Pointes-ondes',
      'sharp-transient': 'Éléments pointus',
      lone: 'Tous, avec les détections isolées (souvent fausses)',
    },
    kinds: {
      seizure: 'Crise',
      'spike-wave': 'Pointes-ondes',
      'sharp-transient': 'Élément pointu',
      artifact: 'Artéfact',
      other: 'Autre',
    },
    alarm: 'Alarme',
    note: 'Crise annotée',
    detection: 'Détection',
    verdicts: {
      open: 'Sans avis',
      confirmed: 'Confirmé',
      rejected: 'Rejeté',
      marked: 'Votre marque',
    },
    title: (name, at, seconds) => `${name} à ${at}${seconds >= 1 ? `, ${lasting(seconds)}` : ''}`,
    byAlarm: 'L’alarme l’a trouvé, et a pu se déclencher en retard.',
    byNote: 'Une annotation du fichier évoque ici une crise.',
    burst: (hz, microvolts, channels) =>
      `La bouffée est à ${decimal(hz, 1)} Hz et atteint ${Math.round(microvolts)} µV. Voir ${list(channels)}.`,
    transient: (criteria, microvolts, channels) =>
      `Il remplit ${criteria} des six critères de l’IFCN et atteint ${Math.round(microvolts)} µV. Voir ${list(channels)}.`,
    confirm: 'Confirmer',
    reject: 'Rejeter',
    removeMark: 'Retirer la marque',
    putBack: (at) => `Annuler le retrait à ${at}`,
    startAtRuler: 'Début à la règle',
    endAtRuler: 'Fin à la règle',
    needsEnd: 'Indiquez sa fin, pour qu’il puisse servir d’annotation.',
    noteField: 'Remarque',
    judged: (judged, all) => `Vous en avez jugé ${judged} sur ${all}.`,
    searching: 'La recherche d’autres événements est en cours.',
    none: 'Aucun n’a été trouvé, ce qui n’exclut rien.',
  },

  ruler: {
    heading: 'Règle',
    hint: 'Faites glisser le long d’un tracé pour le mesurer, ou pour marquer un événement.',
    place: 'Placer la règle',
    remove: 'Retirer la règle',
    at: (time) => `La règle est à ${time}.`,
    wave: (seconds, hz) =>
      `Elle couvre ${Math.round(1000 * seconds)} ms, soit une onde de ${decimal(hz, 1)} Hz.`,
    length: (seconds) => `Elle couvre ${decimal(seconds, 1)} s.`,
    height: (channel, microvolts) =>
      `${channel} mesure ${Math.round(microvolts)} µV crête à crête.`,
    rhythm: (hz) => `Sa fréquence dominante est de ${decimal(hz, 1)} Hz.`,
    markAs: 'Marquer comme',
    type: 'La régler au clavier',
    channel: 'Voie',
  },

  span: {
    start: 'Début',
    end: 'Fin',
    exactTime: (seconds) => exactTime(seconds).replace('.', ','),
    wrong: (last) => `Saisissez un temps de 0:00:00 à ${last}.`,
  },
};
