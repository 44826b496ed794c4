#!/usr/bin/env node
import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { examples } from './options/common.js';
import { handleOutputErrors, reportFailure } from './terminal/failures.js';

/** In the order of the help. To add a command, add its line. */
const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  info: async () => (await import('./info.js')).registerInfoCommand,
  detect: async () => (await import('./detect.js')).registerDetectCommand,
  screen: async () => (await import('./screen.js')).registerScreenCommand,
  review: async () => (await import('./review.js')).registerReviewCommand,
  score: async () => (await import('./score.js')).registerScoreCommand,
  evaluate: async () => (await import('./evaluate.js')).registerEvaluateCommand,
  train: async () => (await import('./train.js')).registerTrainCommand,
  features: async () => (await import('./features.js')).registerFeaturesCommand,
  convert: async () => (await import('./convert.js')).registerConvertCommand,
  simulate: async () => (await import('./simulate.js')).registerSimulateCommand,
  hub: async () => (await import('./hub.js')).registerHubCommand,
  flash: async () => (await import('./flash.js')).registerFlashCommand,
  serve: async () => (await import('./serve.js')).registerServeCommand,
  demo: async () => (await import('./demo.js')).registerDemoCommand,
};

// Commands inherit `exitOverride`, so it comes before they are registered.
const program = new Command('vigil')
  .description('Seizure alarms, screening and review of EEG. A research device, not a medical one.')
  .version(manifest.version)
  .exitOverride()
  .addHelpText(
    'after',
    examples('vigil info night.edf', 'vigil detect night.edf', 'vigil help detect'),
  )
  .addHelpText(
    'after',
    '\nExit codes: 0 success, 1 bad input or no way to go on, 2 bad usage, 3 a fault in Vigil.',
  );

// Only the command that is asked for is loaded. Help, or a name that is unknown, needs them all.
const asked = Object.entries(COMMANDS).filter(([name]) => name === process.argv[2]);
const loaders = (asked.length > 0 ? asked : Object.entries(COMMANDS)).map(([, load]) => load());
for (const register of await Promise.all(loaders)) register(program);

handleOutputErrors();
process.on('uncaughtException', (error) => {
  reportFailure(error);
  process.exit();
});
await program.parseAsync().catch(reportFailure);
