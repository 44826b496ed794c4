import { type Command, InvalidArgumentError, Option } from 'commander';
import { alarmMethod } from '../analysis/alarm/method.js';
import { parseAlarmModel } from '../analysis/alarm/model.js';
import { shippedAlarmModel } from '../analysis/alarm/shipped-model.js';
import { prepareLessons } from '../analysis/alarm/training/lessons.js';
import { trainAlarmFolds } from '../analysis/alarm/training/train.js';
import type { Method } from '../analysis/detector.js';
import { learnedMethod } from '../analysis/learned/method.js';
import type { Recipe } from '../analysis/learned/recipe.js';
import { isLearnedName, learnedModel, RECIPES } from '../analysis/learned/shipped.js';
import { trainLearnedFolds } from '../analysis/learned/train.js';
import { METHOD_NAMES } from '../analysis/methods.js';
import { VigilError } from '../errors.js';
import { listed } from '../labels/text.js';
import { evaluateRecording, type Outcome } from '../learning/evaluate.js';
import { formatEvaluation, summariseOutcomes } from '../learning/evaluation-report.js';
import type { LabelledEeg } from '../learning/labelled-eeg.js';
import { splice } from '../learning/splices.js';
import { WARM_UP_SECONDS } from '../../firmware/kernels/units.js';
import { evaluateScreening } from './evaluate-screening.js';
import { evaluateWindows, type WindowFlags } from './evaluate-windows.js';
import { readModelFile } from './files.js';
import { openLabelledFolders } from './labelled-folders.js';
import {
  anovaOption,
  classifierOption,
  featureSetOption,
  LEARNING_FLAGS,
  openBonnFolders,
} from './learned-options.js';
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
import { examples, recordingCommand, skipUnusableOption } from './options.js';
import { printJson, printLines, printMessage } from './output.js';
import { refuseOthersFlags } from './own-flags.js';
import { withProgress } from './progress.js';
import { matchOption, repeatsOption, ruleOption } from './screening-options.js';

interface EvaluateFlags extends MethodFlags, WindowFlags {
  readonly trainOn?: string[];
  readonly splice?: boolean;
}

/** How each subject is to be tested, in words and in fact. */
interface Plan {
  readonly description: string;
  readonly warnings: string[];
  methodFor(subject: string): Method;
}

interface Evaluator {
  /** The flags that not every method takes. */
  readonly ownFlags: readonly string[];
  evaluate(paths: string[], flags: EvaluateFlags): Promise<void>;
}

const DETECTION: Evaluator = {
  ownFlags: ['sensitivity', 'trainOn', 'splice'],
  evaluate: evaluateDetector,
};

/** Bonn's segments are seizure or not throughout, so they have windows to score and no events. */
const learnedEvaluator = (recipe: Recipe, ownFlags: readonly string[] = []): Evaluator => ({
  ownFlags: ['trainOn', 'splice', 'windows', ...ownFlags],
  async evaluate(folders, flags) {
    if (flags.windows || flags.rank || (await openBonnFolders(folders)).length > 0)
      return evaluateWindows(recipe, folders, flags);
    const learning = LEARNING_FLAGS.find((flag) => flag in flags);
    if (learning && !flags.folds)
      throw new VigilError('invalid-option', `--${learning} needs --folds or --windows`);
    return evaluateDetector(folders, flags);
  },
});

/** One line for each method that is not measured by `DETECTION`. */
const EVALUATORS: Record<string, Evaluator> = {
  screening: {
    ownFlags: ['rule', 'match', 'repeats', 'within', 'splitByEpoch'],
    evaluate: evaluateScreening,
  },
  recurrence: learnedEvaluator(RECIPES.recurrence),
  'power-complexity': learnedEvaluator(RECIPES['power-complexity'], [...LEARNING_FLAGS, 'rank']),
};

