import { VigilError } from '../support/errors.js';
import { eventKindOf, impossibility, type Labels, ROUNDING_SECONDS } from '../labels/events.js';
import { labelsAsAnnotations } from '../labels/from-annotations.js';
import { listed, quoted } from '../support/phrases.js';
import type { Progress } from '../support/progress.js';
import { sum, sumBy } from '../support/statistics.js';
import type { ByteSink } from '../recording/byte-sink.js';
import { PADDING_TEXT } from '../recording/padding.js';
import { watchProgress } from '../recording/progress.js';
import type { Annotation, Recording } from '../recording/recording.js';
import { microvoltsPerUnit } from '../recording/units.js';
import { encodeAnnotation } from '../recording/edf/annotation-queue.js';
import { anonymousSignals, anonymousText } from './anonymise.js';
import { type EdfPlan, headerText } from '../recording/edf/plan.js';
import { chooseRecordSeconds } from '../recording/edf/record-length.js';
import { type ScaledSignal, scaleSignals } from '../recording/edf/scaling.js';
import { EdfWriter, MAX_PADDING_NOTE_BYTES } from '../recording/edf/writer.js';

export interface ConvertOptions {
  readonly format: EdfPlan['format'];
  /** Written as `sz`, `false_alarm` or `bckg` annotations, in place of any that it has. */
  readonly labels?: Pick<Labels, 'seizures' | 'falseAlarms' | 'seconds'>;
  /** Leave out the patient, the staff, the equipment, the date and all free text. */
  readonly anonymise?: boolean;
  readonly onProgress?: Progress;
}

/** Rounding by more than this is above an amplifier's noise. */
const NOTABLE_MICROVOLTS = 0.25;
const LABEL_WIDTH = 16;
/** Room for a start's fraction of a second in each onset. */
const FRACTION_BYTES = 10;

/** Writes any recording as EDF+ or BDF+, in flat memory. The warnings say all that was changed. */
export async function convertRecording(
  recording: Recording,
  sink: ByteSink,
  options: ConvertOptions,
): Promise<{ warnings: string[] }> {
  const { format, anonymise = false, onProgress } = options;
  const stage = (name: string): Recording =>
    watchProgress(recording, (share) => onProgress?.(name, share));
  const warnings: string[] = [];
  const annotations = await annotationsToWrite(recording, options, warnings);
  const scaled = await scaleSignals(stage('Measuring'), format);
  const signals = anonymise ? anonymised(scaled, recording, warnings) : scaled;
  const recordSeconds =
    signals.length === 0 ? 0 : (recording.edf?.recordSeconds ?? chooseRecordSeconds(recording));

  const writer = new EdfWriter(sink, {
    format,
    signals,
    startTime: recording.startTime,
    recordSeconds,
    annotationBytes: roomFor(annotations, recording, recordSeconds),
    ...(anonymise ? { withholdDate: true } : identification(recording)),
  });
  for (const annotation of annotations) writer.annotate(annotation);
  for await (const block of stage('Writing').readBlocks(signals.map((_, index) => index)))
    await writer.write(block);
  await writer.close();

  if (writer.paddedSeconds > 0) {
    const seconds = Number(writer.paddedSeconds.toPrecision(3));
    warnings.push(
      `${seconds} s are added to fill whole data records, and annotated ${PADDING_TEXT}`,
    );
  }
  return { warnings: [...warnings, ...signalWarnings(signals, format)] };
}

function anonymised(
  signals: readonly ScaledSignal[],
  recording: Recording,
  warnings: string[],
): ScaledSignal[] {
  const kept = anonymousSignals(signals, recording);
  const changed = signals
    .filter(({ label, unit }, index) => label !== kept[index].label || unit !== kept[index].unit)
    .map(({ label }) => quoted(label));
  if (changed.length > 0) {
    warnings.push(`unknown words, which may name someone, become X in: ${listed(changed)}`);
  }
  return kept;
}

