// What the vendors' readers share: signals of one rate, recorded in stretches with pauses between.
import { VigilError } from '../../support/errors.js';
import { printable } from '../../support/phrases.js';
import { sumBy } from '../../support/statistics.js';
import type { ByteSource } from '../byte-source.js';
import { fileFault } from '../file-fault.js';
import { checkDuration, checkLimit } from '../limits.js';
import type { OpenOptions, Recording } from '../recording.js';
import { roundSeconds } from '../seconds.js';
import { wallTime } from '../text/stamps.js';

const BLOCK_BYTES = 256 * 1024;
/** Clocks are stated to the second, so a pause no longer than that may be none. */
const LEAST_PAUSE_SECONDS = 1;

export interface Stretch {
  readonly samples: number;
  /** The clock on the wall at its start, in seconds from 1970, if the file gives it. */
  readonly clockSeconds?: number;
}

/** `YYYYMMDDhhmmss`, and any decimals of the second. Undefined if it is no time. */
export function parseDigitClock(digits: string): number | undefined {
  const parts = /^([12]\d{3})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(\d*)$/.exec(digits);
  if (!parts) return undefined;
  const [, year, month, day, hour, minute, second, decimals] = parts;
  const ms = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`);
  return Number.isNaN(ms) ? undefined : ms / 1000 + Number(`0.${decimals}`);
}

/** Places stretches in time by their clocks. One that has no later clock follows straight on. */
export class Timeline<Kind extends Stretch> {
  readonly placed: (Kind & { startSeconds: number; firstSample: number; isAfterPause: boolean })[] =
    [];

  constructor(
    stretches: readonly Kind[],
    readonly rate: number,
  ) {
    const origin = stretches[0].clockSeconds ?? NaN;
    let [endSeconds, firstSample] = [0, 0];
    for (const stretch of stretches) {
      const byClock = (stretch.clockSeconds ?? NaN) - origin;
      const isAfterPause = byClock - endSeconds > LEAST_PAUSE_SECONDS;
      const startSeconds = isAfterPause ? Math.round(byClock * rate) / rate : endSeconds;
      this.placed.push({ ...stretch, startSeconds, firstSample, isAfterPause });
      endSeconds = startSeconds + stretch.samples / rate;
      firstSample += stretch.samples;
    }
  }

  /** The time of a sample that is counted, as vendors count their markers, without the pauses. */
  secondsAt(sample: number): number {
    let [low, high] = [0, this.placed.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.placed[middle].firstSample <= sample) low = middle;
      else high = middle - 1;
    }
    const { startSeconds, firstSample } = this.placed[low];
    return roundSeconds(startSeconds + (sample - firstSample) / this.rate);
  }

  /** All that a `Recording` says of its signals and their times. */
  describe(
    file: ByteSource,
    channels: readonly { label: string; unit: string }[],
  ): Pick<Recording, 'name' | 'seconds' | 'startTime' | 'signals' | 'segments'> {
    const { placed, rate } = this;
    const samples = sumBy(placed, (stretch) => stretch.samples);
    const starts = placed.filter(({ isAfterPause }, index) => isAfterPause || index === 0);
    checkLimit(file, starts.length, 'segments');
    const seconds = this.secondsAt(samples);
    checkDuration(file, seconds);
    const { clockSeconds } = placed[0];
    return {
      name: file.name,
      seconds,
      startTime: clockSeconds === undefined ? null : wallTime(clockSeconds),
      signals: channels.map(({ label, unit }) => ({
        label: printable(label),
        rate,
        unit: printable(unit),
        samples,
      })),
      segments: starts.map(({ startSeconds, firstSample }, index) => ({
        startSeconds: roundSeconds(startSeconds),
        seconds: roundSeconds(
          ((starts.at(index + 1)?.firstSample ?? samples) - firstSample) / rate,
        ),
      })),
    };
  }

  /** The blocks to read, in order, where one sample of all signals takes `frameBytes`. */
  *blocks(
    frameBytes: number,
    fromSeconds = 0,
  ): Generator<{
    stretch: Kind & { firstSample: number };
    skipped: number;
    count: number;
    place: { startSeconds: number; startsSegment: boolean };
  }> {
    const most = Math.ceil(BLOCK_BYTES / frameBytes);
    let isFirst = true;
    for (const stretch of this.placed) {
      const first = Math.max(0, Math.floor((fromSeconds - stretch.startSeconds) * this.rate));
      for (let skipped = first; skipped < stretch.samples; skipped += most) {
        const startSeconds = roundSeconds(stretch.startSeconds + skipped / this.rate);
        const startsSegment = isFirst || (skipped === 0 && stretch.isAfterPause);
        const count = Math.min(most, stretch.samples - skipped);
        yield { stretch, skipped, count, place: { startSeconds, startsSegment } };
        isFirst = false;
      }
    }
  }
}

export async function readView(
  source: ByteSource,
  offset: number,
  length: number,
): Promise<DataView> {
  const bytes = offset + length <= source.sizeBytes ? await source.read(offset, length) : undefined;
  if (bytes?.length === length) return new DataView(bytes.buffer, bytes.byteOffset, length);
  throw fileFault(
    'truncated-file',
    source,
    `cut off or damaged: it ends before byte ${offset + length}`,
  );
}

export function checkIndices(file: ByteSource, indices: readonly number[], count: number): void {
  const absent = indices.find((index) => !(Number.isInteger(index) && index >= 0 && index < count));
  if (absent !== undefined)
    throw fileFault('missing-channel', file, `it has no signal at index ${absent}`);
}

/** Refuses a file that holds fewer samples than it promises, or else gives the warning. */
export function cutOff(
  file: ByteSource,
  present: number,
  promised: number | 'its',
  options: OpenOptions,
): string {
  const cause = `cut off: it holds ${present} of ${promised} samples`;
  if (present > 0 && options.allowTruncated) return `${cause}; only those are read`;
  throw fileFault(
    'truncated-file',
    file,
    present > 0 ? `${cause}; --allow-truncated reads those` : cause,
  );
}

export const isCutOff = (error: unknown): boolean =>
  error instanceof VigilError && error.code === 'truncated-file';
