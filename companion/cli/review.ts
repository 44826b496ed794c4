import type { Command } from 'commander';
import type { OpenOptions, Recording } from '../recording/recording.js';
import { hasAlarm } from '../report/events.js';
import { reportTextIn } from '../report/languages.js';
import { INDEPENDENT_PASSES, type PassResults, runPasses } from '../report/passes.js';
import { prepareReport } from '../report/report.js';
import { reviewOf } from '../report/review.js';
import { VigilError } from '../support/errors.js';
import type { Language } from '../support/language.js';
import type { Progress } from '../support/progress.js';
import { isWorthSharing, runBatch } from './batch/run.js';
import {
  checkOutputPath,
  refuseToReplaceData,
  writeFileAtomically,
} from '../system/output-file.js';
import { withRecording } from '../system/recordings.js';
import {
  examples,
  jsonOption,
  languageOption,
  openOptionsIn,
  recordingCommand,
  wholeNumber,
} from './options/common.js';
import { ageOption } from './options/screening.js';
import { printJson, printLines, printWarnings } from '../system/output.js';
import { withProgress } from '../system/progress.js';

interface ReviewFlags extends OpenOptions {
  readonly out: string;
  readonly maxEvents?: number;
  readonly age?: number;
  readonly fullNotes?: boolean;
  readonly language?: Language;
  readonly json?: boolean;
  readonly jobs?: number;
}

export function registerReviewCommand(program: Command): void {
  recordingCommand(program, 'review')
    .description('read the background, find possible seizures and spikes, and write a report')
    .argument('<file>', 'a recording: EDF, BDF, Nihon Kohden, BrainVision or a table of samples')
    .requiredOption('--out <file>', 'where to write the report, as HTML')
    .option(
      '--max-events <count>',
      'how many events to draw, up to 100 (default: 10)',
      wholeNumber(),
    )
    .addOption(ageOption())
    .option('--full-notes', "show all of the notes' words, although some may name someone")
    .option(
      '--jobs <count>',
      'how many cores a long recording may use (default: all)',
      wholeNumber(1),
    )
    .addOption(languageOption('the report'))
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'vigil review night.edf --out report.html',
        'vigil review night.edf --out report.html --max-events 30',
      ),
    )
    .action(reviewFile);
}

function passesFor(
  recording: Recording,
  file: string,
  flags: ReviewFlags,
  onProgress: Progress,
): typeof runPasses {
  if (!isWorthSharing(recording, flags.jobs)) return runPasses;
  return async (_, input) => {
    const jobs = INDEPENDENT_PASSES.map((names) => ({
      file,
      openOptions: openOptionsIn(flags),
      names,
      input,
    }));
    const results = {};
    for await (const [, outcome] of runBatch('reviewPasses', jobs, {
      ...flags,
      onProgress,
      stage: 'Reading',
    })) {
      if (outcome instanceof VigilError) throw outcome;
      Object.assign(results, outcome);
    }
    return results as PassResults;
  };
}

async function reviewFile(file: string, flags: ReviewFlags): Promise<void> {
  const { out, maxEvents, age: ageYears, fullNotes } = flags;
  await checkOutputPath(out, [file]);
  refuseToReplaceData(out);
  const report = await withProgress((onProgress) =>
    withRecording(
      file,
      (recording) =>
        prepareReport(
          recording,
          { maxEvents, ageYears, fullNotes, onProgress },
          passesFor(recording, file, flags, onProgress),
        ),
      { ...openOptionsIn(flags), onProgress },
    ),
  );
  const text = await reportTextIn(flags.language);
  const { html, events, drawnEvents, background, findings, warnings } = await reviewOf(report, {
    text,
  });
  await writeFileAtomically(out, html);
  printWarnings(file, warnings);
  if (flags.json) {
    printJson({ file, out, events, drawnEvents, background, findings, warnings });
    return;
  }
  const alarms = events.filter(hasAlarm).length;
  const bursts = findings.filter(({ kind }) => kind === 'spike-wave').length;
  const rhythmHz = background.posteriorRhythmHz;
  const noRhythm = background.isRhythmJudged ? 'none found' : 'could not be judged';
  printLines([
    `Wrote ${out}. Events: ${events.length}; with an alarm: ${alarms}; drawn: ${drawnEvents}.`,
    `Posterior rhythm: ${rhythmHz === null ? noRhythm : `${rhythmHz} Hz`}; bursts of spike-wave: ${bursts}; sharp transients: ${findings.length - bursts}.`,
  ]);
}
