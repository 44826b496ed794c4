// Learning the wearer, with a fair trial: each event is judged by a model that has not seen it.
import { LOGIT, NO_SCORE } from '../../../firmware/kernels/alarm/evidence.js';
import { alarmMethod } from '../../detection/alarm/method.js';
import type { AlarmModel } from '../../detection/alarm/model.js';
import type { SeizureEvent } from '../../labels/events.js';
import type { LabelledEeg } from '../../labels/labelled-eeg.js';
import { ALARM_RULE } from '../../labels/scoring/parameters.js';
import type { Progress } from '../../support/progress.js';
import { sumBy } from '../../support/statistics.js';
import { evaluateRecording, type Outcome } from '../outcome.js';
import { fitWearer, generalOf, safeAdaptation, tracesOfWearer } from './adapt.js';
import { covers } from './rows.js';
import { scoreTraces } from './scores.js';
import type { Trace } from './trace.js';

/** With more events than this, they are held out a few at a time. */
const MOST_FOLDS = 12;
/** What is held out with an event, on each side. */
const SURROUNDING_SECONDS = 30;
/** A seizure is looked for as a stretch of its own length, or of this if that is less. */
const LOCATED_SECONDS = 30;
/** That stretch must come this near the threshold. Most missed seizures do, and a tenth of other EEG. */
const LARGEST_SHORTFALL = 5 * LOGIT;

export interface WearerRecording extends LabelledEeg {
  /** Where a person gave the seizures' times from memory: how far off they may be. */
  readonly timeErrorSeconds?: number;
}

/** One of the wearer's events, or a whole recording that has none, at standard sensitivity. */
export interface Trial extends SeizureEvent {
  /** Its recording's place among those given. */
  readonly recording: number;
  readonly kind: 'seizure' | 'false-alarm' | 'quiet';
  /** When the alarm sounds, from `onset`: with the general model, and with one that learned the rest. */
  readonly before: number[];
  readonly after: number[];
}

export interface Learning {
  /** It has learned from everything. */
  readonly model: AlarmModel;
  readonly trials: Trial[];
}

type Span = Pick<Trial, 'recording' | 'kind' | 'onset' | 'duration'>;

/** The same trace, with nothing to learn in the seconds that pass the test. */
function without(trace: Trace, isLeftOut: (endSeconds: number) => boolean): Trace {
  const channelCount = trace.eeg.channels.length;
  const usable = trace.usable.map((own, row) =>
    isLeftOut(trace.endSeconds[Math.floor(row / channelCount)]) ? 0 : own,
  );
  return { ...trace, usable };
}

const isWithin = (event: SeizureEvent, time: number, marginSeconds: number): boolean =>
  covers(event, time, marginSeconds, marginSeconds);

/** Moves each seizure to where the EEG looks most like one. Where else it may lie is not learned. */
function located(trace: Trace, general: AlarmModel, errorSeconds: number): Trace {
  const { eeg, endSeconds } = trace;
  const [{ scores }] = scoreTraces([trace], general);
  const seizures = eeg.seizures.flatMap((told) => {
    const duration = Math.ceil(Math.min(told.duration, LOCATED_SECONDS));
    let best: { onset: number; sum: number } | undefined;
    for (let first = 0; first + duration <= scores.length; first++) {
      const own = scores.subarray(first, first + duration);
      if (Math.abs(endSeconds[first] - told.onset) > errorSeconds || own.includes(NO_SCORE))
        continue;
      const sum = own.reduce((total, score) => total + score);
      if (!best || sum > best.sum) best = { onset: endSeconds[first] - 1, sum };
    }
    return best && best.sum / duration >= general.thresholds.standard - LARGEST_SHORTFALL
      ? { onset: best.onset, duration }
      : [];
  });
  return without(
    { ...trace, eeg: { ...eeg, seizures } },
    (time) =>
      eeg.seizures.some((told) => isWithin(told, time, errorSeconds)) &&
      !seizures.some((found) => isWithin(found, time, 0)),
  );
}

