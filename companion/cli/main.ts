#!/usr/bin/env node
import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { registerDemoCommand } from './demo.js';
import { registerDetectCommand } from './detect.js';
import { registerEvaluateCommand } from './evaluate.js';
import { handleOutputErrors, reportFailure } from './failures.js';
import { registerFeaturesCommand } from './features.js';
import { registerFlashCommand } from './flash.js';
import { registerInfoCommand } from './info.js';
import { examples } from './options.js';
import { registerScoreCommand } from './score.js';
import { registerServeCommand } from './serve.js';
import { registerSimulateCommand } from './simulate.js';
import { registerScreenCommand } from './screen.js';
import { registerTrainCommand } from './train.js';

// Commands inherit `exitOverride`, so it comes before they are registered.
const program = new Command('vigil')
  .description('Seizure detection in EEG recordings')
  .version(manifest.version)
  .exitOverride()
  .addHelpText(
    'after',
    examples('vigil info night.edf', 'vigil detect night.edf', 'vigil help detect'),
  )
  .addHelpText('after', '\nExit codes: 0 success, 1 bad input, 2 bad usage.');

registerInfoCommand(program);
registerDetectCommand(program);
registerScreenCommand(program);
registerScoreCommand(program);
registerEvaluateCommand(program);
registerTrainCommand(program);
registerFeaturesCommand(program);
registerSimulateCommand(program);
registerFlashCommand(program);
registerServeCommand(program);
registerDemoCommand(program);

handleOutputErrors();
await program.parseAsync().catch(reportFailure);
