import { SAMPLE_RATE_HZ, WARM_UP_SECONDS } from '../../../firmware/kernels/signal/units.js';
import { VigilError } from '../../support/errors.js';
import { byOnset } from '../../labels/events.js';
import { rounded } from '../../support/rounding.js';
import { sumBy } from '../../support/statistics.js';
import type { Features, Method } from '../detector.js';
import {
  type Agreement,
  agreementTimeline,
  type LaggedAgreement,
  laggedAgreement,
  type Vote,
  type Voter,
  VOTERS,
} from './agreement.js';
import { ArTrigger } from './ar.js';
import { LEAST_RECORDED_RATE_HZ, TICK_SAMPLES } from './increments.js';
import { RATIO, STA_LTA } from './kernel-methods.js';
import { KernelTrigger } from './kernel-trigger.js';
import { type DetectorStatistics, detectorStatistics } from './statistics.js';
import type { TriggerFactory } from './trigger.js';
import { type LoggedTrigger, TriggerBank } from './trigger-bank.js';
import { type ChannelSpan, joinSpans } from './trigger-method.js';
import { WtmmTrigger } from './wtmm.js';

export interface ConsensusOptions {
  /** How many of the four detectors make an event. All by default, which is the paper's PIF. */
  readonly quorum?: number;
}

/** Times are seconds from the start of the recording. */
export interface ConsensusDetails {
  /** The time analysed, summed over the channels. */
  readonly channelSeconds: number;
  readonly votes: Vote[];
  readonly timeline: Agreement[];
  readonly agreementWithRatio: Record<Exclude<Voter, 'ratio'> | 'pif', LaggedAgreement | null>;
  readonly statistics: Record<Voter, DetectorStatistics>;
}

const FACTORIES: Record<Voter, TriggerFactory> = {
  ratio: (log) => new KernelTrigger(log, RATIO),
  'sta-lta': (log) => new KernelTrigger(log, STA_LTA),
  ar: (log) => new ArTrigger(log),
  wtmm: (log) => new WtmmTrigger(log),
};

const createBank = (channelCount: number): TriggerBank =>
  new TriggerBank(
    channelCount,
    VOTERS.map((voter) => FACTORIES[voter]),
    WARM_UP_SECONDS * SAMPLE_RATE_HZ,
  );

/** Where a quorum fires on one channel. It is known when the last detector that it needs knows. */
function agreedSpans(
  triggers: readonly LoggedTrigger[],
  quorum: number,
  channelIndex: number,
): ChannelSpan[] {
  const changes = triggers.flatMap(({ log }) =>
    log.spans.flatMap(({ onset, end }) => [onset, end]),
  );
  return [...new Set(changes)]
    .sort((a, b) => a - b)
    .flatMap((onset, index, sorted) => {
      const known = triggers
        .filter(({ log }) => log.spanAt(onset))
        .map(({ trigger }) => trigger.knownAt(onset))
        .sort((a, b) => a - b);
      if (known.length < quorum) return [];
      return { onset, end: sorted[index + 1], knownAt: known[quorum - 1], channelIndex };
    });
}

const votesOf = ({ triggers }: TriggerBank): Vote[] =>
  triggers.flatMap((own, channelIndex) =>
    own.flatMap(({ log }, voter) =>
      log.spans.map(({ onset, end, energy }) => ({
        method: VOTERS[voter],
        channelIndex,
        onset: onset / SAMPLE_RATE_HZ,
        duration: (end - onset) / SAMPLE_RATE_HZ,
        energy: rounded(energy),
      })),
    ),
  );

function detailsOf(unordered: readonly Vote[], channelSeconds: number): ConsensusDetails {
  const votes = unordered.toSorted(byOnset);
  const statisticsOf = (voter: Voter): DetectorStatistics =>
    detectorStatistics(
      votes.filter(({ method }) => method === voter),
      channelSeconds,
    );
  return {
    channelSeconds,
    votes,
    timeline: agreementTimeline(votes),
    agreementWithRatio: {
      'sta-lta': laggedAgreement(votes, 'sta-lta'),
      ar: laggedAgreement(votes, 'ar'),
      wtmm: laggedAgreement(votes, 'wtmm'),
      pif: laggedAgreement(votes, 'pif'),
    },
    statistics: {
      ratio: statisticsOf('ratio'),
      'sta-lta': statisticsOf('sta-lta'),
      ar: statisticsOf('ar'),
      wtmm: statisticsOf('wtmm'),
    },
  };
}

/** The indicator functions, every 0.1 s, as soon as all four are final. */
const features: Features = {
  columns: [...VOTERS, 'aif', 'pif'],
  createExtractor({ channels }, emit) {
    const bank = createBank(channels.length);
    let sample = 0;
    function emitUntil(settled: number): void {
      for (; sample < settled; sample += TICK_SAMPLES) {
        bank.triggers.forEach((own, channelIndex) => {
          const indicators = own.map(({ log }) => (log.spanAt(sample) ? 1 : 0));
          const aif = indicators.filter(Boolean).length / VOTERS.length;
          emit({
            seconds: sample / SAMPLE_RATE_HZ,
            channelIndex,
            values: [...indicators, aif, Math.floor(aif)],
          });
        });
      }
    }
    return {
      push(microvolts) {
        bank.push(microvolts);
        emitUntil(Math.min(...bank.triggers.flat().map(({ trigger }) => trigger.settled)));
      },
      finish() {
        bank.finish();
        emitUntil(bank.samples);
        return [];
      },
    };
  },
};

/** Where the four detectors of Osorio et al. agree on one channel: equations 23 to 25. */
export function consensusMethod({ quorum = VOTERS.length }: ConsensusOptions = {}): Method<
  object,
  ConsensusDetails
> {
  if (!Number.isInteger(quorum) || quorum < 1 || quorum > VOTERS.length) {
    throw new VigilError('invalid-option', `the quorum is 1, 2, 3 or 4, not ${quorum}`);
  }
  return {
    name: 'consensus',
    rateHz: SAMPLE_RATE_HZ,
    leastRecordedRateHz: LEAST_RECORDED_RATE_HZ,
    maxChannels: Infinity,
    features,
    createDetector(channelCount) {
      const bank = createBank(channelCount);
      return {
        push(microvolts) {
          bank.push(microvolts);
        },
        finish: () => ({
          ...bank.finish(),
          detections: joinSpans(
            bank.triggers.flatMap((own, channel) => agreedSpans(own, quorum, channel)),
          ),
          details: detailsOf(votesOf(bank), (channelCount * bank.samples) / SAMPLE_RATE_HZ),
        }),
      };
    },
    joinDetails: (stretches) =>
      detailsOf(
        stretches.flatMap(({ startSeconds, details }) =>
          details.votes.map((vote) => ({ ...vote, onset: rounded(startSeconds + vote.onset) })),
        ),
        sumBy(stretches, ({ details }) => details.channelSeconds),
      ),
  };
}