async function annotationsToWrite(
  recording: Recording,
  { labels, anonymise }: ConvertOptions,
  warnings: string[],
): Promise<Annotation[]> {
  const own = await recording.readAnnotations();
  warnings.push(...own.warnings);
  let kept = [...own.annotations];
  function drop(isDropped: (text: string) => boolean, what: string): void {
    const before = kept.length;
    kept = kept.filter(({ text }) => !isDropped(text));
    if (kept.length < before) warnings.push(`${what}: ${before - kept.length}`);
  }

  if (anonymise) {
    drop(
      (text) => anonymousText(text) === undefined,
      'annotations left out, as free text may name someone',
    );
    const reworded = kept.filter(({ text }) => anonymousText(text) !== text).length;
    if (reworded > 0) warnings.push(`annotations cut down to a standard text: ${reworded}`);
    kept = kept.map((annotation) => ({
      ...annotation,
      text: anonymousText(annotation.text) ?? '',
    }));
  }
  if (!labels) return kept;
  if (Math.abs((labels.seconds ?? recording.seconds) - recording.seconds) > ROUNDING_SECONDS) {
    warnings.push(
      `it lasts ${recording.seconds} s, but its events are for a recording of ${String(labels.seconds)} s`,
    );
  }
  for (const event of [...labels.seizures, ...labels.falseAlarms]) {
    const problem = impossibility(event, recording.seconds);
    if (problem)
      throw new VigilError('invalid-labels', `${recording.name}: in its events, ${problem}`);
  }
  drop((text) => eventKindOf(text) !== undefined, 'labels of its own that the events replace');
  return [...kept, ...labelsAsAnnotations(labels, recording.seconds)].sort(
    (a, b) => a.onsetSeconds - b.onsetSeconds,
  );
}

/** With the longest beside an even share, no record can be left with less than its share. */
function roomFor(
  annotations: readonly Annotation[],
  { segments }: Recording,
  recordSeconds: number,
): number {
  const sizes = annotations.map(
    (annotation) => encodeAnnotation(annotation).length + FRACTION_BYTES,
  );
  const recordedSeconds = sumBy(segments, ({ seconds }) => seconds);
  const records = recordSeconds > 0 ? Math.max(1, Math.floor(recordedSeconds / recordSeconds)) : 1;
  const longest = sizes.reduce((most, size) => Math.max(most, size), 0);
  return longest + Math.ceil(sum(sizes) / records) + MAX_PADDING_NOTE_BYTES;
}

/** Plain EDF's two fields are free text, which EDF+ allows after its own parts (2.1.3). */
function identification({ edf, format, startTime }: Recording): Partial<EdfPlan> {
  if (!edf) return {};
  const parts = /^Startdate +(\S+) +(.+)/.exec(edf.recording);
  const hasParts = format.includes('+') || edf.patient === 'X X X X';
  return {
    patient: hasParts && edf.patient !== '' ? edf.patient : `X X X X ${edf.patient}`,
    investigation: parts?.[2] ?? `X X X ${edf.recording}`,
    withholdDate: parts?.[1] === 'X' && startTime?.startsWith('1985-01-01'),
  };
}

function signalWarnings(signals: readonly ScaledSignal[], format: EdfPlan['format']): string[] {
  const warnings: string[] = [];
  const warn = (isAffected: (signal: ScaledSignal) => boolean, what: string): void => {
    const labels = signals.filter(isAffected).map(({ label }) => label);
    if (labels.length > 0) warnings.push(`${what}: ${listed(labels)}`);
  };
  const errorOf = ({ error, unit }: ScaledSignal): number => error * (microvoltsPerUnit(unit) ?? 1);
  const advice = format === 'EDF+' ? '; BDF+ is 256 times finer' : '';
  warn(
    (signal) => errorOf(signal) > NOTABLE_MICROVOLTS,
    `rounded by more than ${NOTABLE_MICROVOLTS} uV, or of their own unit${advice}`,
  );
  warn(
    ({ label }) => headerText(label).slice(0, LABEL_WIDTH) !== label,
    `labels changed to fit ${LABEL_WIDTH} characters of ASCII`,
  );
  warn(
    ({ unit }) => unit === '',
    'written with no unit, which some readers take as volts (--unit gives one)',
  );
  return warnings;
}
