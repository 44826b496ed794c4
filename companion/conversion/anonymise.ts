// Any free text may name someone, so only what is known to be harmless is kept.
import { eventKindOf } from '../labels/events.js';
import { LABEL_TEXTS } from '../labels/from-annotations.js';
import { mayMeanSeizure } from '../labels/notes/meaning.js';
import { type Patient, withoutNames } from '../labels/notes/names.js';
import { signalKind, SITE } from '../recording/channel-labels.js';
import { PADDING_TEXT } from '../recording/padding.js';
import { isOtherUnit, microvoltsPerUnit } from '../recording/units.js';
import type { EdfSignal } from '../recording/edf/plan.js';

/** EDF+'s own sign for what is withheld. */
const WITHHELD = 'X';

/** Other letters before a number may be a name or initials, as in `Ann1`. */
const ELECTRODE = `${SITE}(${SITE})?|([a-z]|sp|pg|cb|cs|bn|bp)\\d{1,3}`;
const SIGNAL_WORDS =
  'e[eckomx]g|[hvi]eog|ergo|pol|e|spo2|sao2|etco2|ch|chan|channel|signal|ref|le|ar|avg?|car|loc|roc|l|r|left|right|horizontal|vertical|' +
  'chin|submental|leg|chest|thorax|abdomen|resp|oro|nasal|flow|airflow|snore|pleth|pulse|hr|temp|' +
  'body|rectal|photic|status|trigger|stim|event|marker|aux|dc|acc|accel|gyro|[xyz]';
/** Words may run together, as in `ChinEMG`, and be numbered. */
const LABEL_WORD = new RegExp(`^(${ELECTRODE}|(${SIGNAL_WORDS})?(e[eckom]g)?\\d{0,3})$`, 'i');
const FILTER = /\b(HP|LP|N|Notch) ?: ?(DC|\d{1,5}([.,]\d+)? ?(k?Hz|s))/gi;

/** A contact of a depth electrode, a strip or a grid: `LAH1`, `RAmy02` or `TP'3`. */
const CONTACT = /(?<![\p{L}\d])([A-Z]{2}[A-Za-z]{0,3}|[A-Z])['’]?\d{1,3}(?![\p{L}\d])/gu;
/** A side, perhaps a direction, and a part of the brain. */
const ANATOMICAL = /^[LR][AMPSL]?(A|AMY?|H|HC|HIP|H[HBT]|T|TP|F|OF|P|O|C|CG|I|INS|EC|PHG|TH|G)D?$/;
/** Other letters name an electrode only if it has so many contacts. A person has one number. */
const LEAST_CONTACTS = 4;
const WORD = /[\p{L}\p{M}\p{N}]+(?:['’]\d+)?/gu;

/** The contacts in these labels whose letters are an electrode's, and not the patient's. */
function contactsIn(labels: readonly string[], patient: Patient): Set<string> {
  const byElectrode = new Map<string, Set<string>>();
  for (const [contact, letters] of labels.flatMap((label) => [...label.matchAll(CONTACT)])) {
    byElectrode.set(letters, (byElectrode.get(letters) ?? new Set<string>()).add(contact));
  }
  return new Set(
    [...byElectrode].flatMap(([letters, contacts]) => {
      const isElectrode = ANATOMICAL.test(letters) || contacts.size >= LEAST_CONTACTS;
      return isElectrode && withoutNames(letters, patient) === letters ? [...contacts] : [];
    }),
  );
}

export function anonymousSignals<Signal extends EdfSignal>(
  signals: readonly Signal[],
  patient: Patient,
): Signal[] {
  const contacts = contactsIn(
    signals.map(({ label }) => label),
    patient,
  );
  const isKnown = (unit: string): boolean =>
    unit === '' || microvoltsPerUnit(unit) !== undefined || isOtherUnit(unit);
  return signals.map((signal) => ({
    ...signal,
    label: anonymousLabel(signal.label, contacts),
    unit: isKnown(signal.unit) ? signal.unit : WITHHELD,
    transducer: '',
    prefiltering: signal.prefiltering?.match(FILTER)?.join(' '),
  }));
}

function anonymousLabel(label: string, contacts: ReadonlySet<string>): string {
  // Several numbers may be a date.
  const keepsNumbers = (label.match(WORD) ?? []).filter((word) => /^\d+$/.test(word)).length < 2;
  const kept = label.replace(WORD, (word) =>
    contacts.has(word) || (LABEL_WORD.test(word) && (keepsNumbers || /\D/.test(word)))
      ? word
      : WITHHELD,
  );
  // What was plainly not EEG must not come to be analysed as EEG.
  return signalKind(label) === 'other' && signalKind(kept) !== 'other' ? `AUX ${kept}` : kept;
}

/** What may stand for an annotation's text. Undefined if nothing may. */
export function anonymousText(text: string): string | undefined {
  const kind = eventKindOf(text);
  if (kind) return LABEL_TEXTS[kind];
  if (text === PADDING_TEXT || /^\d{1,3}$/.test(text)) return text;
  // Without it, a recording whose only label is `bckg` would pass for one free of seizures.
  return mayMeanSeizure(text) ? 'note about a seizure' : undefined;
}
