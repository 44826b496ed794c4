// The order of a list of recordings. It loads no detector, so that the app's page stays small.
import type { Setting } from '../reading/periods.js';
import { reasonIn } from '../screening/reasons.js';
import { byPriority } from '../screening/result.js';
import type { Screening } from '../screening/screen.js';
import { text as screeningText } from '../screening/text.js';
import type { Span } from '../support/spans.js';
import { triageText } from './triage-text.js';

/** What outranks any background, the most pressing first. */
export const URGENT_KINDS = ['alarm', 'seizure-note', 'spike-wave'] as const;

export interface UrgentFinding extends Span {
  readonly kind: (typeof URGENT_KINDS)[number];
  /** What the notes say was going on, if it could explain the finding. */
  readonly during?: Setting;
}

interface Ranked {
  readonly urgent: readonly UrgentFinding[];
  readonly screening: Pick<Screening, 'result' | 'score'>;
}

export const urgentOf = ({ urgent }: Ranked, kind: UrgentFinding['kind']): UrgentFinding[] =>
  urgent.filter((finding) => finding.kind === kind);

/** For sorting. The background orders only those that have the same kinds of urgent finding. */
export function byUrgency(a: Ranked, b: Ranked): number {
  for (const kind of URGENT_KINDS) {
    const lead = Math.sign(urgentOf(b, kind).length) - Math.sign(urgentOf(a, kind).length);
    if (lead !== 0) return lead;
  }
  return byPriority(a.screening, b.screening);
}

/** What there is to say of each kind of urgent finding. */
export const urgentReasons = (triaged: Ranked): string[] =>
  URGENT_KINDS.flatMap((kind) => {
    const found = urgentOf(triaged, kind);
    if (found.length === 0) return [];
    const [{ onset, during }] = found;
    const sentence = triageText.urgent[kind](found.length, onset);
    return during ? `${sentence} ${triageText.settings[during]}` : sentence;
  });

/** Screening's reason. Beside an urgent finding, it says that it is about the background alone. */
export function backgroundReason(triaged: Ranked & { readonly screening: Screening }): string {
  const reason = reasonIn(screeningText, triaged.screening);
  return triaged.urgent.length > 0 ? triageText.background(reason) : reason;
}
