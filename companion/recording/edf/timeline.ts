import { fileFault } from '../file-fault.js';
import { checkLimit } from '../limits.js';
import type { Segment } from '../recording.js';
import { onsetIn, readRecordOnset } from './annotations.js';
import type { Records } from './records.js';
import { roundSeconds } from '../seconds.js';

/** Writers round their time stamps, so a step this small is no gap. */
const STAMP_TOLERANCE_SECONDS = 0.0015;
/** Past so many gaps, a stretch this short is read sooner than it is bisected. */
const MANY_GAPS = 100;
const SHORT_STRETCH_BYTES = 2 ** 20;

/** Records that follow each other without a gap, up to but not including `endRecord`. */
export interface Run extends Segment {
  readonly startRecord: number;
  readonly endRecord: number;
}

export interface Timeline {
  /** How long after the header's start time the first record starts. */
  readonly originSeconds: number;
  readonly runs: readonly Run[];
}

interface Stamp {
  readonly record: number;
  readonly onsetSeconds: number;
}

/** The time between two records that the records between them do not account for. */
const missingSeconds = ({ layout }: Records, from: Stamp, to: Stamp): number =>
  to.onsetSeconds - from.onsetSeconds - (to.record - from.record) * layout.recordSeconds;

function timelineOf({ layout }: Records, runStarts: readonly Stamp[]): Timeline {
  const originSeconds = runStarts[0].onsetSeconds;
  let previousEndSeconds = 0;
  const runs = runStarts.map(({ record, onsetSeconds }, index): Run => {
    const endRecord = runStarts.at(index + 1)?.record ?? layout.recordCount;
    const seconds = roundSeconds((endRecord - record) * layout.recordSeconds);
    // Stamps that drift against the sample clock must not make runs overlap.
    const startSeconds = roundSeconds(Math.max(onsetSeconds - originSeconds, previousEndSeconds));
    previousEndSeconds = startSeconds + seconds;
    return { startRecord: record, endRecord, startSeconds, seconds };
  });
  return { originSeconds, runs: layout.recordSeconds > 0 ? runs : [] };
}

export async function readContinuousTimeline(
  records: Records,
  warnings: string[],
): Promise<Timeline> {
  const { annotationSlots, recordCount, recordSeconds } = records.layout;
  const firstOnset = await readRecordOnset(records, 0);
  const lastOnset = await readRecordOnset(records, recordCount - 1);
  const first = { record: 0, onsetSeconds: firstOnset ?? 0 };

  if (firstOnset === null && annotationSlots.length > 0) {
    warnings.push("the first data record has no valid time stamp; the header's time is used");
  }
  if (lastOnset !== null && recordSeconds > 0) {
    const last = { record: recordCount - 1, onsetSeconds: lastOnset };
    const missing = roundSeconds(missingSeconds(records, first, last));
    if (Math.abs(missing) >= Math.min(recordSeconds, 1)) {
      warnings.push(
        `it is read as continuous, as its header says, but its last time stamp is off by ${missing} s`,
      );
    }
  }
  return timelineOf(records, [first]);
}

/**
 * Finds the gaps by bisection, so that opening costs a few reads a gap, not one a record. A source
 * that cannot go back is read through instead.
 */
export async function readInterruptedTimeline(records: Records): Promise<Timeline> {
  const { recordCount, recordSeconds, recordBytes, annotationSlots } = records.layout;
  const invalid = (record: number, fault: string): Error =>
    fileFault('invalid-header', records.source, `data record ${record + 1} ${fault}`);

  function stamp(record: number, onsetSeconds: number | null): Stamp {
    if (onsetSeconds !== null) return { record, onsetSeconds };
    throw invalid(record, 'has no time stamp, which a recording with gaps needs');
  }
  const stampOf = async (record: number): Promise<Stamp> =>
    stamp(record, await readRecordOnset(records, record));

  const runStarts = [await stampOf(0)];
  async function findGaps(from: Stamp, to: Stamp): Promise<void> {
    const missing = missingSeconds(records, from, to);
    if (Math.abs(missing) <= STAMP_TOLERANCE_SECONDS) return;
    const steps = to.record - from.record;
    if (steps > 1 && runStarts.length > MANY_GAPS && steps * recordBytes <= SHORT_STRETCH_BYTES) {
      await readThrough(from, to.record + 1);
    } else if (steps > 1) {
      const middle = await stampOf(Math.floor((from.record + to.record) / 2));
      await findGaps(from, middle);
      await findGaps(middle, to);
    } else if (missing > 0) {
      checkLimit(records.source, runStarts.push(to), 'segments');
    } else {
      throw invalid(to.record, 'starts before the one before it ends');
    }
  }

  async function readThrough(from: Stamp, endRecord: number): Promise<void> {
    const [{ offsetBytes, sizeBytes }] = annotationSlots;
    let previous = from;
    for await (const { firstRecord, count, bytes } of records.batches(from.record + 1, endRecord)) {
      for (let index = 0, at = offsetBytes; index < count; index++, at += recordBytes) {
        const next = stamp(firstRecord + index, onsetIn(bytes.subarray(at, at + sizeBytes)));
        await findGaps(previous, next);
        previous = next;
      }
    }
  }

  if (recordSeconds > 0) {
    if (records.source.isSequential) await readThrough(runStarts[0], recordCount);
    else await findGaps(runStarts[0], await stampOf(recordCount - 1));
  }
  return timelineOf(records, runStarts);
}
