import { fileFault } from '../file-fault.js';
import type { OpenOptions } from '../recording.js';
import { canResample, RATE_RANGE } from '../resampling-filter.js';
import type { Layout } from './layout.js';

/** A device's crystal and a computer's clock never differ by as much as this. */
const CLOCK_TOLERANCE = 0.02;
const MAX_DECIMALS = 6;
/** Seizures are timed to about a second. */
const NOTABLE_DRIFT_SECONDS = 1;

export interface MeasuredRate {
  readonly rate: number;
  /** The share by which it could be off. */
  readonly error: number;
  /** The furthest that the stamps stray from that rate on the way. */
  readonly driftSeconds: number;
}

/** The file's own word, or else the user's, or else what the time stamps show. */
export function settleRate(
  layout: Layout,
  options: OpenOptions,
  measured: MeasuredRate | undefined,
  warnings: string[],
): number {
  const { statedRate, usualRate } = layout;
  const agrees = (rate: number): boolean =>
    !measured || Math.abs(rate / measured.rate - 1) <= CLOCK_TOLERANCE + measured.error;
  const shown = measured ? simplest(measured) : NaN;

  if (measured && measured.driftSeconds > NOTABLE_DRIFT_SECONDS) {
    const drift = Number(measured.driftSeconds.toPrecision(2));
    warnings.push(`its rate is not steady: rows lie up to ${drift} s from their time stamps`);
  }

  if (statedRate !== undefined) {
    if (!agrees(statedRate))
      warnings.push(
        `it states ${statedRate} Hz, which is used, but its time stamps show ${shown} Hz`,
      );
    return checked(layout, statedRate);
  }
  if (options.rate !== undefined) {
    if (agrees(options.rate)) return options.rate;
    throw fileFault(
      'invalid-header',
      layout,
      `its time stamps show ${shown} Hz, not the ${options.rate} Hz given`,
    );
  }
  if (usualRate !== undefined && measured && agrees(usualRate)) return usualRate;
  if (!measured || measured.error > CLOCK_TOLERANCE) {
    const why = layout.time
      ? 'its time stamps are too few, too uneven or too coarse to show its rate'
      : 'it does not state its rate';
    throw fileFault('invalid-header', layout, `${why}; give it in Hz with --rate`);
  }
  warnings.push(`its rate, ${shown} Hz, is worked out from its time stamps`);
  return checked(layout, shown);
}

/** With as few decimals as the measurement allows: 256 Hz, not 256.011. */
function simplest({ rate, error }: MeasuredRate): number {
  const roundings = Array.from({ length: MAX_DECIMALS + 1 }, (_, decimals) =>
    Number(rate.toFixed(decimals)),
  );
  return (
    roundings.find((rounded) => Math.abs(rounded / rate - 1) <= error + 1e-9) ??
    roundings[MAX_DECIMALS]
  );
}

function checked(layout: Layout, rate: number): number {
  if (canResample(rate)) return rate;
  throw fileFault('invalid-header', layout, `its rate is ${rate} Hz; it must be ${RATE_RANGE}`);
}
