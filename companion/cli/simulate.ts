import type { Command } from 'commander';
import { parseAlarmModel } from '../analysis/alarm/model.js';
import type { Simulation } from '../headband/virtual/simulate.js';
import { formatEventsTsv } from '../labels/write-events.js';
import type { OpenOptions } from '../recording/recording.js';
import { forEachInput } from './failures.js';
import { readModelFile, withRecording } from './files.js';
import {
  channelsOption,
  type MethodFlags,
  modelOption,
  sensitivityOption,
} from './method-options.js';
import { examples, jsonOption, recordingCommand } from './options.js';
import { printJson, printMessage, printTable, printWarnings } from './output.js';

interface SimulateFlags extends Omit<MethodFlags, 'method'>, OpenOptions {
  readonly channels?: string[];
  readonly json?: boolean;
}

export function registerSimulateCommand(program: Command): void {
  recordingCommand(program, 'simulate')
    .description('play recordings through the firmware on a simulated band, and print its alarms')
    .argument('<file...>', 'recordings')
    .addOption(channelsOption())
    .addOption(sensitivityOption())
    .addOption(modelOption())
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples('vigil simulate night.edf', 'vigil simulate --json --model mine.json night.edf'),
    )
    .action(simulateFiles);
}

async function simulateFiles(paths: string[], flags: SimulateFlags): Promise<void> {
  const { simulate } = await import('../headband/virtual/simulate.js');
  const modelFile = flags.model === undefined ? undefined : await readModelFile(flags.model);
  const model = modelFile && parseAlarmModel(modelFile.bytes, modelFile.name);
  await forEachInput(paths, (file) =>
    withRecording(
      file,
      async (recording) => {
        const { notes, ...result } = await simulate(recording, { ...flags, model });
        const warnings = [...recording.warnings, ...notes, ...blindSpots(result)];
        printWarnings(file, warnings);
        if (flags.json) {
          printJson({ file, method: 'alarm', ...result, warnings });
          return;
        }
        if (paths.length > 1) printMessage(`${file}:`);
        printTable(formatEventsTsv({ ...result, startTime: recording.startTime }));
      },
      flags,
    ),
  );
}

/** A `bckg` row reads as "no seizure", so whatever kept the band from watching must be said. */
function blindSpots({ log, hasWatched }: Pick<Simulation, 'log' | 'hasWatched'>): string[] {
  const warnings = log.flatMap((event) =>
    event.kind === 'faults' && event.faults.length > 0
      ? `the band reported a fault at ${event.at} s: ${event.faults.join(', ')}`
      : [],
  );
  if (!hasWatched) {
    warnings.push('none of it was watched; this does not show that there was no seizure');
  }
  return warnings;
}
