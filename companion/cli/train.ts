import { type Command, Option } from 'commander';
import { type AlarmModel, formatAlarmModel, parseAlarmModel } from '../analysis/alarm/model.js';
import { shippedAlarmModel } from '../analysis/alarm/shipped-model.js';
import { adaptAlarm } from '../analysis/alarm/training/adapt.js';
import { prepareLessons } from '../analysis/alarm/training/lessons.js';
import { LEAST_BACKGROUND_HOURS } from '../analysis/alarm/training/thresholds.js';
import { trainAlarm } from '../analysis/alarm/training/train.js';
import { RECIPES } from '../analysis/learned/shipped.js';
import { VigilError } from '../errors.js';
import type { LabelledEeg } from '../learning/labelled-eeg.js';
import type { Tally } from '../learning/scoring/tally.js';
import { readModelFile } from './files.js';
import { type FolderOptions, openLabelledFolders } from './labelled-folders.js';
import {
  anovaOption,
  classifierOption,
  featureSetOption,
  LEARNING_FLAGS,
} from './learned-options.js';
import { channelsOption } from './method-options.js';
import { examples, recordingCommand, skipUnusableOption } from './options.js';
import { checkOutputPath, writeFileAtomically } from './output-file.js';
import { refuseOthersFlags } from './own-flags.js';
import { printLines, printMessage } from './output.js';
import { withProgress } from './progress.js';
import { matchOption, ruleOption } from './screening-options.js';
import { learnedTrainer } from './train-learned.js';
import { trainScreeningModel } from './train-screening.js';

interface TrainFlags extends FolderOptions {
  readonly method: string;
  readonly out: string;
  readonly adapt?: boolean;
  readonly model?: string;
}

interface Trained {
  readonly model: AlarmModel;
  readonly summary: string[];
}

interface Trainer {
  /** The flags that not every method takes. */
  readonly ownFlags: readonly string[];
  /** Gives the model file's text, and what to tell the user. */
  train(paths: string[], flags: TrainFlags): Promise<{ text: string; summary: string[] }>;
}

/** One line for each method that learns. */
const TRAINERS: Record<string, Trainer> = {
  alarm: { ownFlags: ['adapt', 'model'], train: trainAlarmModel },
  screening: { ownFlags: ['rule', 'match', 'caveat'], train: trainScreeningModel },
  recurrence: { ownFlags: [], train: learnedTrainer(RECIPES.recurrence) },
  'power-complexity': {
    ownFlags: LEARNING_FLAGS,
    train: learnedTrainer(RECIPES['power-complexity']),
  },
};

export function registerTrainCommand(program: Command): void {
  recordingCommand(program, 'train')
    .description('train a model on labelled recordings, or adapt the alarm to one wearer')
    .argument(
      '<folder...>',
      "Vigil's layout, a BIDS/SzCORE tree, or CHB-MIT with its summaries; for screening, a participants table or its folder",
    )
    .addOption(
      new Option('--method <name>', 'what to train')
        .choices(Object.keys(TRAINERS))
        .default('alarm'),
    )
    .requiredOption('--out <file>', 'where to write the model, as a .json file')
    .option('--adapt', "correct a model with one wearer's recordings, seizures and false alarms")
    .option('--model <file>', 'with --adapt, the model to start from (default: the shipped one)')
    .addOption(channelsOption())
    .addOption(ruleOption())
    .addOption(matchOption())
    .option('--caveat <text>', 'screening: a sentence for the model to add to every result')
    .addOption(classifierOption())
    .addOption(featureSetOption())
    .addOption(anovaOption())
    .addOption(skipUnusableOption())
    .addHelpText(
      'after',
      examples(
        'vigil train chbmit --out alarm.json',
        'vigil train my-nights --adapt --out mine.json',
        'vigil train clinic/participants.tsv --method screening --out ours.json',
        'vigil train ward --method power-complexity --classifier forest --out forest.json',
      ),
    )
    .action(train);
}

async function train(folders: string[], flags: TrainFlags): Promise<void> {
  const trainer = TRAINERS[flags.method];
  refuseOthersFlags(flags, trainer.ownFlags, Object.values(TRAINERS));
  if (flags.model !== undefined && !flags.adapt)
    throw new VigilError('invalid-option', '--model needs --adapt');
  // Which also keeps a slip of the hand from replacing a recording or its labels.
  if (!/\.json$/i.test(flags.out))
    throw new VigilError('invalid-option', `--out must name a .json file, not ${flags.out}`);
  await checkOutputPath(flags.out, flags.model === undefined ? [] : [flags.model]);
  const { text, summary } = await trainer.train(folders, flags);
  await writeFileAtomically(flags.out, text);
  printLines([`Wrote ${flags.out}`, ...summary]);
}

async function trainAlarmModel(folders: string[], flags: TrainFlags): ReturnType<Trainer['train']> {
  const file = flags.model === undefined ? undefined : await readModelFile(flags.model);
  const base = file && parseAlarmModel(file.bytes, file.name);

  const { recordings, warnings } = await openLabelledFolders(folders, flags);
  for (const warning of warnings) printMessage(`warning: ${warning}`);
  const { model, summary } = await (flags.adapt
    ? adapted(base ?? shippedAlarmModel(), recordings)
    : trained(recordings));
  return { text: formatAlarmModel(model), summary };
}

async function trained(recordings: LabelledEeg[]): Promise<Trained> {
  const model = await withProgress(async (onProgress) =>
    trainAlarm(await prepareLessons(recordings, onProgress), onProgress),
  );
  const { subjects, seizures, hours } = model.training;
  if (hours < LEAST_BACKGROUND_HOURS) {
    printMessage(
      `warning: ${hours} h is too little to set thresholds on; expect more false alarms than each sensitivity aims at`,
    );
  }
  const summary = [
    `It learned from ${seizures} seizures in ${hours} h from ${subjects.length} subjects.`,
    'To measure it on subjects that it has not seen, run vigil evaluate with --folds 5.',
  ];
  return { model, summary };
}

async function adapted(base: AlarmModel, recordings: LabelledEeg[]): Promise<Trained> {
  const { model, before, after } = await withProgress((onProgress) =>
    adaptAlarm(base, recordings, onProgress),
  );
  const counts = ({ hits, seizures, falseAlarms }: Tally): string =>
    `${hits} of ${seizures} seizures found, ${falseAlarms} false alarms`;
  const summary = [
    `Before: ${counts(before)}`,
    `After:  ${counts(after)}`,
    'It has learned from these recordings, so expect less. Check it on later ones with vigil evaluate.',
  ];
  return { model, summary };
}
