import { VigilError } from '../../support/errors.js';
import { MIN_RATE_HZ } from '../../recording/resampling-filter.js';
import type { Method } from '../detector.js';
import { type NetworkDetails, NetworkDetector, type NetworkEventDetails } from './detector.js';
import { EPOCH_SECONDS } from './epochs.js';
import { networkFeatures } from './features.js';

const PAPER_RATE_HZ = 256;
/** Resampling to this rate is flat to beyond high gamma. Slower files are read as they are. */
const HIGHEST_RATE_HZ = 512;
const PAPER_HISTORY_SECONDS = 180;
/** With less, one of the threshold's three blocks would be empty. */
const LEAST_HISTORY_SECONDS = 30;
const MOST_HISTORY_SECONDS = 3600;

export interface NetworkOptions {
  /** How far back the background begins: a multiple of 10, and the paper's 180 by default. */
  readonly historySeconds?: number;
}

/** The detection and localisation of Mansouri, Singh and Sayood. */
export function networkMethod({
  historySeconds = PAPER_HISTORY_SECONDS,
}: NetworkOptions = {}): Method<NetworkEventDetails, NetworkDetails> {
  const inRange = historySeconds >= LEAST_HISTORY_SECONDS && historySeconds <= MOST_HISTORY_SECONDS;
  if (!inRange || historySeconds % EPOCH_SECONDS !== 0) {
    const allowed = `a multiple of ${EPOCH_SECONDS} s from ${LEAST_HISTORY_SECONDS} to ${MOST_HISTORY_SECONDS}`;
    throw new VigilError('invalid-option', `the history is ${allowed}, not ${historySeconds}`);
  }
  return {
    name: 'network',
    rateHz: PAPER_RATE_HZ,
    rateFor: (recordedRateHz) => Math.min(Math.max(recordedRateHz, MIN_RATE_HZ), HIGHEST_RATE_HZ),
    maxChannels: Infinity,
    defaultChannels: 'all',
    features: networkFeatures(historySeconds),
    createDetector(channelCount, source) {
      const channels = Array.from({ length: channelCount }, (_, index) => `channel ${index + 1}`);
      return new NetworkDetector(
        source ?? { channels, rateHz: PAPER_RATE_HZ, recordedRateHz: PAPER_RATE_HZ },
        historySeconds,
      );
    },
  };
}
