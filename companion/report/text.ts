// Every word of the report. To translate, supply another `ReportText`. Each sentence is whole, and
// takes plain values, so that a language can order and inflect it in its own way. Times of day and
// times since the start come already written, as `1:04:07`.
import type { UnwatchedReason } from '../detection/detector.js';
import type { Rhythm } from '../reading/background/rhythm.js';
import type { Activity, Description } from '../reading/describe.js';
import type { Place } from '../reading/place.js';
import type { TransientGroup } from '../reading/transients/find.js';
import type { Criterion } from '../reading/transients/shape.js';
import type { ViewingName } from '../reading/viewing-montages.js';
import type { Region } from '../reading/head.js';
import type { Screening } from '../screening/screen.js';
import { counted, lasting, percent } from './format.js';
import type { ReviewMethod } from './review-methods.js';
import type { Condition } from './quality.js';
import type { ReaderEvent } from './reader.js';
import { triageText } from './triage-text.js';

type Names = readonly string[];
type Shape = TransientGroup['shape'];

const list = (names: readonly (string | number)[]): string => names.join(', ');

const some = (count: number, noun: string): string =>
  count > 0 ? counted(count, noun) : `no ${noun}`;

function where({ side, lobe }: Place): string {
  if (lobe === null) return 'on channels whose place is unknown';
  if (side === null) return `in the ${lobe} region`;
  if (side === 'both') return `in the ${lobe} regions of both sides`;
  return side === 'midline' ? `at the ${lobe} midline` : `in the ${side} ${lobe} region`;
}

const SHAPES = { spike: 'spike', 'sharp-wave': 'sharp wave' };
const CRITERIA: Record<Criterion, string> = {
  pointed: 'a pointed peak',
  duration: 'a length unlike the background’s waves',
  asymmetry: 'unequal slopes',
  'slow-wave': 'a slow wave after it',
  disruption: 'a disturbed background',
  field: 'a field beyond one electrode',
};

