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

/** The positions of the 10-20, 10-10 and 10-5 systems, with the ears and mastoids. */
export const SITE =
  '(?:(?:FP|AF[FP]?|F{1,2}[CT]?|FCC|FTT|C{1,2}P?|CPP|T{1,2}P?|TPP|P{1,2}O?|POO|OI?|[IN])(?:Z|10H?|[1-9]H?)|[AM][12])';
const REFERENCE = '(?:REF\\d*|LE|AR|AA?V[EG]?|RF|CAR|CS2|G2|A1A2|M1M2|[AM][12])';
const EEG_WORD = 'EEG|ЭЭГ|ЕЕГ|脑电|腦電|脳波|뇌파';
const IS_SITE = new RegExp(`^${SITE}$`);
const RUN_TOGETHER = new RegExp(`^(?:${EEG_WORD}|POL)?(${SITE})(${SITE}|${REFERENCE})?(?:EEG)?$`);
const COMMON_REFERENCE = new RegExp(`^${REFERENCE}?$`);

const EEG_PREFIX = new RegExp(`^(${EEG_WORD})[\\s_:.-]*`);
/** Nihon Kohden's mark for an input that is measured against the system's reference. */
const POL_PREFIX = /^POL[\s_:.-]+/;
/** What stands before a hyphen without being an electrode. A1 and A2 are the ears. */
const INPUT_NAME =
  /^((EEG|CH|CHAN|CHANNEL|INPUT|AMP|BIP?|BP|POLY|MONO|SCALP)\d*|(E|EXG)?\d+|A([3-9]|\d\d+))$/;
const DECORATION = new RegExp(`^(${EEG_WORD}|POL|RAW|BIP?|VS|[UΜM]V|\\d+)$`);
const ELECTRODE_SHAPE = /^([A-Z]{1,2}Z|[A-Z]{1,3}\d{1,3}H?)$/;
/** An amplifier's spare input may hold anything. */
const SPARE_INPUT = /^X\d+$/;
/** Sites get typed on a Cyrillic or Greek keyboard. */
const [LOOKALIKES, LATIN] = ['АСМОРТΑΟΡΤΖ', 'ACMOPTAOPTZ'];

// The first kind counts anywhere in a label (`LEOG`, `ChinEMG`), the second only as a whole word.
const OTHER_SIGNAL_PART =
  /E[CKOM]G|STATUS|TRIG|MARKER|EVENT|ANNOT|PHOTIC|RESP|FLOW|THORA|ABDO|SNOR|PLETH|S[AP]O2|TEMP(?!ORAL)|GYRO|ACCEL|BATTERY|COUNTER|DUMMY|INTERPOLATED|RAWCQ|IMPED|QUALITY|Э[КОМ]Г|\$/;
const OTHER_SIGNAL_WORD =
  /(^|[^A-Z])(LOC|ROC|CHIN|LEG|CHEST|PULSE|HR|VNS|STIM?|DC|AUX|ACC|ERGO|GSR|[CE]Q|IMP|SAT|P?CO2|FIO2|TTL|DIN|MIC|POW|DELTA|THETA|ALPHA|BETA|GAMMA)($|[^A-Z])/;

function siteOrWord(word: string): string {
  const latin = word.replace(/[^ -~]/g, (letter) => LATIN[LOOKALIKES.indexOf(letter)] ?? letter);
  return IS_SITE.test(latin) ? (RENAMED.get(latin) ?? latin) : word;
}

const wordsOf = (part: string): string[] => (part.match(/[\p{L}\d$]+/gu) ?? []).map(siteOrWord);
const joined = (part: string): string => siteOrWord(part.replace(/[\s.]/g, ''));

/** A site without what a vendor puts before it, and then whatever follows it as its reference. */
function namesIn(part: string): string[] {
  const words = wordsOf(part).flatMap(
    (word) => RUN_TOGETHER.exec(word)?.slice(1).filter(Boolean).map(siteOrWord) ?? word,
  );
  // Among other words, A1 is as likely the number of an input as an ear.
  const at = words.findIndex((word) => IS_SITE.test(word) && !COMMON_REFERENCE.test(word));
  if (at < 0) return [joined(part)];
  // `T7 (T3)` gives one site both its names.
  const rest = words.slice(at + 1).filter((word) => !DECORATION.test(word) && word !== words[at]);
  return rest.length > 0 ? [words[at], rest.join('')] : [words[at]];
}

function referenceIn(part: string): string {
  const names = namesIn(part);
  if (names.length === 1 && IS_SITE.test(names[0])) return names[0];
  // The number in `Ref 2` is part of its name.
  const isName = (word: string, index: number): boolean =>
    !DECORATION.test(word) || (index < 2 && /^\d/.test(word));
  return joined(wordsOf(part).filter(isName).join(''));
}

const upperCase = (label: string): string => label.normalize('NFKC').trim().toUpperCase();

/** The parts between hyphens, and apart from them the name of an input, as in `Ch3-Fz`. */
function partsOf(label: string): { input: string; parts: string[] } {
  const parts = upperCase(label)
    .replace(EEG_PREFIX, '')
    .replace(POL_PREFIX, '')
    .replace(/(?<=.-)([AM]1)-([AM]2)$/, '$1$2')
    .split(/[:\p{Pd}−]+/u);
  // `01-A1` is more likely O1 with a zero than the first channel, A1.
  const startsWithInput =
    parts.length > 1 &&
    INPUT_NAME.test(joined(parts[0])) &&
    !COMMON_REFERENCE.test(joined(parts[1])) &&
    IS_SITE.test(namesIn(parts[1])[0]);
  return startsWithInput ? { input: parts[0], parts: parts.slice(1) } : { input: '', parts };
}

/** `E5-Cz` may be Cz on input 5, or electrode 5 against Cz. So it never repeats `E6-Cz`. */
export const inputNameIn = (label: string): string => partsOf(label).input;

/** Undefined where the label names no electrode, or more than two. */
export function parseElectrodes(label: string): Electrodes | undefined {
  const { parts } = partsOf(label);
  const names = [...namesIn(parts[0]), ...parts.slice(1).map(referenceIn)];
  // Some tools number the copies of a repeated label: T8-P8-0, T8-P8-1.
  if (names.length === 3 && /^\d+$/.test(names[2])) names.pop();

  const [active, reference = POL_PREFIX.test(upperCase(label)) ? 'REF' : UNNAMED_REFERENCE] = names;
  return active && names.length <= 2 ? { active, reference } : undefined;
}

/** Whether the label's first electrode is a standard position. */
export const namesSite = (label: string): boolean =>
  IS_SITE.test(parseElectrodes(label)?.active ?? '');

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
  const isElectrode =
    IS_SITE.test(active) || (ELECTRODE_SHAPE.test(active) && !SPARE_INPUT.test(active));
  return EEG_PREFIX.test(upper) || isElectrode ? 'eeg' : 'unknown';
}