export function registerEvaluateCommand(program: Command): void {
  recordingCommand(program, 'evaluate')
    .description('measure a method on labelled recordings')
    .argument(
      '<folder...>',
      "Vigil's layout, a BIDS/SzCORE tree, or CHB-MIT with its summaries; for screening, a participants table or its folder",
    )
    .addOption(methodOption().choices([...new Set([...METHOD_NAMES, ...Object.keys(EVALUATORS)])]))
    .addOption(channelsOption())
    .addOption(sensitivityOption())
    .addOption(modelOption())
    .addOption(historyOption())
    .addOption(quorumOption())
    .addOption(
      new Option('--folds <count>', 'retrain in folds by subject, and test each on the rest')
        .argParser(parseFoldCount)
        .conflicts('model'),
    )
    .option(
      '--train-on <folder>',
      'with --folds, learn from this folder instead; may be repeated',
      (folder: string, earlier: string[] | undefined) => [...(earlier ?? []), folder],
    )
    .option('--splice', 'play each <name>_ictal clip after its <name>_background')
    .addOption(ruleOption())
    .addOption(matchOption())
    .addOption(repeatsOption())
    .option(
      '--within <column>',
      'screening: also the AUC among people who share this, such as a day',
    )
    .addOption(
      new Option('--split-by-epoch', "screening: the paper's protocol, which flatters").conflicts([
        'folds',
        'model',
        'rule',
        'within',
      ]),
    )
    .option('--windows', 'recurrence, power-complexity: cross-validate windows, not events')
    .addOption(classifierOption())
    .addOption(featureSetOption())
    .addOption(anovaOption())
    .option('--rank', 'power-complexity: as --windows, and rank the channels and the features')
    .option('--json', 'print the result as one JSON object')
    .addOption(skipUnusableOption())
    .addHelpText(
      'after',
      examples(
        'vigil evaluate chbmit',
        'vigil evaluate chbmit --folds 5',
        'vigil evaluate ward --method ratio',
        'vigil evaluate bonn --method recurrence',
        'vigil evaluate clinic/participants.tsv --method screening --folds 5',
      ),
    )
    .action(evaluate);
}

function parseFoldCount(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 3) return Number(text);
  throw new InvalidArgumentError('It must be a whole number, 3 or more.');
}

async function evaluate(paths: string[], flags: EvaluateFlags): Promise<void> {
  const evaluator = EVALUATORS[flags.method] ?? DETECTION;
  refuseOthersFlags(flags, evaluator.ownFlags, [DETECTION, ...Object.values(EVALUATORS)]);
  await evaluator.evaluate(paths, flags);
}

async function evaluateDetector(folders: string[], flags: EvaluateFlags): Promise<void> {
  if (flags.trainOn && !flags.folds)
    throw new VigilError('invalid-option', '--train-on needs --folds');
  if (flags.folds && flags.method !== 'alarm' && !isLearnedName(flags.method)) {
    throw new VigilError(
      'invalid-option',
      `${flags.method} learns nothing, so it needs no --folds`,
    );
  }
  const method = await chosenMethod(flags);
  const opened = await openLabelledFolders(folders, {
    ...flags,
    defaultChannels: method.defaultChannels,
  });
  const { primed, others } = flags.splice
    ? splice(opened.recordings)
    : { primed: [], others: opened.recordings };
  const recordings = [...others, ...primed];
  const plan = flags.folds
    ? await foldedPlan(opened.recordings, method, flags.folds, flags)
    : await fixedPlan(recordings, method, flags);

  const outcomes: Outcome[] = [];
  await withProgress(async (onProgress) => {
    for (const eeg of recordings) {
      outcomes.push(await evaluateRecording(eeg, plan.methodFor(eeg.subject)));
      onProgress('Detecting', outcomes.length / recordings.length);
    }
  });

  const warnings = [
    ...new Set([
      ...opened.warnings,
      ...plan.warnings,
      ...caveats(recordings, method),
      ...outcomes.flatMap(({ warnings = [] }) => warnings),
    ]),
  ];
  for (const warning of warnings) printMessage(`warning: ${warning}`);
  const evaluation = summariseOutcomes(outcomes);
  if (flags.json)
    printJson({ method: method.name, description: plan.description, ...evaluation, warnings });
  else printLines([`Method: ${plan.description}`, ...formatEvaluation(evaluation)]);
}

