#!/usr/bin/env node
import { Command } from 'commander';

await new Command('vigil').description('Seizure detection in EEG recordings').parseAsync();
