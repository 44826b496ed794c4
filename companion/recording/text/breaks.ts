import { checkLimit } from '../limits.js';
import type { Clock } from './clock.js';
import type { Layout } from './layout.js';
import { lineFault } from './lines.js';
import type { MeasuredRate } from './rate.js';
import type { Row } from './row.js';

/** Detection starts afresh after a gap, so a loss up to this long is bridged instead. */
const MAX_BRIDGED_SECONDS = 0.5;
/** How long a computer that has stalled is given to catch up with the rows that were waiting. */
const CATCH_UP_SECONDS = 30;
const CHECKPOINT_ROWS = 1024;

/** What is missing before a row: rows that are filled in, or else a gap. */
export interface Break {
  /** Counts the rows that have samples, from 0. */
  readonly row: number;
  readonly lostRows: number;
  readonly gapSeconds: number;
}

/** Follows the time stamps and packet numbers, to find what is missing and to measure the rate. */
export class BreakFinder {
  readonly breaks: Break[] = [];
  /** The first line at which the clock was set back, where the rate is known without it. */
  setBackLine: number | undefined;
  private rows = 0;
  private lastSeconds = 0;
  /** Stamps with a fixed number of digits come to repeat as they grow, and then to jump. */
  private repeats = 0;
  private lastCount = NaN;
  private unbroken = { seconds: 0, steps: 0, stretches: 1 };
  /** How far `unbroken` had come, every so many rows. */
  private readonly checkpoints: { seconds: number; steps: number }[] = [];
  private worstJitterSeconds = 0;
  /** A jump in arrival times. It is a gap only as far as the rows after it stay late. */
  private jump?: { row: number; fromSeconds: number; lateSeconds: number };

  constructor(
    private readonly layout: Layout,
    private readonly clock: Clock | undefined,
    private readonly counterStep: number | undefined,
    private readonly knownRate: number | undefined,
  ) {}

  add(row: Row): void {
    const seconds = this.clock?.secondsAt(row) ?? 0;
    const countedLoss = this.countLoss(row);
    if (this.rows > 0) {
      if (this.clock) this.follow(this.clock, seconds, countedLoss, row.line);
      else this.note(this.rows, countedLoss, 0);
    }
    this.lastSeconds = seconds;
    if (++this.rows % CHECKPOINT_ROWS === 0) this.checkpoints.push({ ...this.unbroken });
  }

  /** The rate by the time stamps, if there are any. */
  finish(): MeasuredRate | undefined {
    this.settleJump();
    this.breaks.sort((a, b) => a.row - b.row);
    const { seconds, steps, stretches } = this.unbroken;
    if (!(seconds > 0)) return undefined;
    const rate = steps / seconds;
    return {
      rate,
      driftSeconds: this.checkpoints.reduce(
        (most, point) => Math.max(most, Math.abs(point.seconds - point.steps / rate)),
        0,
      ),
      error: (2 * this.worstJitterSeconds * Math.sqrt(stretches)) / seconds,
    };
  }

  private countLoss(row: Row): number {
    const { counterColumn } = this.layout;
    if (counterColumn === undefined || this.counterStep === undefined) return 0;
    const count = row.value(counterColumn) ?? NaN;
    const moved = (count - this.lastCount) & 0xff;
    this.lastCount = count;
    return Math.max(0, Math.round(moved / this.counterStep) - 1);
  }

  private follow(clock: Clock, seconds: number, countedLoss: number, line: number): void {
    const period =
      clock.isRegular || this.knownRate === undefined ? clock.periodSeconds : 1 / this.knownRate;
    const step = seconds - this.lastSeconds;
    const late = step - period;
    if (step < -MAX_BRIDGED_SECONDS || (clock.isRegular && step < -period)) {
      if (this.layout.statedRate === undefined)
        throw lineFault(this.layout, line, 'the time runs backwards');
      this.setBackLine ??= line;
      this.settleJump();
      this.unbroken.stretches++;
      return;
    }
    if (late > MAX_BRIDGED_SECONDS) {
      this.settleJump();
      this.jump = { row: this.rows, fromSeconds: this.lastSeconds, lateSeconds: late };
      if (clock.isRegular) this.settleJump();
      return;
    }

    const byStamps = clock.isRegular && this.counterStep === undefined;
    const lostRows = byStamps
      ? Math.max(0, Math.floor(late / period + 0.25) - this.repeats)
      : countedLoss;
    this.repeats = step === 0 ? this.repeats + 1 : 0;
    this.note(this.rows, lostRows, 0);
    this.unbroken.seconds += step;
    this.unbroken.steps += 1 + lostRows;
    this.worstJitterSeconds = Math.max(this.worstJitterSeconds, Math.abs(late - lostRows * period));
    if (this.jump) {
      const expected = (this.rows - this.jump.row + 1) * period;
      const stillLate = seconds - this.jump.fromSeconds - expected;
      if (stillLate < this.jump.lateSeconds) {
        // The time that a burst makes up belongs to the unbroken stretch.
        this.unbroken.seconds += this.jump.lateSeconds - stillLate;
        this.jump.lateSeconds = stillLate;
      }
      if (expected > CATCH_UP_SECONDS) this.settleJump();
    }
  }

  private settleJump(): void {
    if (!this.jump) return;
    const { row, lateSeconds } = this.jump;
    if (lateSeconds > MAX_BRIDGED_SECONDS) this.note(row, 0, lateSeconds);
    this.unbroken.stretches++;
    this.jump = undefined;
  }

  private note(row: number, lostRows: number, gapSeconds: number): void {
    if (lostRows === 0 && gapSeconds === 0) return;
    this.breaks.push({ row, lostRows, gapSeconds });
    checkLimit(this.layout, this.breaks.length, 'losses', 'places where rows were lost');
  }
}
