import { type Command, Option } from 'commander';
import type { ScreeningRule } from '../screening/model.js';
import { VigilError } from '../support/errors.js';
import { NO_RECORDING, recordingsAmong, tablesAmong } from '../labels/paths.js';
import { adviceByName, isOtherVendors } from '../recording/vendors/others.js';
import { listed } from '../support/phrases.js';
import type { OpenOptions } from '../recording/recording.js';
import { triage } from '../report/triage.js';
import type { Progress } from '../support/progress.js';
import { isWorthSharing, runBatch, withTaskElsewhere } from './batch/run.js';
import { screenFile, type ScreenInput } from './batch/screening-tasks.js';
import { isFolder, openFolder } from './files/dataset-folder.js';
import {
  examples,
  jobsOption,
  jsonOption,
  openOptionsIn,
  recordingCommand,
} from './options/common.js';
import { ageOption, chosenScreeningModel, ruleOption } from './options/screening.js';
import { outcomeOf } from './screen/outcome.js';
import { csvLines, ranked, type Screened, tableLines } from './screen/ranking.js';
import { forEachInput, reportBadInput } from './terminal/failures.js';
import { printJson, printLines, printWarnings, warn } from '../system/output.js';
import { withProgress } from '../system/progress.js';

interface ScreenFlags extends OpenOptions {
  readonly model?: string;
  readonly rule?: ScreeningRule;
  readonly age?: number;
  readonly backgroundOnly?: boolean;
  readonly jobs?: number;
  readonly json?: boolean;
  readonly csv?: boolean;
}

export function registerScreenCommand(program: Command): void {
  recordingCommand(program, 'screen')
    .description('rank whole recordings by how soon a specialist should read them')
    .argument('<path...>', 'recordings, or folders of them')
    .option(
      '--model <name|file>',
      'resting (the default), temporal, fz-cz, or a file from `vigil train`',
    )
    .addOption(ageOption())
    .addOption(ruleOption())
    .option('--background-only', 'do not search the EEG for seizures and spike-wave; much faster')
    .addOption(jsonOption())
    .addOption(new Option('--csv', 'print the ranking as CSV').conflicts('json'))
    .addOption(jobsOption())
    .addHelpText(
      'after',
      examples(
        'vigil screen rest.edf --age 34',
        'vigil screen clinic --csv > ranking.csv',
        'vigil screen clinic --model ours.json',
      ),
    )
    .action(screenPaths);
}

async function screenPaths(paths: string[], flags: ScreenFlags): Promise<void> {
  const model = await chosenScreeningModel(flags.model);
  const filesByPath: string[][] = [];
  await forEachInput(paths, async (path) => {
    filesByPath.push(await recordingsAt(path));
  });
  const { rule, age, backgroundOnly, jobs } = flags;
  const options = { model, rule, ageYears: age, backgroundOnly, ...openOptionsIn(flags) };
  const inputs = filesByPath.flat().map((file) => ({ file, ...options }));

  const screened: Screened[] = [];
  await withProgress(async (onProgress) => {
    if (inputs.length === 1) {
      screened.push(await screenAlone(inputs[0], jobs, onProgress));
      return;
    }
    const batch = runBatch('screenFile', inputs, { jobs, onProgress, stage: 'Screening' });
    for await (const [{ file }, outcome] of batch) screened.push({ file, outcome });
  });
  for (const { file, outcome } of screened) {
    if (outcome instanceof VigilError) reportBadInput(file, outcome);
    else printWarnings(file, outcome.warnings);
  }

  if (flags.json) {
    // The paths keep the order given, and each folder is ranked within its place.
    for (const { file, outcome } of filesByPath.flatMap(({ length }) =>
      ranked(screened.splice(0, length)),
    ))
      if (!(outcome instanceof VigilError)) printJson({ file, ...outcomeOf(outcome, model) });
  } else if (screened.some(({ outcome }) => !(outcome instanceof VigilError))) {
    printLines(flags.csv ? csvLines(ranked(screened), model) : tableLines(ranked(screened), model));
  }
}

/** One long recording leaves a core free for the alarm, which is over half of the work. */
async function screenAlone(
  input: ScreenInput,
  jobs: number | undefined,
  onProgress: Progress,
): Promise<Screened> {
  const shared: typeof triage = (recording, options) =>
    !input.backgroundOnly && isWorthSharing(recording, jobs)
      ? withTaskElsewhere('alarmOfFile', input, (alarmElsewhere) =>
          triage(recording, { ...options, alarmElsewhere }),
        )
      : triage(recording, options);
  const outcome = await screenFile(input, onProgress, shared).catch((error: unknown) => {
    if (error instanceof VigilError) return error;
    throw error;
  });
  return { file: input.file, outcome };
}

async function recordingsAt(path: string): Promise<string[]> {
  // A path that leads nowhere stays on the list, to be reported in its place.
  if (!(await isFolder(path).catch(() => false))) return [path];
  const folder = await openFolder(path);
  const files = recordingsAmong(folder.paths).map((below) => folder.fullPath(below));
  // Most tables in such a folder list people or results, so none is taken for EEG unasked.
  const tables = tablesAmong(folder.paths);
  if (tables.length > 0)
    warn([`${path}: tables are screened only if named, so these are left out: ${listed(tables)}`]);
  for (const below of folder.paths.filter(isOtherVendors))
    warn([`${folder.fullPath(below)} is left out: it is ${adviceByName(below) ?? ''}`]);
  if (files.length === 0) throw new VigilError('not-enough-data', NO_RECORDING);
  return files;
}
