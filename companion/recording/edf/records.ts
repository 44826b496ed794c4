import type { Reuse } from '../../signal/scratch.js';
import type { ByteSource } from '../byte-source.js';
import { fileFault } from '../file-fault.js';
import type { Layout, Slot } from './layout.js';

/** Enough to hide the cost of a read, and little enough to stay in the processor's cache. */
const BATCH_BYTES = 256 * 1024;

export interface RecordBatch {
  readonly firstRecord: number;
  readonly count: number;
  readonly bytes: Uint8Array;
}

/** The data records of one file. */
export class Records {
  constructor(
    readonly source: ByteSource,
    readonly layout: Layout,
  ) {}

  /** Whole records from `startRecord` up to, but not including, `endRecord`. */
  async *batches(
    startRecord: number,
    endRecord: number,
    { reusesArrays }: Reuse = {},
  ): AsyncGenerator<RecordBatch> {
    const { recordBytes } = this.layout;
    const batchRecords = Math.ceil(BATCH_BYTES / recordBytes);
    // One is in use while the other fills.
    const spareBytes = Math.min(batchRecords, endRecord - startRecord) * recordBytes;
    const spares =
      reusesArrays && spareBytes > 0 && recordBytes <= BATCH_BYTES
        ? [0, 1].map(() => new Uint8Array(spareBytes))
        : [];
    const readBatch = async (firstRecord: number): Promise<RecordBatch> => {
      const count = Math.min(batchRecords, endRecord - firstRecord);
      const bytes = await this.read(firstRecord, 0, count * recordBytes, spares.reverse().at(0));
      return { firstRecord, count, bytes };
    };
    let ahead: Promise<RecordBatch> | undefined;
    for (let record = startRecord; record < endRecord; record += batchRecords) {
      const batch = await (ahead ?? readBatch(record));
      // The next is read while this one is worked on, unless two would take much memory.
      const readsAhead = record + batchRecords < endRecord && recordBytes <= BATCH_BYTES;
      ahead = readsAhead ? readBatch(record + batchRecords) : undefined;
      // Its failure is thrown in its turn, or is no news if that never comes.
      ahead?.catch(() => undefined);
      yield batch;
    }
  }

  readSlot(record: number, slot: Slot): Promise<Uint8Array> {
    return this.read(record, slot.offsetBytes, slot.sizeBytes);
  }

  private async read(
    record: number,
    offsetBytes: number,
    length: number,
    spare?: Uint8Array,
  ): Promise<Uint8Array> {
    const { headerBytes, recordBytes } = this.layout;
    const bytes = await this.source.read(
      headerBytes + record * recordBytes + offsetBytes,
      length,
      spare,
    );
    if (bytes.length < length) {
      throw fileFault('truncated-file', this.source, 'it became shorter while it was being read');
    }
    return bytes;
  }
}

/** A batch in parts of at most this many records. */
export function* partsOf(
  { firstRecord, count, bytes }: RecordBatch,
  maxRecords: number,
): Generator<RecordBatch> {
  const recordBytes = bytes.length / count;
  for (let done = 0; done < count; done += maxRecords) {
    const part = Math.min(maxRecords, count - done);
    yield {
      firstRecord: firstRecord + done,
      count: part,
      bytes: bytes.subarray(done * recordBytes, (done + part) * recordBytes),
    };
  }
}
