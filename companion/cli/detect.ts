import type { Command } from 'commander';
import type { DetectionResult } from '../analysis/detect.js';
import { methodNamed } from '../analysis/methods.js';
import { VigilError } from '../errors.js';
import { formatEventsTsv } from '../labels/write-events.js';
import type { OpenOptions } from '../recording/recording.js';
import { runBatch } from './batch.js';
import { reportBadInput } from './failures.js';
import {
  channelsOption,
  historyOption,
  type MethodFlags,
  methodOption,
  methodOptionsIn,
  modelOption,
  quorumOption,
  sensitivityOption,
} from './method-options.js';
import { examples, jobsOption, jsonOption, openOptionsIn, recordingCommand } from './options.js';
import { printJson, printMessage, printTable, printWarnings } from './output.js';
import { withProgress } from './progress.js';

/** A channel in one condition for this share of a recording is worth a warning. */
const NOTABLE_SHARE = 0.1;
const FAULT_WORDS = { flat: 'flat', railed: 'railed', leadOff: 'off', mains: 'swamped by mains' };

interface DetectFlags extends MethodFlags, OpenOptions {
  readonly channels?: string[];
  readonly jobs?: number;
  readonly json?: boolean;
}

export function registerDetectCommand(program: Command): void {
  recordingCommand(program, 'detect')
    .description('find seizures, and print them as SzCORE rows')
    .argument('<file...>', 'recordings: EDF, BDF or tables of samples')
    .addOption(methodOption())
    .addOption(channelsOption())
    .addOption(sensitivityOption())
    .addOption(modelOption())
    .addOption(historyOption())
    .addOption(quorumOption())
    .addOption(jsonOption())
    .addOption(jobsOption())
    .addHelpText(
      'after',
      examples(
        'vigil detect night.edf > night_events.tsv',
        'vigil detect --method ratio --channels Fz-Cz night.edf',
        'vigil detect --rate 256 --unit uV --channel-names Fz,Cz samples.csv',
        'vigil detect --json --sensitivity high ward/*.edf',
      ),
    )
    .action(detectInFiles);
}

async function detectInFiles(paths: string[], flags: DetectFlags): Promise<void> {
  const { method, channels, jobs } = flags;
  const methodOptions = await methodOptionsIn(flags);
  // A bad model or option is refused once, before any file is read.
  methodNamed(method, methodOptions);
  const inputs = paths.map((file) => ({
    file,
    method,
    methodOptions,
    channels,
    ...openOptionsIn(flags),
  }));

  await withProgress(async (onProgress) => {
    const batch = runBatch('detectFile', inputs, { jobs, onProgress, stage: 'Detecting' });
    for await (const [{ file }, outcome] of batch) {
      if (outcome instanceof VigilError) {
        reportBadInput(file, outcome);
        continue;
      }
      const { startTime, ...result } = outcome;
      const warnings = [...result.warnings, ...blindSpots(result)];
      printWarnings(file, warnings);
      if (flags.json) {
        printJson({ file, method, ...result, warnings });
        continue;
      }
      // SzCORE's rows have no place for a file's name.
      if (paths.length > 1) printMessage(`${file}:`);
      printTable(formatEventsTsv({ ...result, startTime }));
    }
  });
}

/** A `bckg` row reads as "no seizure", so whatever was not watched must be said. */
function blindSpots({ seconds, channels, unwatched, conditionSeconds }: DetectionResult): string[] {
  const total = (spans: typeof unwatched): number =>
    spans.reduce((sum, { duration }) => sum + duration, 0);
  const of = (part: number): string => `${Math.round(part)} of ${Math.round(seconds)} s`;
  const warnings = channels.flatMap((label, channel) =>
    Object.entries(FAULT_WORDS)
      .filter(([fault]) => conditionSeconds[channel][fault] >= NOTABLE_SHARE * seconds)
      .map(([fault, word]) => `${label} was ${word} for ${of(conditionSeconds[channel][fault])}`),
  );
  const blindSeconds = total(unwatched.filter(({ reason }) => reason === 'cannot-see'));
  if (total(unwatched) >= seconds - 1e-3) {
    const cause = blindSeconds > 0 ? 'no channel was usable' : 'it is over before the warm-up is';
    warnings.push(
      `none of it was watched, as ${cause}; this does not show that there was no seizure`,
    );
  } else if (blindSeconds > 0) {
    warnings.push(`could not see for ${of(blindSeconds)}, as no channel was usable`);
  }
  return warnings;
}
