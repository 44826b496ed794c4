/** What a channel measures: `active` minus `reference`, both in one spelling. */
export interface Electrodes {
  readonly active: string;
  readonly reference: string;
}

/** The reference that all channels with a bare label, such as `Fz`, are taken to share. */
const UNNAMED_REFERENCE = '';

/** Four 10-20 positions were renamed by the 10-10 system. */
const RENAMED = new Map([
  ['T3', 'T7'],
  ['T4', 'T8'],
  ['T5', 'P7'],
  ['T6', 'P8'],
]);

const EEG_PREFIX = /^EEG[\s_:.-]*/;
const ELECTRODE_SHAPE = /^([A-Z]{1,2}Z|[A-Z]{1,3}\d{1,3}H?)$/;
const COMMON_REFERENCE = /^(|REF\d*|LE|AR|AVG?|CAR|CS2|G2|[AM][12])$/;

// The first kind counts anywhere in a label (`LEOG`, `ChinEMG`), the second only as a whole word.
const OTHER_SIGNAL_PART =
  /E[CKOM]G|STATUS|TRIG|MARKER|EVENT|ANNOT|PHOTIC|RESP|FLOW|THORA|ABDO|SNOR|PLETH|S[AP]O2|TEMP(?!ORAL)|GYRO|ACCEL|BATTERY|COUNTER|DUMMY/;
const OTHER_SIGNAL_WORD =
  /(^|[^A-Z])(LOC|ROC|CHIN|LEG|CHEST|PULSE|HR|VNS|STIM?|DC|AUX|ACC|ERGO|GSR|CQ)($|[^A-Z])/;

/** Undefined where the label names no electrode, or more than two. */
export function parseElectrodes(label: string): Electrodes | undefined {
  const names = label
    .trim()
    .toUpperCase()
    .replace(EEG_PREFIX, '')
    .split(/[-:]/)
    .map((part) => part.replace(/[\s.]/g, ''))
    .map((name) => RENAMED.get(name) ?? name);
  // Some tools number the copies of a repeated label: T8-P8-0, T8-P8-1.
  if (names.length === 3 && /^\d+$/.test(names[2])) names.pop();

  const [active, reference = UNNAMED_REFERENCE] = names;
  return active && names.length <= 2 ? { active, reference } : undefined;
}

/** The same for `F7-T7` and `EEG f7-t3`. */
export const channelKey = (label: string): string =>
  JSON.stringify(parseElectrodes(label) ?? label);

export const namesOneElectrode = ({ reference }: Electrodes): boolean =>
  reference === UNNAMED_REFERENCE;

export const isReferential = ({ reference }: Electrodes): boolean =>
  COMMON_REFERENCE.test(reference);

/** `unknown` is a label such as `Channel 1`, which says nothing either way. */
export function signalKind(label: string): 'eeg' | 'other' | 'unknown' {
  const upper = label.toUpperCase();
  const isDummy = !/\p{L}|^\d/u.test(label);
  if (isDummy || OTHER_SIGNAL_PART.test(upper) || OTHER_SIGNAL_WORD.test(upper)) return 'other';
  const active = parseElectrodes(label)?.active ?? '';
  return EEG_PREFIX.test(upper) || ELECTRODE_SHAPE.test(active) ? 'eeg' : 'unknown';
}
