import type { Command } from 'commander';
import { detect, type DetectionResult } from '../analysis/detect.js';
import { formatEventsTsv } from '../labels/write-events.js';
import type { OpenOptions } from '../recording/recording.js';
import { forEachInput } from './failures.js';
import { withRecording } from './files.js';
import {
  channelsOption,
  chosenMethod,
  historyOption,
  type MethodFlags,
  methodOption,
  modelOption,
  quorumOption,
  sensitivityOption,
} from './method-options.js';
import { allowTruncatedOption, examples, jsonOption } from './options.js';
import { printJson, printMessage, printTable, printWarnings } from './output.js';

/** A channel in one condition for this share of a recording is worth a warning. */
const NOTABLE_SHARE = 0.1;
const FAULT_WORDS = { flat: 'flat', railed: 'railed', leadOff: 'off', mains: 'swamped by mains' };

interface DetectFlags extends MethodFlags, OpenOptions {
  readonly channels?: string[];
  readonly json?: boolean;
}

export function registerDetectCommand(program: Command): void {
  program
    .command('detect')
    .description('find seizures, and print them as SzCORE rows')
    .argument('<file...>', 'EDF, EDF+ or BDF recordings')
    .addOption(methodOption())
    .addOption(channelsOption())
    .addOption(sensitivityOption())
    .addOption(modelOption())
    .addOption(historyOption())
    .addOption(quorumOption())
    .addOption(jsonOption())
    .addOption(allowTruncatedOption())
    .addHelpText(
      'after',
      examples(
        'vigil detect night.edf > night_events.tsv',
        'vigil detect --method ratio --channels Fz-Cz night.edf',
        'vigil detect --json --sensitivity high ward/*.edf',
      ),
    )
    .action(detectInFiles);
}

async function detectInFiles(paths: string[], flags: DetectFlags): Promise<void> {
  const method = await chosenMethod(flags);
  await forEachInput(paths, (file) =>
    withRecording(
      file,
      async (recording) => {
        const { notes, ...result } = await detect(recording, method, flags);
        const warnings = [
          ...recording.warnings,
          ...notes,
          ...result.warnings,
          ...blindSpots(result),
        ];
        printWarnings(file, warnings);
        if (flags.json) {
          printJson({ file, method: method.name, ...result, warnings });
          return;
        }
        // SzCORE's rows have no place for a file's name.
        if (paths.length > 1) printMessage(`${file}:`);
        printTable(formatEventsTsv({ ...result, startTime: recording.startTime }));
      },
      flags,
    ),
  );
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
