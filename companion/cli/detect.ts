import type { Command } from 'commander';
import { type DetectFlags, printDetections } from './batch/detections.js';
import { examples, jobsOption, jsonOption, recordingCommand } from './options/common.js';
import {
  channelsOption,
  historyOption,
  methodOption,
  modelOption,
  quorumOption,
  sensitivityOption,
} from './options/methods.js';

export function registerDetectCommand(program: Command): void {
  recordingCommand(program, 'detect')
    .description('find seizures, and print them as SzCORE rows')
    .argument('<file...>', 'recordings: EDF, BDF, Nihon Kohden, BrainVision or tables of samples')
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
        'vigil detect night.edf > found.tsv',
        'vigil detect --method ratio --channels Fz-Cz night.edf',
        'vigil detect --rate 256 --unit uV --channel-names Fz,Cz samples.csv',
        'vigil detect --json --sensitivity high ward/*.edf',
      ),
    )
    .action((paths: string[], flags: DetectFlags) => printDetections('detectFile', paths, flags));
}
