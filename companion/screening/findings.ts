import { EPOCH_SECONDS } from '../../firmware/kernels/screening/layout.js';
import type { Ages } from './age.js';
import type { ScreeningRule } from './model.js';

export type Verdict = 'epilepsy-like' | 'healthy-like' | 'inconclusive';
export type Doubt =
  'missing-montage' | 'too-little-signal' | 'unfamiliar-signal' | 'no-model' | 'age' | 'drowsiness';

/** What the band and the floating-point pipeline each find, before it is put into words. */
export interface Findings {
  readonly score: number | null;
  readonly threshold: number;
  /** Epochs of all channels, one count for each condition. */
  readonly epochCounts: ArrayLike<number>;
  readonly rhythmHz?: number | null;
  readonly doubt?: {
    readonly kind: Doubt;
    /** The cause, in English. */
    readonly detail?: string;
    /** The channels that cannot be formed. */
    readonly absent?: readonly string[];
    /** The recording's, where it is too low. */
    readonly rateHz?: number;
    /** The one that lies outside its familiar range. */
    readonly feature?: string;
  };
  readonly ageYears?: number;

  readonly model: string;
  readonly channels: readonly string[];
  readonly rule: ScreeningRule;
  readonly isPortable: boolean;
  readonly ages?: Ages;
  readonly caveat?: string;
}

/** The part of them that a reason is worded from. */
export type Grounds = Omit<Findings, 'score' | 'threshold' | 'model' | 'rule'>;

/** As the mean over the channels. Counts from the first release lack the last condition. */
export const secondsIn = ({ epochCounts, channels }: Grounds, condition: number): number =>
  ((epochCounts[condition] || 0) * EPOCH_SECONDS) / Math.max(channels.length, 1);

/** The kernel gives 0 where no rhythm stands out, and otherwise hertz in Q8. */
export const rhythmInHz = (word: number): number | null => (word > 0 ? word / 256 : null);
