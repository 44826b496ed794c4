import {
  EPOCH_ASLEEP,
  EPOCH_CLEAN,
  EPOCH_FLAT,
  EPOCH_LARGE,
  EPOCH_MUSCLE,
} from '../../firmware/kernels/screening/layout.js';
import { rounded } from '../support/rounding.js';
import { checkAge, isAmong } from './age.js';
import { type Doubt, type Findings, type Grounds, secondsIn, type Verdict } from './findings.js';
import type { ScreeningRule } from './model.js';
import { reasonFor } from './reasons.js';

export interface ScreeningResult {
  readonly result: Verdict;
  /** From 0 to 1, higher for more epilepsy-like. It is no probability. Null if nothing was judged. */
  readonly score: number | null;
  /** For people. Programs branch on `result` and `doubt`. */
  readonly reason: string;
  /** What `reason` is worded from, so that it can be worded again in another language. */
  readonly grounds?: Grounds;
  /** Why the result is inconclusive; otherwise null. */
  readonly doubt: Doubt | null;
  /** The resting rhythm on the model's channels. Null if none stands out, or it is not portable. */
  readonly rhythmHz: number | null;
  /** As it was given. Null where the result assumes one. */
  readonly ageYears: number | null;
  /** Clean signal, as the mean over the channels. For a portable model, quiet waking EEG. */
  readonly usableMinutes: number;
  /** The rest, likewise. `flat` includes an electrode that is off. */
  readonly rejectedMinutes: {
    readonly flat: number;
    readonly large: number;
    readonly muscle: number;
    /** Or drowsy. Only a portable model tells this. */
    readonly asleep: number;
  };
  readonly channels: readonly string[];
  readonly model: string;
  readonly rule: ScreeningRule;
  /** A score from this up is epilepsy-like. */
  readonly threshold: number;
}

export function describeFindings(measured: Findings): ScreeningResult {
  const findings = forAge(forSleep(measured));
  const { score, threshold, model, rule, ...grounds } = findings;
  const { channels, doubt, rhythmHz, ageYears } = grounds;
  const minutes = (condition: number): number => rounded(secondsIn(findings, condition) / 60, 2);

  let result: Verdict = 'inconclusive';
  if (!doubt && score !== null) result = score >= threshold ? 'epilepsy-like' : 'healthy-like';
  return {
    result,
    score: score === null ? null : rounded(score, 4),
    reason: reasonFor(findings, result),
    grounds: {
      ...grounds,
      rhythmHz: rhythmHz ?? null,
      epochCounts: Array.from(grounds.epochCounts),
    },
    doubt: doubt?.kind ?? null,
    rhythmHz: rhythmHz && !measured.doubt ? rounded(rhythmHz, 1) : null,
    ageYears: ageYears ?? null,
    usableMinutes: minutes(EPOCH_CLEAN),
    rejectedMinutes: {
      flat: minutes(EPOCH_FLAT),
      large: minutes(EPOCH_LARGE),
      muscle: minutes(EPOCH_MUSCLE),
      asleep: minutes(EPOCH_ASLEEP),
    },
    channels,
    model,
    rule,
    threshold: rounded(threshold, 3),
  };
}

/**
 * Waking between spells of sleep is drowsy, and often as slow as in epilepsy. Drowsiness only slows,
 * so a background that is not slowed keeps its verdict.
 */
function forSleep(findings: Findings): Findings {
  const { doubt, score, threshold } = findings;
  const isMostlyAsleep = secondsIn(findings, EPOCH_ASLEEP) > secondsIn(findings, EPOCH_CLEAN);
  if (doubt || score === null || score < threshold || !isMostlyAsleep) return findings;
  return { ...findings, doubt: { kind: 'drowsiness' } };
}

/** At another age than the model's, its score would mislead even as a ranking. */
function forAge(findings: Findings): Findings {
  const { ageYears, ages } = findings;
  checkAge(ageYears);
  if (ageYears === undefined || isAmong(ageYears, ages)) return findings;
  return { ...findings, score: null, doubt: { kind: 'age' } };
}

const PRIORITY: Record<Verdict, number> = {
  'epilepsy-like': 0,
  inconclusive: 1,
  'healthy-like': 2,
};

type Scored = Pick<ScreeningResult, 'result' | 'score'>;

/** For sorting. An inconclusive recording has not been screened, so it precedes the healthy-like. */
export function byPriority(a: Scored, b: Scored): number {
  return PRIORITY[a.result] - PRIORITY[b.result] || (b.score ?? -1) - (a.score ?? -1);
}
