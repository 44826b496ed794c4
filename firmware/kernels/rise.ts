import { nextInRing } from './fixed-point.js';
import { RunningMedian } from './running-median.js';

/** One level is learned every other second, so the background spans two minutes. */
const BACKGROUND_LEVELS = 60;
const SUSTAINED_SECONDS = 4;

/**
 * How far a level stands above its background, which is a median: nothing that lasts under half of
 * its span moves it far, and a noisy start is forgotten once it is outnumbered.
 */
export class Rise {
  latest = 0;
  /** The least rise of the latest four seconds. */
  sustained = 0;
  private second = 0;
  private position = 0;
  private learned = 0;
  private readonly recent = new Int16Array(SUSTAINED_SECONDS);
  private readonly levels = new Int16Array(BACKGROUND_LEVELS);
  private readonly background = new RunningMedian();

  forget(): void {
    this.second = 0;
    this.position = 0;
    this.learned = 0;
    this.background.clear();
  }

  /** Takes each second's level, which must fit 16 bits. */
  update(level: number, mayLearn: boolean): void {
    if (this.learned === 0 || (mayLearn && (this.second & 1) === 0)) this.learn(level);
    this.latest = (level - this.background.value) | 0;
    const recent = this.recent;
    recent[this.second] = this.latest;
    this.second = nextInRing(this.second, SUSTAINED_SECONDS);
    this.sustained = Math.min(Math.min(recent[0], recent[1]), Math.min(recent[2], recent[3]));
  }

  private learn(level: number): void {
    if (this.learned === BACKGROUND_LEVELS) this.background.count(this.levels[this.position], -1);
    else this.learned = (this.learned + 1) | 0;
    this.background.count(level, 1);
    this.levels[this.position] = level;
    this.position = nextInRing(this.position, BACKGROUND_LEVELS);
    this.background.settle(this.levels, this.learned);
  }
}
