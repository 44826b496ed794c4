import {
  EPOCH_ASLEEP,
  EPOCH_CLEAN,
  EPOCH_FLAT,
  EPOCH_LARGE,
  EPOCH_MUSCLE,
  EPOCH_RATE_HZ,
} from '../../firmware/kernels/screening/layout.js';
import {
  isLostInSleep,
  LEAST_CLEAN_SECONDS,
  LEAST_WAKING_SECONDS,
} from '../../firmware/kernels/screening/result.js';
import { rounded } from '../support/rounding.js';
import { ADULT_YEARS } from './age.js';
import { type Grounds, secondsIn, type Verdict } from './findings.js';
import { RHYTHM_POWER } from './features/names.js';
import { text as english, type ScreeningText } from './text.js';

/** Most laboratories call a waking adult's rhythm slow below this. */
const SLOWEST_NORMAL_HZ = 8.5;
/** Less is a slip of the gate, and not worth a sentence. */
const NOTABLE_SLEEP_SECONDS = 20;

/** Rounded down, so that a little too little does not read as enough. */
const wholeSecondsIn = (findings: Grounds, condition: number): number =>
  Math.floor(secondsIn(findings, condition));

/** A result's reason, in the language of `text`. */
export const reasonIn = (
  text: ScreeningText,
  { grounds, result, reason }: { grounds?: Grounds; result: Verdict; reason: string },
): string => (grounds ? reasonFor(grounds, result, text) : reason);

/** The result in a clinician's words. */
export function reasonFor(findings: Grounds, verdict: Verdict, text = english): string {
  const { ageYears, ages, caveat } = findings;
  const asleep = wholeSecondsIn(findings, EPOCH_ASLEEP);
  const assumption = ages ? text.assumesAges(...ages) : text.assumesAdult;
  return [
    ...(verdict === 'inconclusive'
      ? aboutDoubt(findings, text)
      : aboutBackground(findings, verdict, text)),
    asleep >= NOTABLE_SLEEP_SECONDS && text.asleep(asleep),
    verdict === 'inconclusive' && text.saysNothing,
    ageYears === undefined && assumption,
    caveat === english.amplifierCaveat ? text.amplifierCaveat : caveat,
  ]
    .filter(Boolean)
    .join(' ');
}

function aboutBackground(
  findings: Grounds,
  verdict: Exclude<Verdict, 'inconclusive'>,
  text: ScreeningText,
): string[] {
  if (!findings.isPortable) return [text.resembles[verdict]];
  return [
    aboutRhythm(findings, verdict === 'epilepsy-like', text),
    text.means[verdict],
    text.waking(wholeSecondsIn(findings, EPOCH_CLEAN), findings.channels),
  ];
}

function aboutRhythm({ rhythmHz, ages }: Grounds, isSlowed: boolean, text: ScreeningText): string {
  if (!rhythmHz) return isSlowed ? text.thetaWithoutRhythm : text.noRhythm;
  const isForAdults = (ages?.[0] ?? ADULT_YEARS) >= ADULT_YEARS;
  if (isForAdults && rounded(rhythmHz, 1) < SLOWEST_NORMAL_HZ)
    return isSlowed ? text.slowRhythm(rhythmHz) : text.slowRhythmAlone(rhythmHz);
  return isSlowed ? text.rhythmWithTheta(rhythmHz) : text.normalRhythm(rhythmHz);
}

function aboutDoubt(findings: Grounds, text: ScreeningText): string[] {
  const { doubt, ageYears = 0, ages } = findings;
  const { kind, detail = '', absent, rateHz, feature } = doubt ?? {};
  if (kind === 'age') return [ages ? text.otherAge(ageYears, ...ages) : text.child(ageYears)];
  if (kind === 'no-model') return [text.noModel];
  if (kind === 'drowsiness') {
    const waking = text.waking(wholeSecondsIn(findings, EPOCH_CLEAN), findings.channels);
    return [aboutRhythm(findings, true, text), waking, text.drowsy];
  }
  if (absent) return [text.absentChannels(absent)];
  if (kind === 'missing-montage') return [text.missingMontage(detail)];
  if (kind !== 'unfamiliar-signal') return aboutShortage(findings, text);
  if (rateHz) return [text.slowRate(rateHz, EPOCH_RATE_HZ)];
  if (feature === RHYTHM_POWER) return [text.unfamiliar.size];
  return [feature?.endsWith(':0-3') ? text.unfamiliar.drift : text.unfamiliar.rhythms];
}

function aboutShortage(findings: Grounds, text: ScreeningText): string[] {
  const [clean, flat, large, muscle] = [EPOCH_CLEAN, EPOCH_FLAT, EPOCH_LARGE, EPOCH_MUSCLE].map(
    (condition) => wholeSecondsIn(findings, condition),
  );
  const [needed, tooShort] = findings.isPortable
    ? [LEAST_WAKING_SECONDS, text.tooLittleWaking]
    : [LEAST_CLEAN_SECONDS, text.tooShort];
  const { epochCounts, channels } = findings;
  const outnumbered = isLostInSleep(
    epochCounts[EPOCH_CLEAN],
    epochCounts[EPOCH_ASLEEP],
    channels.length,
  )
    ? text.mostlyAsleep
    : text.mostlyArtifact;
  return [
    clean < needed ? tooShort(clean, needed) : outnumbered(clean),
    ...(flat + large + muscle > 0 ? [text.lost(flat, large, muscle)] : []),
  ];
}
