import { clamp } from '../signal/fixed-point.js';
import { OCTAVE } from '../signal/units.js';
import { EPOCH_ASLEEP, EPOCH_CLEAN, EPOCH_LARGE, EPOCH_MUSCLE, EPOCH_SECONDS } from './layout.js';
import { quotient } from './measures.js';
import {
  LEVEL_ALPHA,
  LEVEL_BETA,
  LEVEL_BROAD,
  LEVEL_DELTA,
  LEVEL_FAST_ALPHA,
  LEVEL_MOVEMENT,
  LEVEL_MUSCLE,
  LEVEL_SPINDLES,
  LEVEL_THETA,
} from './rhythm.js';

/** The running means follow about this many epochs. */
const MEMORY_EPOCHS = 16;

// An epoch this far above the channel's usual level is a blink or a movement, or else muscle.
const MOVEMENT_EXCESS = OCTAVE;
const MUSCLE_EXCESS = 2 * OCTAVE;
/** EEG falls by this much from the slower bands to one of the faster. Noise does not. */
const LEAST_FALL = OCTAVE;
/** Muscle that stands this far above alpha begins to fill in the rhythms, and hides slowing. */
const MOST_MUSCLE_OVER_ALPHA = OCTAVE;

/** Sleep begins where the mean of `sleepinessOf` passes this. */
const SLEEP_ONSET = (13 * OCTAVE) / 4;
/** Once sleep is settled it lasts down to this, so that dreaming and dozing stay a part of it. */
const SLEEP_END = (5 * OCTAVE) / 2;
/** Whatever the rest says, there is no sleep unless slow waves outweigh the rhythm by this. */
const LEAST_DELTA_OVER_RHYTHM = (3 * OCTAVE) / 4;
const SETTLED_EPOCHS = 60 / EPOCH_SECONDS;
/** Waking counts again once it has lasted as long as the sleep did, or this long. */
const MOST_DROWSY_EPOCHS = 300 / EPOCH_SECONDS;

/** Slow waves and spindles, against the beta and muscle of waking. The weights sum to 0. */
function sleepinessOf(levels: Int16Array): number {
  const slowWaves = (levels[LEVEL_DELTA] - levels[LEVEL_BETA]) >> 2;
  return (slowWaves + levels[LEVEL_SPINDLES] - levels[LEVEL_MUSCLE]) | 0;
}

/** A waking rhythm may be fast or slowed. Sleep has theta of its own, so that counts half. */
function deltaOverRhythmOf(levels: Int16Array): number {
  const alpha = Math.max(levels[LEVEL_ALPHA], levels[LEVEL_FAST_ALPHA]);
  return (levels[LEVEL_DELTA] - Math.max(alpha, levels[LEVEL_THETA] - OCTAVE)) | 0;
}

/** The lowest of the faster bands, where EEG has fallen away and muscle has yet to rise. */
function troughOf(levels: Int16Array): number {
  return Math.min(Math.min(levels[LEVEL_SPINDLES], levels[LEVEL_BETA]), levels[LEVEL_MUSCLE]);
}

function nextMean(mean: number, value: number, epochs: number): number {
  return (mean + quotient((value - mean) | 0, epochs)) | 0;
}

/** A usual level rises slowly and falls fast, so that it stays with the quiet epochs. */
function nextUsual(usual: number, level: number, epochs: number): number {
  if (epochs === 1) return level;
  return (usual + quotient(clamp((level - usual) | 0, -4 * OCTAVE, OCTAVE), epochs)) | 0;
}

/** Picks quiet waking EEG out of one channel's epochs, whatever the gain. */
export class WakingGate {
  private epochs = 0;
  private usualMovement = 0;
  private usualMuscle = 0;
  private usualBroad = 0;
  private usualAlpha = 0;
  private usualTrough = 0;
  private quietEpochs = 0;
  private sleepiness = 0;
  private deltaOverRhythm = 0;
  private drowsyEpochs = 0;

  clear(): void {
    this.epochs = 0;
    this.quietEpochs = 0;
    this.drowsyEpochs = 0;
  }

  /** The condition of the channel's next epoch, from its levels. */
  next(levels: Int16Array): number {
    const condition = this.artifactIn(levels);
    if (condition !== EPOCH_CLEAN) return this.drowsyEpochs > 0 ? EPOCH_ASLEEP : condition;
    return this.isAsleep(levels) ? EPOCH_ASLEEP : EPOCH_CLEAN;
  }

  private artifactIn(levels: Int16Array): number {
    const epochs = Math.min((this.epochs + 1) | 0, MEMORY_EPOCHS);
    this.epochs = epochs;
    this.usualMovement = nextUsual(this.usualMovement, levels[LEVEL_MOVEMENT], epochs);
    this.usualMuscle = nextUsual(this.usualMuscle, levels[LEVEL_MUSCLE], epochs);
    this.usualBroad = nextUsual(this.usualBroad, levels[LEVEL_BROAD], epochs);
    this.usualAlpha = nextUsual(this.usualAlpha, levels[LEVEL_ALPHA], epochs);
    this.usualTrough = nextUsual(this.usualTrough, troughOf(levels), epochs);
    if (((this.usualBroad - this.usualTrough) | 0) < LEAST_FALL) return EPOCH_MUSCLE;
    if (this.isTense(levels[LEVEL_MUSCLE])) return EPOCH_MUSCLE;
    const isMoving = ((levels[LEVEL_MOVEMENT] - this.usualMovement) | 0) > MOVEMENT_EXCESS;
    return isMoving ? EPOCH_LARGE : EPOCH_CLEAN;
  }

  /** The temples are seldom free of muscle, so it counts only where it could sway the rhythms. */
  private isTense(muscle: number): boolean {
    if (((this.usualMuscle - this.usualAlpha) | 0) >= MOST_MUSCLE_OVER_ALPHA) return true;
    const isBurst = ((muscle - this.usualMuscle) | 0) > MUSCLE_EXCESS;
    return ((muscle - this.usualAlpha) | 0) >= (isBurst ? 0 : 2 * MOST_MUSCLE_OVER_ALPHA);
  }

  private isAsleep(levels: Int16Array): boolean {
    const epochs = Math.min((this.quietEpochs + 1) | 0, MEMORY_EPOCHS);
    this.quietEpochs = epochs;
    this.sleepiness = nextMean(this.sleepiness, sleepinessOf(levels), epochs);
    this.deltaOverRhythm = nextMean(this.deltaOverRhythm, deltaOverRhythmOf(levels), epochs);

    const drowsy = this.drowsyEpochs;
    const isSleep =
      this.deltaOverRhythm > LEAST_DELTA_OVER_RHYTHM &&
      this.sleepiness > (drowsy < SETTLED_EPOCHS ? SLEEP_ONSET : SLEEP_END);
    // A mean of few epochs is too unsure to have the next ones left out as well.
    const step = isSleep && epochs > MEMORY_EPOCHS / 2 ? 1 : -1;
    this.drowsyEpochs = clamp((drowsy + step) | 0, 0, MOST_DROWSY_EPOCHS);
    return isSleep || drowsy > 0;
  }
}
