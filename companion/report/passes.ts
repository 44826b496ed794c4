import { methodNamed } from '../detection/methods.js';
import { consensusMethod } from '../detection/osorio/consensus.js';
import type { DetectionResult } from '../detection/detect.js';
import { displayMontage } from '../reading/montage.js';
import { type Mark, periodsOf } from '../reading/periods.js';
import { aroundSeizures, readEeg, type Reading } from '../reading/read.js';
import type { Recording } from '../recording/recording.js';
import { seizuresOf } from './events.js';
import { alarmOpinion, backgroundOf, networkOpinion, opinionOf } from './opinions.js';
import { measureOverview } from './overview.js';

/** What a pass may need to know besides the recording. */
export interface PassInput {
  readonly marks: readonly Mark[];
  readonly ageYears?: number;
}

/** Beyond this, `power-complexity` on a whole head would take longer than all the rest together. */
const LONG_SECONDS = 1800;

function powerComplexity(recording: Recording): Promise<DetectionResult> {
  const method = methodNamed('power-complexity');
  return opinionOf(
    recording,
    recording.seconds > LONG_SECONDS ? { ...method, defaultChannels: 'band' } : method,
  );
}

/** Each goes over the whole file once, and gives plain data, so any thread can run it. */
export const PASSES = {
  alarm: alarmOpinion,
  reading: (
    recording: Recording,
    { marks, ageYears }: PassInput,
    alarm?: DetectionResult,
  ): Promise<Reading> =>
    readEeg(recording, {
      periods: periodsOf(marks, recording.seconds),
      seizures: seizuresOf(alarm, marks),
      ageYears,
    }),
  'signal quality': (recording: Recording) => measureOverview(recording, displayMontage(recording)),
  screening: async (
    recording: Recording,
    { marks, ageYears }: PassInput,
    alarm?: DetectionResult,
  ) => {
    const leftOut = aroundSeizures(seizuresOf(alarm, marks));
    return (await backgroundOf(recording, { ageYears, leftOut })).screening;
  },
  recurrence: (recording: Recording) => opinionOf(recording, methodNamed('recurrence')),
  network: networkOpinion,
  consensus: (recording: Recording) => opinionOf(recording, consensusMethod()),
  'power-complexity': powerComplexity,
};

export type PassName = keyof typeof PASSES;
export type PassResults = {
  readonly [Name in PassName]: Awaited<ReturnType<(typeof PASSES)[Name]>>;
};

/** Lists that need nothing of each other, the slowest first. The background needs the alarm's events. */
export const INDEPENDENT_PASSES: readonly (readonly PassName[])[] = [
  ['alarm', 'reading', 'screening'],
  ['consensus'],
  ['network'],
  ['power-complexity'],
  ['signal quality'],
  ['recurrence'],
];

/** Runs passes one after another. `playFor` gives the recording for each. */
export async function runPassesNamed(
  names: readonly PassName[],
  playFor: (pass: PassName) => Recording,
  input: PassInput,
): Promise<Partial<PassResults>> {
  const results: Partial<PassResults> = {};
  for (const name of names)
    Object.assign(results, { [name]: await PASSES[name](playFor(name), input, results.alarm) });
  return results;
}

export const runPasses = (
  playFor: (pass: PassName) => Recording,
  input: PassInput,
): Promise<PassResults> =>
  runPassesNamed(Object.keys(PASSES) as PassName[], playFor, input) as Promise<PassResults>;
