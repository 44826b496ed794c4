import { arraysFor } from '../../signal/scratch.js';
import { CodePage } from '../../support/code-page.js';
import { printable } from '../../support/phrases.js';
import type { ByteSource } from '../byte-source.js';
import { fileFault } from '../file-fault.js';
import { checkDuration } from '../limits.js';
import type { OpenOptions, Recording } from '../recording.js';
import { roundSeconds } from '../seconds.js';
import { readAnnotations } from './annotations.js';
import { hasKnownVersion, isBdf, readHeader, type FixedFields } from './header.js';
import { layOut } from './layout.js';
import { partsOf, Records } from './records.js';
import { calibrateSignals, decodeSignal } from './signals.js';
import { parseStartTime } from './start-time.js';
import { readContinuousTimeline, readInterruptedTimeline } from './timeline.js';

/** Blocks this small stay in the processor's cache on their way through the stages. */
const BLOCK_SAMPLES = 8192;

function formatOf(fixed: FixedFields): string {
  const continuity = /^[EB]DF(\+[CD])/.exec(fixed.reserved)?.[1] ?? '';
  return (isBdf(fixed) ? 'BDF' : 'EDF') + continuity;
}

/** Opens EDF, EDF+, BDF or BDF+, reading only the header and a few time stamps. */
export async function openEdf(source: ByteSource, options: OpenOptions): Promise<Recording> {
  const codePage = new CodePage(options.encoding);
  const header = await readHeader(source, codePage);
  const warnings = codePage.warnings;
  const format = formatOf(header.fixed);
  if (!hasKnownVersion(header.fixed)) {
    warnings.push(`the version "${header.fixed.version}" is unknown; it is read as ${format}`);
  }
  if (/^[EB]DF\+(?![CD])/.test(header.fixed.reserved)) {
    warnings.push(
      `the kind "${header.fixed.reserved}" is unknown; it is read as if it had no gaps`,
    );
  }

  const layout = layOut(source, header, options, warnings);
  const calibrated = calibrateSignals(layout, warnings);
  const records = new Records(source, layout);
  const hasStamps = layout.annotationSlots.length > 0;
  if (format.endsWith('+D') && !hasStamps) {
    warnings.push('its header allows gaps, but it has no time stamps; it is read as continuous');
  }
  const { originSeconds, runs } =
    format.endsWith('+D') && hasStamps
      ? await readInterruptedTimeline(records)
      : await readContinuousTimeline(records, warnings);
  const startTime = parseStartTime(header.fixed, originSeconds, warnings);
  const lastRun = runs.at(-1);
  const seconds = lastRun ? roundSeconds(lastRun.startSeconds + lastRun.seconds) : 0;
  checkDuration(source, seconds);

  return {
    name: source.name,
    format,
    seconds,
    startTime,
    signals: calibrated.map(({ signal }) => signal),
    segments: runs.map(({ startSeconds, seconds }) => ({ startSeconds, seconds })),
    warnings: warnings.map(printable),
    canSeek: !source.isSequential,
    patientText: header.fixed.patient,
    edf: {
      sampleBytes: layout.sampleBytes,
      recordSeconds: layout.recordSeconds,
      patient: header.fixed.patient,
      recording: header.fixed.recording,
      signals: calibrated.map(({ details }) => details),
    },
    readAnnotations: () => readAnnotations(records, originSeconds, new CodePage(options.encoding)),

    async *readBlocks(signalIndices, fromSeconds = 0, reuse) {
      const chosen = signalIndices.map((index) => {
        if (index in calibrated) return calibrated[index];
        throw fileFault('missing-channel', source, `it has no signal at index ${index}`);
      });
      const arrays = chosen.map(() => arraysFor(reuse));
      const mostSamples = Math.max(1, ...chosen.map(({ slot }) => slot.samples));
      const blockRecords = Math.max(1, Math.floor(BLOCK_SAMPLES / mostSamples));
      for (const run of runs) {
        const skipped = Math.floor((fromSeconds - run.startSeconds) / layout.recordSeconds);
        const firstRecord = run.startRecord + Math.max(0, skipped);
        for await (const batch of records.batches(firstRecord, run.endRecord, reuse)) {
          for (const part of partsOf(batch, blockRecords)) {
            const recordsIn = part.firstRecord - run.startRecord;
            yield {
              startSeconds: roundSeconds(run.startSeconds + recordsIn * layout.recordSeconds),
              startsSegment: part.firstRecord === firstRecord,
              values: chosen.map((signal, index) =>
                decodeSignal(part, layout, signal, arrays[index]),
              ),
            };
          }
        }
      }
    },
  };
}
