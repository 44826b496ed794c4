import type { Command } from 'commander';
import { type DetectFlags, printDetections } from './batch/detections.js';
import { examples, jobsOption, jsonOption, recordingCommand } from './options/common.js';
import { channelsOption, modelOption, sensitivityOption } from './options/methods.js';

export function registerSimulateCommand(program: Command): void {
  recordingCommand(program, 'simulate')
    .description('play recordings through the firmware on a simulated band, and print its alarms')
    .argument('<file...>', 'recordings')
    .addOption(channelsOption())
    .addOption(sensitivityOption())
    .addOption(modelOption())
    .addOption(jsonOption())
    .addOption(jobsOption())
    .addHelpText(
      'after',
      examples('vigil simulate night.edf', 'vigil simulate --json --model mine.json night.edf'),
    )
    .action((paths: string[], flags: Omit<DetectFlags, 'method'>) =>
      printDetections('simulateFile', paths, { ...flags, method: 'alarm' }),
    );
}