async function fixedPlan(
  recordings: LabelledEeg[],
  method: Method,
  flags: EvaluateFlags,
): Promise<Plan> {
  const methodFor = (): Method => method;
  const { name } = method;
  if (name !== 'alarm' && !isLearnedName(name))
    return { description: name, warnings: [], methodFor };

  const file = flags.model === undefined ? undefined : await readModelFile(flags.model);
  const { training, adaptation } =
    name !== 'alarm'
      ? { ...learnedModel(name, file), adaptation: undefined }
      : file
        ? parseAlarmModel(file.bytes, file.name)
        : shippedAlarmModel();
  // BIDS renames CHB-MIT's and Siena's subjects, so a name that differs proves nothing.
  const known = new Set([...training.subjects, adaptation?.subject]);
  const seen = [...new Set(recordings.map(({ subject }) => subject))].filter((name) =>
    known.has(name),
  );
  const setting = name === 'alarm' ? ` at ${flags.sensitivity ?? 'standard'} sensitivity` : '';
  const description = `${name}${setting}, with ${flags.model ?? 'the shipped model'}`;
  if (seen.length === 0) {
    const learnedFrom = listed(
      training.subjects.filter((name) => /^(chb|PN)\d/.test(name)),
      Infinity,
    );
    const isRenamed = learnedFrom && recordings.some(({ subject }) => /^sub-/.test(subject));
    const warnings = isRenamed
      ? [`if this is CHB-MIT or Siena under other names, the model has learned from ${learnedFrom}`]
      : [];
    return { description, warnings, methodFor };
  }
  return {
    description: `${description}, WHICH HAS LEARNED FROM ${seen.length} OF THESE SUBJECTS`,
    warnings: [
      `the model has learned from ${listed(seen, 30)}, so their figures flatter it; use --folds 5`,
    ],
    methodFor,
  };
}

async function foldedPlan(
  tested: LabelledEeg[],
  { name, defaultChannels }: Method,
  foldCount: number,
  flags: EvaluateFlags,
): Promise<Plan> {
  const { sensitivity = 'standard', trainOn } = flags;
  const { recordings, warnings } = trainOn
    ? await openLabelledFolders(trainOn, { ...flags, defaultChannels })
    : { recordings: tested, warnings: [] };
  if (isLearnedName(name)) {
    const modelFor = await withProgress((onProgress) =>
      trainLearnedFolds(RECIPES[name], recordings, foldCount, { ...flags, onProgress }),
    );
    return {
      description: `${name}, in ${foldCount} folds by subject`,
      warnings,
      methodFor: (subject) => learnedMethod(RECIPES[name], modelFor(subject)),
    };
  }
  const modelFor = await withProgress(async (onProgress) =>
    trainAlarmFolds(await prepareLessons(recordings, onProgress), { foldCount, onProgress }),
  );
  return {
    description: `alarm at ${sensitivity} sensitivity, in ${foldCount} folds by subject, with thresholds set inside the training folds`,
    warnings,
    methodFor: (subject) => alarmMethod({ model: modelFor(subject), sensitivity }),
  };
}

function caveats(recordings: readonly LabelledEeg[], { name }: Method): string[] {
  const spliced = recordings.filter(({ spliceSeconds }) => spliceSeconds !== undefined).length;
  const early = recordings
    .flatMap(({ seizures }) => seizures)
    .filter(({ onset }) => onset < WARM_UP_SECONDS).length;
  return [
    ...(spliced > 0
      ? [`${spliced} recordings are splices, in which the join is no true onset`]
      : []),
    ...(early > 0 && !isLearnedName(name)
      ? [
          `${early} seizures begin in the first ${WARM_UP_SECONDS} s, before there is a background; they still count`,
        ]
      : []),
  ];
}