export const english = {
  /** A BCP 47 tag. */
  language: 'en',
  lasting,
  percent,
  decimal: (value: number): string => value.toFixed(1),
  moment: (elapsed: string, clock: string | null): string =>
    clock === null ? elapsed : `${elapsed} (clock ${clock})`,

  heading: {
    title: 'EEG review',
    length: (seconds: number, gaps: number): string =>
      gaps > 0 ? `${lasting(seconds)}, with ${counted(gaps, 'gap')}` : lasting(seconds),
    start: (dateAndTime: string | null): string =>
      dateAndTime === null ? 'no start time' : `from ${dateAndTime} by the file’s clock`,
    signals: (count: number, highestHz: number): string =>
      `${counted(count, 'signal')} at up to ${highestHz} Hz`,
    age: (years: number | null): string =>
      years === null ? 'no age given, so an adult is assumed' : `age ${years}`,
    caution: (version: string): string =>
      `Made by Vigil ${version}, a research device, not a certified medical one. It says where to look, and is not a diagnosis.`,
  },

  summary: {
    alarms: (count: number): string => `${counted(count, 'alarm')} to review`,
    noted: 'The file notes a possible seizure',
    bursts: (count: number): string =>
      `${counted(count, 'burst')} of possible spike-wave to review`,
    others: (count: number): string => `No alarm, and ${counted(count, 'thing')} to look at`,
    nothing: 'No alarm, and no epileptiform candidate',
    allRejected: 'The reader rejected every candidate',
    confirmed: (count: number): string =>
      `The reader confirmed or marked ${counted(count, 'finding')}`,
    unwatched: 'The alarm could not watch this recording',
    partlyWatched: (share: number): string =>
      `No alarm, but only ${percent(share)} of the recording was watched`,
    sample: 'The cleanest page of the resting EEG is drawn below.',
    screening:
      'The background screens as epilepsy-like, which is no diagnosis. Judge its rhythm and any slowing by eye.',
    more: (count: number): string => `The tables below list ${counted(count, 'more event')}.`,
    caution:
      'Artifacts are raised too, and seizures and spikes are missed. An EEG with no finding does not rule out epilepsy.',
  },

  event: {
    title: (rank: number, moment: string): string => `Event ${rank}, at ${moment}`,
    name: (rank: number): string => `Event ${rank}`,
    alarm: (seconds: number): string =>
      `The alarm detects a possible seizure of ${lasting(seconds)}.`,
    noted: (words: string): string => `The file notes a possible seizure: “${words}”.`,
    convulsive: 'It looks convulsive, as it has lasting heavy muscle activity or jolts.',
    noAlarm: 'The alarm did not sound.',
    agreed: (methods: number, seconds: number): string =>
      `With no alarm, ${methods} research methods detect a change of ${lasting(seconds)}.`,
    lone: (seconds: number): string =>
      `One research method alone detects a change of ${lasting(seconds)}.`,
    strongest: ({ place, channel, hz, microvolts }: Activity): string =>
      `Its strongest rhythm lies ${where(place)}: about ${hz} Hz and ${microvolts} µV on ${channel}.`,
    largest: ({ place, channel, microvolts }: Activity): string =>
      `It is largest ${where(place)}: about ${microvolts} µV on ${channel}.`,
    opening: ({ place, hz }: Activity): string =>
      `In its first seconds, it lies ${where(place)}, at about ${hz} Hz.`,
    firstSign: (seconds: number): string => `The EEG begins to change ${lasting(seconds)} earlier.`,
    noBaseline: 'Too little was recorded before it to show how it began.',
    cutOff: 'The recording ends during it, so it may have lasted longer.',
    looks: {
      unchanged: 'The EEG is little larger than before it.',
      irregular: 'It has no steady rhythm, so it may be movement or muscle.',
      'one-electrode': 'It is confined to one electrode, which suggests an artifact.',
    } satisfies Partial<Record<Description['look'], string>>,
    start: 'The start, from before the first sign',
    next: 'Where it is detected',
    later: 'As it goes on',
    whole: 'The whole event, compressed',
    first: (seconds: number): string => `Its first ${lasting(seconds)}, compressed`,
  },

  settings: triageText.settings,

  events: {
    title: 'Possible seizures',
    columns: ['Event', 'Time', 'What is seen'],
    count: (all: number, listed: number, drawn: number): string =>
      `Of ${counted(all, 'event')}, this table lists ${listed}, and the report draws ${drawn}.`,
  },

  bursts: {
    title: 'Bursts of spike-wave',
    summary: (count: number, longestSeconds: number, hz: number): string =>
      count === 1
        ? `A burst of possible spike-wave at ${hz} Hz lasts ${longestSeconds.toFixed(1)} s.`
        : `There are ${count} bursts of possible spike-wave. The longest lasts ${longestSeconds.toFixed(1)} s, at ${hz} Hz.`,
    spread: (shown: number, all: number, largest: string): string =>
      `It shows on ${shown} of ${counted(all, 'channel')}, and is largest on ${largest}.`,
    columns: ['Time', 'Seconds', 'Hz', 'µV', 'Channels', 'Remarks'],
    inSeizure: 'It is part of a possible seizure.',
    example: (moment: string): string => `The burst at ${moment}`,
    more: (count: number): string => `The table leaves out ${counted(count, 'shorter burst')}.`,
  },

  transients: {
    title: 'Sharp transients',
    group: (count: number, shape: Shape, place: Place, electrodes: Names): string =>
      `${counted(count, `possible ${SHAPES[shape]}`)} ${count === 1 ? 'peaks' : 'peak'} ${where(place)} (${list(electrodes)}).`,
    criteria: (met: readonly Criterion[]): string =>
      `The clearest meets ${met.length} of the IFCN’s 6 criteria: ${list(met.map((name) => CRITERIA[name]))}.`,
    met: (count: number): string => `The clearest meets ${count} of the IFCN’s 6 criteria.`,
    vertex: 'Normal vertex waves of drowsiness look the same.',
    average: (count: number): string => `The average of ${count}`,
    times: (times: Names, more: number): string =>
      more > 0
        ? `They lie at ${list(times)}, and at ${counted(more, 'other time')}.`
        : `They lie at ${list(times)}.`,
    moreGroups: (count: number): string =>
      `The report leaves out ${counted(count, 'smaller group')}.`,
    caution:
      'These are candidates for the reader. Healthy people raise a few an hour, and it is not known how many true spikes are missed.',
  },

  background: {
    title: 'Background',
    basis: (seconds: number): string =>
      `It is measured on ${lasting(seconds)} of readable EEG at rest.`,
    tooShort: (leastSeconds: number): string =>
      `It cannot be described, as under ${lasting(leastSeconds)} are readable, at rest and clear of possible seizures.`,
    rows: {
      rhythm: 'Posterior rhythm',
      symmetry: 'Symmetry',
      reactivity: 'Reactivity',
      general: 'General slowing',
      focal: 'Focal slowing',
      sleep: 'Sleep',
      hyperventilation: 'Hyperventilation',
      photic: 'Photic stimulation',
      epileptiform: 'Epileptiform',
    },
    rhythm: ({ hz, microvolts }: Rhythm, channels: Names): string =>
      `There is a rhythm of ${hz.toFixed(1)} Hz and about ${microvolts} µV on ${list(channels)}.`,
    slowRhythm: ({ hz, normalFromHz }: Rhythm): string =>
      `At ${hz.toFixed(1)} Hz, the posterior rhythm is slower than the ${normalFromHz} Hz expected at this age. Drowsiness slows it too.`,
    noRhythm: (channels: Names): string =>
      `No rhythm stands out on ${list(channels)}. Open eyes or a poor contact can hide it.`,
    noPosterior: 'This montage cannot show it, as it has no electrode at the back of the head.',
    noisyPosterior: (channels: Names): string =>
      `It cannot be judged, as there is too little clean EEG on ${list(channels)}.`,
    notOccipital: 'There is no occipital electrode, so it may be underrated.',
    symmetry: {
      even: 'The two sides differ by less than half in size, and by no more than 1 Hz.',
      'lower-left':
        'The posterior rhythm is under half as large on the left. A poor contact or a nearby reference can do this.',
      'lower-right':
        'The posterior rhythm is under half as large on the right. A poor contact or a nearby reference can do this.',
      'slower-left': 'The posterior rhythm is over 1 Hz slower on the left.',
      'slower-right': 'The posterior rhythm is over 1 Hz slower on the right.',
      unknown: 'It cannot be judged without a clean channel on each side.',
    },
    reactive: 'The rhythm fades when the eyes are noted as open.',
    unreactive: 'The posterior rhythm does not fade when the eyes are noted as open.',
    reactivityUnknown: 'It cannot be judged, as the file does not note both open and closed eyes.',
    generalExcess: (share: number): string =>
      `There is general slowing: waves under 7.5 Hz hold ${percent(share)} of the power. Deep sleep and movement look the same.`,
    generalUsual: (share: number): string =>
      `Waves under 7.5 Hz hold ${percent(share)} of the power, as they can in healthy adults. Mild slowing is not ruled out.`,
    generalChild: (share: number): string =>
      `Waves under 7.5 Hz hold ${percent(share)} of the power. Vigil has no limit for a child.`,
    generalUnknown: 'It cannot be judged, as no channel is clean for long enough.',
    focal: (place: Place, share: number, channels: Names): string =>
      `There may be slowing ${where(place)} for ${percent(share)} of the time (${list(channels)}). Poor contacts can look the same.`,
    noFocal: 'Neither side is persistently slower than the other.',
    focalUnknown:
      'It cannot be judged, as too few clean channels have a counterpart on the other side.',
    sleep: (seconds: number, from: string): string =>
      `About ${lasting(seconds)} look like sleep with spindles, first at ${from}. They are left out of the measures above.`,
    noSleep: 'No sleep with spindles was found. Drowsiness is not told from waking.',
    notNoted: 'The file notes none.',
    breathing: (from: string, seconds: number): string =>
      `It is noted from ${from}, for ${lasting(seconds)}.`,
    buildUp: (growth: number, place: Place): string =>
      `Slow waves grow to ${growth} times their resting size, most ${where(place)}.`,
    noBuildUp: 'Slow waves do not build up.',
    buildUpUnknown: 'There is too little clean EEG, in it or at rest, to judge the response.',
    settled: 'They have settled a minute after the end.',
    unsettled: 'They persist a minute after the end.',
    driving: (hz: readonly number[]): string =>
      `The back of the head follows the flashes at ${list(hz)} Hz.`,
    noDriving: (hz: readonly number[]): string =>
      `No driving is seen at ${list(hz)} Hz, which can be normal.`,
    drivingUnknown:
      'Flashes are noted, but driving cannot be judged without their rates and a clean posterior channel.',
    provoked: (count: number): string =>
      `${counted(count, 'burst')} of possible spike-wave ${count === 1 ? 'falls' : 'fall'} within it.`,
    epileptiform: (bursts: number, transients: number): string =>
      `Outside possible seizures, the search raised ${some(bursts, 'burst')} of spike-wave and ${some(transients, 'sharp transient')}.`,
    sample: (moment: string): string => `The cleanest page at rest, from ${moment}`,
    slowingExample: (moment: string): string => `The slowing at its clearest, at ${moment}`,
  },

  screening: {
    title: ({ result }: Screening): string => `Screening: ${result}`,
    outranked:
      'This judges the background alone. The possible seizures or spike-wave above outrank it.',
    reason: ({ reason }: Screening): string => reason,
    score: (score: number, { threshold, model }: Screening): string =>
      `The model “${model}” scores ${score.toFixed(2)}, and calls ${threshold.toFixed(2)} or more epilepsy-like. The score is no probability.`,
  },

  reader: {
    title: 'The reader’s review',
    impression: 'Impression',
    by: (name: string): string => `Read by ${name}.`,
    unfinished: 'The reader has not yet read the whole recording.',
    columns: ['Time', 'Lasts', 'Finding', 'Verdict', 'Note'],
    kinds: {
      seizure: 'Seizure',
      'spike-wave': 'Spike-wave',
      'sharp-transient': 'Sharp transient',
      artifact: 'Artifact',
      other: 'Other',
    } satisfies Record<ReaderEvent['kind'], string>,
    verdicts: { confirmed: 'Confirmed', rejected: 'Rejected', marked: 'Marked by the reader' },
    said: {
      confirmed: 'The reader confirmed it.',
      rejected: 'The reader rejected it.',
      marked: 'The reader marked it.',
    },
    confirmedSome: (count: number): string => `The reader confirmed ${count} of them.`,
    rejectedSome: (count: number): string => `The reader rejected ${count} of them.`,
    alsoRejected: (count: number): string =>
      `The reader rejected ${counted(count, 'epileptiform candidate')} without a note.`,
    example: (kind: string, verdict: string, moment: string): string =>
      `${kind} at ${moment} · ${verdict}`,
  },

  limits: {
    title: 'What this recording cannot show',
    idle: (methods: Names): string => `None of the recording was judged by ${list(methods)}.`,
    unwatched: {
      'warming-up': (seconds: number): string =>
        `The alarm was not watching for ${lasting(seconds)} while it warmed up, and would miss a seizure then.`,
      'cannot-see': (seconds: number): string =>
        `The alarm was not watching for ${lasting(seconds)} when no channel was usable, and would miss a seizure then.`,
      'not-recorded': (seconds: number): string => `Nothing was recorded for ${lasting(seconds)}.`,
    } satisfies Record<UnwatchedReason, unknown>,
    narrow: (channels: Names): string =>
      `The alarm reads only ${list(channels)}, and would miss a seizure elsewhere.`,
    fewChannels: (count: number): string =>
      `With ${counted(count, 'channel')}, most of the head is unseen, and no finding can be placed with confidence.`,
    short:
      'It is shorter than the 20 minutes of a routine EEG, so rare discharges may not have occurred.',
    slowRate: (hz: number): string => `At ${hz} samples a second, spikes are blunted or lost.`,
    noEcg: 'There is no ECG, so a heartbeat is told from a spike only by its regular pace.',
    lacking: (pairs: Names): string => `The bipolar montage lacks ${list(pairs)}.`,
    leftOut: (channels: Names): string => `The traces and the reading leave out ${list(channels)}.`,
    faults: {
      flat: (channels: Names): string =>
        `These are flat or stuck for much of the time: ${list(channels)}.`,
      large: (channels: Names): string =>
        `These are very large for much of the time: ${list(channels)}.`,
      mains: (channels: Names): string =>
        `These are swamped by mains for much of the time: ${list(channels)}.`,
    },
    /** Over warnings that are in English in every report. */
    technical: 'Technical warnings',
    more: (count: number): string =>
      `There are ${count} more, which the command “vigil review” prints.`,
  },

  /** The readers’ and methods’ warnings that warnings.ts knows by their English. */
  warnings: {
    repeated: (channels: string): string =>
      `These repeat other channels, and are left out: ${channels}.`,
    unformed: (absent: string, used: string): string =>
      `The file cannot form ${absent}, so the methods that need it use ${used}.`,
    noUnit: (channel: string): string => `${channel} states no unit, so it is taken as microvolts.`,
    scale: (factor: string): string =>
      `The EEG is far smaller or larger than a scalp gives, so the file’s unit is probably wrong, and seizures may be missed. Read it again with its samples multiplied by ${factor} (--scale).`,
    doubtfulScale: (factor: string): string =>
      `The EEG is unusually small or large. That may be true, but if the file’s gain is wrong, read it again with its samples multiplied by ${factor} (--scale).`,
    cutOff: (present: string, promised: string): string =>
      `The file is cut off: it holds ${present} of its ${promised} data records.`,
    noStamps: (): string =>
      'The file may have gaps, but does not time them, so it is read as continuous.',
    noZone: (): string => 'The file gives no time zone, so its clock is in UTC.',
    codePage: (): string =>
      'The notes are read as Western European text. If their letters are wrong, a note of a seizure may be missed: give their language (--encoding).',
    withheld: (sign: string): string =>
      `In the file’s notes, ${sign} stands for words that may name someone. The app’s viewer and --full-notes show them.`,
    notesOutside: (count: string): string =>
      `Notes that lie outside the recording are left out: ${count}.`,
    unclean: (channel: string): string =>
      `${channel} has almost no clean signal, so screening rests on the other channels.`,
    slowForMethod: (method: string, hz: string): string =>
      `${method} is made for ${hz} Hz or more, and is less sure at this file’s rate.`,
    shortHistory: (seconds: string): string =>
      `As the recording is short, network compares with ${seconds} s of history, which gives more false detections.`,
    noHistory: (seconds: string): string =>
      `network needs ${seconds} s of unbroken history, and could not judge a stretch with less.`,
    fewForNetwork: (needed: string, present: string): string =>
      `network needs ${needed} channels and has ${present}, so its events are neither confirmed nor located.`,
    fewAtTimes: (needed: string): string =>
      `At times under ${needed} channels had a signal. There, network’s events are neither confirmed nor located.`,
    slowForNetwork: (hz: string): string =>
      `network needs a rate of ${hz} Hz to see high gamma, so its events are neither confirmed nor located.`,
    partOfGamma: (lowHz: string, highHz: string): string =>
      `At this file’s rate, network sees only part of ${lowHz}–${highHz} Hz.`,
    unplaced: (channels: string): string => `network has no one place on the head for ${channels}.`,
    fewPlaced: (needed: string): string =>
      `network cannot locate its events, as under ${needed} labels name places of the 10-20 system.`,
    bareRegions: (regions: string): string =>
      `network cannot find an origin in a region with under two channels: ${regions.replaceAll('-', ' ')}.`,
    doubtfulOrigin: (region: string): string =>
      `network’s origin in the ${region.replace('-', ' ')} region is in doubt, as that was already well connected at rest.`,
  },

  traces: {
    label: (from: string, to: string): string => `EEG from ${from} to ${to}`,
    montages: {
      bipolar: 'Longitudinal bipolar',
      transverse: 'Transverse bipolar',
      average: 'Average reference',
      ears: 'Ear reference',
      vertex: 'Cz reference',
      recorded: 'Channels as recorded',
    } satisfies Record<ViewingName, string>,
    unaveraged: (electrodes: Names): string => `The average leaves out ${list(electrodes)}.`,
    settings: (montage: string, lowHz: number, highHz: number, notchHz: number | null): string =>
      `${montage}, ${lowHz}–${highHz} Hz, ${notchHz === null ? 'no' : `${notchHz} Hz`} notch, negative up.`,
  },

  timeline: {
    title: 'The whole recording',
    label: 'Findings and spectrograms over the whole recording. The tables give the times.',
    caption:
      'Bars are widened where too short to see. Hatching is time that was not judged. A spectrogram is the mean over its channels, and grey where there is no signal.',
    /** Each has room for about 18 letters. */
    lanes: {
      event: 'Event',
      alarm: 'Alarm',
      bursts: 'Spike-wave',
      transients: 'Sharp transients',
      sleep: 'Sleep',
      notes: 'Notes in the file',
      reader: 'Reader',
      agreement: 'Agreement',
    },
    sides: { left: 'Left', right: 'Right', all: 'All channels' },
    axis: { elapsed: 'elapsed', clock: 'clock' },
  },

  quality: {
    title: 'Signal quality',
    label: 'The share of the time for which each channel is clean, and when it is not.',
    names: { flat: 'flat', large: 'large', mains: 'mains', muscle: 'muscle', clean: 'clean' },
    rules: {
      flat: (microvolts: number): string =>
        `Under ${microvolts} µV from peak to peak, or stuck for half the time.`,
      large: (microvolts: number): string => `Over ${microvolts} µV from peak to peak.`,
      mains: (microvolts: number): string => `Hum over ${microvolts} µV rms.`,
      muscle: (microvolts: number): string => `Over ${microvolts} µV rms at 30–45 Hz.`,
      clean: (): string => 'None of these.',
    } satisfies Record<Condition, unknown>,
    caption: (seconds: number): string =>
      `It is judged ${seconds} s at a time, unfiltered. A seizure can itself be large or full of muscle, and blinks count as clean.`,
  },

  notes: {
    title: 'Notes in the file',
    columns: ['Time', 'Lasts', 'Text'],
    more: (count: number): string => `The table leaves out ${counted(count, 'more note')}.`,
  },

  appendix: {
    title: 'Appendix: the research methods',
    caution:
      'These methods from published papers each raise many false detections, and one artifact can mislead them all. One that detects for much of the time adds little by agreeing.',
    label: 'Each method’s detections over the whole recording.',
    caption:
      'Agreement counts the methods that detect at the same moment. Hatching is time that a method did not judge.',
    columns: ['Method', 'Looks for', 'Channels', 'Judged', 'Detections', 'Time detecting'],
    about: {
      alarm: 'What the headband runs: a lasting, evolving rhythm above the background',
      network: 'Theta-alpha power, confirmed across channels (Mansouri et al.)',
      recurrence: 'Trees on recurrence networks, for 10 s on end (Ruiz Marín et al.)',
      consensus: 'Four detectors of change, all at once on one channel (Osorio et al.)',
      'power-complexity': 'Trees on band powers and entropies (Abou-Abbas et al.)',
    } satisfies Record<ReviewMethod, string>,
    others: 'Detections by these methods alone',
    verdictColumns: ['Method', 'Detects', 'Channels'],
    detects: (from: string, to: string): string => `From ${from} to ${to}.`,
    sounds: (at: string): string => `It sounds at ${at}.`,
    noDetection: 'No detection.',
    partlyJudged: 'It could not judge all of the event.',
  },

  network: {
    title: 'Network and origin',
    absent:
      'There is no head map, which needs eight live channels with 10-20 names, at 180 Hz or more.',
    sides: { left: 'L', right: 'R' },
    correlation: (at: string): string =>
      `The correlation network at ${at}. Larger discs have more theta-alpha power.`,
    distance: 'The distance network. Lines join channels with like spectra.',
    undetected: 'The network method did not detect this event, so it gives no origin.',
    widespread: 'Correlations are widespread, with no one origin.',
    origin: (region: Region): string =>
      `Correlations are strongest in the ${region.replace('-', ' ')} region (ringed).`,
    noOrigin: 'No one region holds the correlations.',
    doubt:
      'This origin is in doubt: the region was already well connected at rest, as muscle makes it.',
    caution:
      'On real EEG these maps and origins are unreliable. Do not localise or classify a seizure from them.',
  },

  recurrence: {
    title: 'Recurrence network',
    absent: 'There is no recurrence network, as the method could not run.',
    stages: { before: 'Before', during: 'During', after: 'After' },
    empty: 'Not recorded, or flat',
    degree: (at: string, degree: number): string =>
      `At ${at}, the mean degree is ${degree.toFixed(1)}.`,
    caption: (channel: string, seconds: number): string =>
      `Each ring is 0.39 s of ${channel}, unfiltered and clockwise from the top: the median of up to ${seconds} s. A line joins moments of like shape and size. Large or fast activity, of any cause, thins the lines.`,
  },
};

export type ReportText = typeof english;