/** An alarm that nobody has judged may be a seizure that nobody saw, so it is not learned. */
function withoutUnjudged(
  trace: Trace,
  { events }: Outcome,
  judged: readonly SeizureEvent[],
): Trace {
  const unjudged = events.filter(
    ({ alarmAt }) => !judged.some((event) => isWithin(event, alarmAt, SURROUNDING_SECONDS)),
  );
  return without(
    trace,
    (time) =>
      unjudged.some((event) => isWithin(event, time, SURROUNDING_SECONDS)) &&
      !trace.eeg.seizures.some((event) => isWithin(event, time, 0)),
  );
}

function spansOf({ seizures, falseAlarms, seconds }: LabelledEeg, recording: number): Span[] {
  const spans = [
    ...seizures.map((event): Span => ({ ...event, recording, kind: 'seizure' })),
    ...falseAlarms.map((event): Span => ({ ...event, recording, kind: 'false-alarm' })),
  ];
  return spans.length > 0 ? spans : [{ recording, kind: 'quiet', onset: 0, duration: seconds }];
}

export async function learnWearer(
  given: AlarmModel,
  recordings: readonly WearerRecording[],
  onProgress?: Progress,
): Promise<Learning> {
  const general = generalOf(given);
  const errorOf = (recording: number): number => recordings[recording].timeErrorSeconds ?? 0;
  const measured = await tracesOfWearer(recordings, (stage, share) =>
    onProgress?.(stage, share / 3),
  );
  const play = (own: AlarmModel, recording: number): Promise<Outcome> =>
    evaluateRecording(recordings[recording], alarmMethod({ model: own }));
  const befores: Outcome[] = [];
  const traces: Trace[] = [];
  for (const [i, trace] of measured.entries()) {
    befores.push(await play(general, i));
    const placed = errorOf(i) > 0 ? located(trace, general, errorOf(i)) : trace;
    traces.push(
      withoutUnjudged(placed, befores[i], [...placed.eeg.seizures, ...placed.eeg.falseAlarms]),
    );
  }
  const model = await safeAdaptation(general, traces);

  const spans = recordings.flatMap(spansOf);
  const foldCount = Math.min(spans.length, MOST_FOLDS);
  const alarmsIn = (span: Span, { events }: Outcome): number[] =>
    events
      .filter(({ alarmAt }) =>
        isWithin(span, alarmAt, Math.max(errorOf(span.recording), ALARM_RULE.earlySeconds)),
      )
      .map(({ alarmAt }) => alarmAt - span.onset);

  const trials: Trial[] = [];
  for (let fold = 0; fold < foldCount; fold++) {
    const heldOut = spans.filter((_, place) => place % foldCount === fold);
    const rest = traces.map((trace, i) =>
      without(trace, (time) =>
        heldOut.some(
          (span) => span.recording === i && isWithin(span, time, errorOf(i) + SURROUNDING_SECONDS),
        ),
      ),
    );
    const unseeing = fitWearer(general, rest) ?? general;
    for (const span of heldOut) {
      const [before, after] = [befores[span.recording], await play(unseeing, span.recording)];
      trials[spans.indexOf(span)] = {
        ...span,
        before: alarmsIn(span, before),
        after: alarmsIn(span, after),
      };
    }
    onProgress?.('Trying it on each event', (1 + (2 * (fold + 1)) / foldCount) / 3);
  }
  return { model, trials };
}

/** The seizures found, and the false alarms. */
export function countsOf(
  trials: readonly Trial[],
  when: 'before' | 'after',
): { found: number; falseAlarms: number } {
  return {
    found: trials.filter((trial) => trial.kind === 'seizure' && trial[when].length > 0).length,
    falseAlarms: sumBy(trials, (trial) => (trial.kind === 'seizure' ? 0 : trial[when].length)),
  };
}

/** It is worse if it finds fewer seizures, or rings falsely more often and finds no more. */
export function isWorse(trials: readonly Trial[]): boolean {
  const [before, after] = [countsOf(trials, 'before'), countsOf(trials, 'after')];
  return after.found === before.found
    ? after.falseAlarms > before.falseAlarms
    : after.found < before.found;
}
