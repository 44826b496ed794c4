#!/usr/bin/env node
import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { handleOutputErrors, reportFailure } from './failures.js';
import { registerInfoCommand } from './info.js';
import { examples } from './options.js';
import { registerScoreCommand } from './score.js';

// Commands inherit `exitOverride`, so it comes before they are registered.
const program = new Command('vigil')
  .description('Seizure detection in EEG recordings')
  .version(manifest.version)
  .exitOverride()
  .addHelpText('after', examples('vigil info night.edf', 'vigil help info'))
  .addHelpText('after', '\nExit codes: 0 success, 1 bad input, 2 bad usage.');

registerInfoCommand(program);
registerScoreCommand(program);

handleOutputErrors();
await program.parseAsync().catch(reportFailure);
