// Every word of the clinician's view. The report's own are in companion/report.
import { counted, elapsed, lasting, percent } from '../../report/format.js';

export const MOST_LEFT_OUT = 12;
const list = (names: readonly string[]): string => names.join(', ');

/** It is typed back in, with a point or a comma. */
export const exactTime = (seconds: number): string =>
  `${elapsed(seconds)}.${String(Math.floor(100 * seconds + 1e-4) % 100).padStart(2, '0')}`;

export const text = {
  heading: 'Review recordings',
  privacy: 'They are analysed on this device, and nothing is sent anywhere.',
  research:
    'Vigil is a research device. It says which recordings to read first and where to look. It does not diagnose.',
  drop: 'Drop EDF, BDF, Nihon Kohden, BrainVision or CSV files here, or a folder of them.',
  chooseFiles: 'Choose files',
  chooseFolder: 'Choose a folder',
  skipped: (files: number) =>
    `Passed over, as not named like a recording: ${counted(files, 'file')}.`,
  unreadableDrop: (name: string) => `${name} could not be read.`,

  list: {
    heading: 'Read first',
    order:
      'Recordings with an alarm, a note of a seizure or spike-wave come first. The background orders the rest: epilepsy-like, inconclusive and healthy-like. Healthy-like does not rule out epilepsy. The score is no probability.',
    progress: (done: number, all: number) => `Analysed ${done} of ${all}.`,
    done: (ranked: number, others: number) =>
      `${counted(ranked, 'recording')} ranked${others > 0 ? `, ${others} not analysed` : ''}.`,
    analysing: (name: string) => `Analysing ${name}`,
    read: 'Already read',
    isRead: 'Read',
    isBegun: 'Partly read',
    readOn: (when: string, reader: string) =>
      reader ? `Read by ${reader} on ${when}.` : `Read on ${when}.`,
    lacksFile: 'Choose its file again to see the traces.',
    lasting,
    verdicts: {
      'epilepsy-like': 'Epilepsy-like',
      'healthy-like': 'Healthy-like',
      inconclusive: 'Inconclusive',
    },
    score: (score: number) => `score ${score.toFixed(2)}`,
    alarms: (alarms: number) => counted(alarms, 'alarm'),
    bursts: (bursts: number) => counted(bursts, 'spike-wave burst'),
    noAlarm: 'No alarm',
    watched: (share: number) => `The alarm watched only ${percent(share)}`,
    unwatched: 'The alarm could not watch it',
    noted: 'Seizure noted in the file',
    warnings: (warnings: number) => counted(warnings, 'warning'),
    failed: 'Not analysed',
  },

  question: {
    heading: (name: string) => `More is needed to read ${name}`,
    rate: 'Sampling rate, in Hz',
    unit: 'Unit of the samples',
    choose: 'Choose…',
    units: { uV: 'Microvolts (µV)', mV: 'Millivolts (mV)', V: 'Volts (V)', nV: 'Nanovolts (nV)' },
    scale: 'Multiply the samples by',
    scaleHint: (likely: number) =>
      `The EEG is far smaller or larger than a scalp gives, so the file's unit is probably wrong. ${likely} would make it usual. Enter 1 to leave it as it is.`,
    encoding: 'Language of the notes and labels',
    encodings: {
      'windows-1252': 'Western European',
      'windows-1250': 'Central European',
      'windows-1251': 'Cyrillic',
      'windows-1253': 'Greek',
      'windows-1254': 'Turkish',
      'windows-1255': 'Hebrew',
      'windows-1256': 'Arabic or Persian',
      'windows-1257': 'Baltic',
      'windows-1258': 'Vietnamese',
      'windows-874': 'Thai',
      shift_jis: 'Japanese',
      gbk: 'Simplified Chinese',
      big5: 'Traditional Chinese',
      'euc-kr': 'Korean',
    },
    channelNames: 'Channel names',
    namesHint: (signals: number | undefined) =>
      `${signals === undefined ? 'One' : `${counted(signals, 'name')}, one`} for each column of samples, with commas between: F7-T7, F8-T8. Without names there is no screening and no head map.`,
    truncated: 'The file is cut off. What remains of it can be read.',
    forAll: (files: number) =>
      `Use this for ${counted(files, 'other file')} with the same question`,
    submit: 'Analyse',
    skip: 'Skip',
    skipped: 'It was skipped, as more is needed to read it.',
  },

  keeping: {
    heading: 'Keeping the list',
    keepList: 'Keep the list and my readings on this device',
    keepListHint: 'Anyone who uses this browser could see the files’ names and what you wrote.',
    keepCopies: 'Keep copies of the recordings too',
    keepCopiesHint: 'They then open without being chosen again. They may name their patients.',
    unsaved: 'Nothing is stored. Closing or reloading the page forgets the list and your readings.',
    saving: 'Saving…',
    saved: 'Everything is saved on this device.',
    fault: (reason: string) =>
      `Export a backup before you close the page. The list is not being stored: ${reason}`,
    copyFault: (reason: string) =>
      `A recording’s file will have to be chosen again, as its copy could not be stored: ${reason}`,
    damaged: (records: number) =>
      `Damage was found in ${counted(records, 'stored reading')}, now set aside.`,
    newer: 'the stored list is from a newer Vigil',
    exportCsv: 'Export a spreadsheet',
    exportBackup: 'Export a backup',
    restore: 'Restore a backup',
    restored: (taken: number, left: number) =>
      `${counted(taken, 'recording')} restored.${left > 0 ? ` Left unchanged, as already read here: ${left}.` : ''}`,
    notBackup: 'this file is no backup of the list',
    newerBackup: 'this backup is from a newer Vigil',
    damagedBackup: 'this backup is damaged',
    wipe: 'Wipe the list',
    wipeQuestion:
      'Delete the list, every reading and every stored copy from this browser? Your own files are not touched.',
    wipeYes: 'Wipe everything',
  },

  recording: {
    back: 'All recordings',
    screening: 'Screening',
    limits: (limits: number) => `What could not be done, or was assumed (${limits})`,
    technical: 'Technical:',
    lacksFile:
      'Your reading is here, but the recording is not. Choose its file or its folder again, under the same name.',
    remove: 'Take it off the list',
    removeQuestion: 'Delete this reading from the list? Your own file is not touched.',
    removeYes: 'Delete the reading',
  },

  reading: {
    heading: 'Your reading',
    impression: 'Impression',
    reader: 'Your name',
    isRead: 'I have read the whole recording',
    next: 'Next unread recording',
  },

  outputs: {
    report: 'Report',
    running: 'The report is being made. The traces can be read meanwhile.',
    ready:
      'The report is ready. It begins with your reading, and draws the traces in the montage and filters above.',
    open: 'Open to read or print',
    save: 'Save the report',
    blocked: 'the browser would not open a new tab. Allow pop-ups, or save the report',
    labels: 'Labels, for other programs and for training',
    labelsHint:
      'All that you have not confirmed or marked as a seizure is labelled free of seizures.',
    unjudged: (events: number, first: string) =>
      `Confirm or reject ${events === 1 ? 'the alarm or note' : `${events} alarms or notes, the first`} at ${first}.`,
    endless: (at: string) => `Give the seizure at ${at} an end.`,
    unread: 'Tick that you have read the whole recording.',
    edf: 'Save as EDF+',
    tsv: 'Save SzCORE events',
    fullNotes: 'Show the file’s notes in full, though they may name someone',
    anonymise: 'Leave names, the date and all free text out of the EDF+',
    changed: 'The copy differs from the file in these ways.',
  },

  viewer: {
    heading: 'Traces',
    opening: 'Opening the recording',
    keys: 'Select the traces to use keys: ← → a page, with Shift a second · N, P next and previous event · C confirm · X reject · R ruler · 1 to 5 mark · M montage · ↑ ↓ size · + − zoom · Home, End',
    page: (from: string, to: string) => `EEG from ${from} to ${to}`,
    withClock: (page: string, time: string) => `${page}, clock ${time}`,
    filters: (lowHz: number, highHz: number, notchHz: number | null) =>
      `The traces are filtered to ${lowHz}–${highHz} Hz with ${notchHz === null ? 'no notch' : `a ${notchHz} Hz notch`}, and negative is up.`,
    smallEcg: 'The ECG is drawn at a tenth of its size.',
    leftOut: (channels: readonly string[]) =>
      channels.length > MOST_LEFT_OUT
        ? `This montage leaves out ${channels.length} channels.`
        : `This montage leaves out ${list(channels)}.`,
    position: 'Position in the recording',
    earlier: 'Earlier',
    later: 'Later',
    previous: 'Previous event',
    next: 'Next event',
    montage: 'Montage',
    montages: {
      bipolar: 'Longitudinal bipolar',
      transverse: 'Transverse bipolar',
      average: 'Average reference',
      ears: 'Ear reference',
      vertex: 'Cz reference',
      recorded: 'As recorded',
    },
    length: 'Page',
    seconds: (seconds: number) => `${seconds} s`,
    size: 'Between traces',
    microvolts: (microvolts: number) => `${microvolts} µV`,
    lowFilter: 'Low filter',
    highFilter: 'High filter',
    hertz: (hz: number) => `${hz} Hz`,
    notch: 'Notch',
    notchHz: (hz: number | null) => (hz === null ? 'Off' : `${hz} Hz`),
    others: 'EOG, EMG, ECG, photic',
    unaveraged: 'Leave out of the average',
    goTo: 'Go to',
  },

  events: {
    heading: 'Events',
    chosen: 'The chosen event',
    shown: {
      all: 'All kinds',
      seizure: 'Possible seizures',
      'spike-wave': 'Spike-wave',
      'sharp-transient': 'Sharp transients',
      lone: 'All, with lone detections (mostly false)',
    },
    kinds: {
      seizure: 'Seizure',
      'spike-wave': 'Spike-wave',
      'sharp-transient': 'Sharp transient',
      artifact: 'Artifact',
      other: 'Other',
    },
    alarm: 'Alarm',
    note: 'Noted seizure',
    detection: 'Detection',
    verdicts: {
      open: 'Not judged',
      confirmed: 'Confirmed',
      rejected: 'Rejected',
      marked: 'Your mark',
    },
    title: (name: string, at: string, seconds: number) =>
      `${name} at ${at}${seconds >= 1 ? `, ${lasting(seconds)}` : ''}`,
    byAlarm: 'The alarm found it, and may have begun late.',
    byNote: 'A note in the file speaks of a seizure here.',
    burst: (hz: number, microvolts: number, channels: readonly string[]) =>
      `It runs at ${hz.toFixed(1)} Hz and reaches ${Math.round(microvolts)} µV. See ${list(channels)}.`,
    transient: (criteria: number, microvolts: number, channels: readonly string[]) =>
      `It meets ${criteria} of the IFCN’s six criteria and reaches ${Math.round(microvolts)} µV. See ${list(channels)}.`,
    confirm: 'Confirm',
    reject: 'Reject',
    removeMark: 'Remove the mark',
    putBack: (at: string) => `Undo the removal at ${at}`,
    startAtRuler: 'Start at the ruler',
    endAtRuler: 'End at the ruler',
    needsEnd: 'Give it an end, so that it can serve as a label.',
    noteField: 'Note',
    judged: (judged: number, all: number) => `You have judged ${judged} of ${all}.`,
    searching: 'The search for more is still running.',
    none: 'None was found, which rules nothing out.',
  },

  ruler: {
    heading: 'Ruler',
    hint: 'Drag along a trace to measure it, or to mark an event.',
    place: 'Place the ruler',
    remove: 'Remove the ruler',
    at: (time: string) => `The ruler is at ${time}.`,
    wave: (seconds: number, hz: number) =>
      `It spans ${Math.round(1000 * seconds)} ms, or one wave of ${hz.toFixed(1)} Hz.`,
    length: (seconds: number) => `It spans ${seconds.toFixed(1)} s.`,
    height: (channel: string, microvolts: number) =>
      `${channel} is ${Math.round(microvolts)} µV from peak to peak.`,
    rhythm: (hz: number) => `Its strongest frequency is ${hz.toFixed(1)} Hz.`,
    markAs: 'Mark as',
    type: 'Set it by typing',
    channel: 'Channel',
  },

  span: {
    start: 'Start',
    end: 'End',
    exactTime,
    wrong: (last: string) => `Type a time from 0:00:00 to ${last}.`,
  },
};
