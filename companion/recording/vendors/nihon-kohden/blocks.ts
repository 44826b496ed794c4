// Where the samples lie in a `.EEG` file. The vendor publishes no description: the offsets are
// those that MNE and Brainstorm read.
import type { ByteSource } from '../../byte-source.js';
import { fileFault } from '../../file-fault.js';
import { checkLimit } from '../../limits.js';
import { parseDigitClock, readView, type Stretch } from '../stretches.js';

/** What was recorded from one press of the start key. */
export interface Block extends Stretch {
  readonly rate: number;
  /** The amplifier's number for each channel. */
  readonly inputs: readonly number[];
  readonly offsetBytes: number;
}

/** A count, and then an entry for each block that starts with its address. */
export const FIRST_LIST = 0x91;
export const LIST_ENTRY_BYTES = 20;
const CONTROL_LIST = 0x11;
const EXTENSION_ADDRESS = 0x3ee;
const INPUT_BYTES = 10;
const SCAN_FRAMES = 4096;

/** Each sample of all channels is followed by one word of event marks. */
export const frameBytesOf = ({ inputs }: Pick<Block, 'inputs'>): number => 2 * (inputs.length + 1);

export const textIn = (view: DataView, at: number, length: number): string =>
  String.fromCharCode(...new Uint8Array(view.buffer, view.byteOffset + at, length));

export const addressAt = async (file: ByteSource, at: number): Promise<number> =>
  (await readView(file, at, 4)).getUint32(0, true);

export async function readList(file: ByteSource, at: number): Promise<number[]> {
  const count = (await readView(file, at, 1)).getUint8(0);
  const view = await readView(file, at + 1, count * LIST_ENTRY_BYTES);
  return Array.from({ length: count }, (_, index) =>
    view.getUint32(index * LIST_ENTRY_BYTES, true),
  );
}

export const unreadable = (file: ByteSource, cause: string): Error =>
  fileFault(
    'invalid-header',
    file,
    `${cause}; export it as EDF from Nihon Kohden's review program`,
  );

async function inputsAt(
  file: ByteSource,
  at: number,
  count: number,
  mask: number,
): Promise<number[]> {
  if (count === 0) throw unreadable(file, 'it lists no channels');
  checkLimit(file, count, 'signals');
  const view = await readView(file, at, count * INPUT_BYTES);
  return Array.from(
    { length: count },
    (_, index) => view.getUint16(index * INPUT_BYTES, true) & mask,
  );
}

async function readBlock(file: ByteSource, address: number): Promise<Block> {
  const view = await readView(file, address, 0x27);
  const rate = view.getUint16(0x1a, true) & 0x3fff;
  if (view.getUint8(0) !== 1 || rate === 0)
    throw unreadable(file, `the block at byte ${address} is damaged`);
  const inputs = await inputsAt(file, address + 0x27, view.getUint8(0x26), 0xff);
  // Two decimal digits a byte, from the year to the second.
  const digits = Array.from({ length: 6 }, (_, index) =>
    view
      .getUint8(0x14 + index)
      .toString(16)
      .padStart(2, '0'),
  ).join('');
  return {
    rate,
    inputs,
    offsetBytes: address + 0x27 + inputs.length * INPUT_BYTES,
    samples: Math.floor((view.getUint32(0x1c, true) * rate) / 10),
    clockSeconds: parseDigitClock((digits < '80' ? '20' : '19') + digits),
  };
}

/** The blocks in order. The last may promise more samples than the file holds. */
export async function* readBlocks(
  file: ByteSource,
  warnings: string[],
): AsyncGenerator<Block, void> {
  const extension = /^EEG-12/.test(textIn(await readView(file, 0, 6), 0, 6))
    ? await addressAt(file, EXTENSION_ADDRESS)
    : 0;
  let last: Block | undefined;
  let end = 0;
  for (const control of await readList(file, FIRST_LIST)) {
    for (const address of await readList(file, control + CONTROL_LIST)) {
      if (extension > 0) return yield* extendedBlocks(file, extension, address, warnings);
      if (address < end) throw unreadable(file, 'its blocks of samples overlap');
      last = await readBlock(file, address);
      end = last.offsetBytes + last.samples * frameBytesOf(last);
      yield last;
      if (end > file.sizeBytes) return;
    }
  }
  // A recording that was never stopped may not have its length written.
  const rest = last ? Math.floor((file.sizeBytes - end) / frameBytesOf(last)) : 0;
  if (last?.samples === 0 && rest > 0) {
    warnings.push('its last part states no length, and is read to the end of the file');
    yield { ...last, samples: rest };
  } else if (last && rest >= last.rate) {
    warnings.push(`${file.sizeBytes - end} bytes after its last sample are ignored`);
  }
}

/** The EEG-1200 states no lengths, so each block is read through to the heading of the next. */
async function* extendedBlocks(
  file: ByteSource,
  extension: number,
  oldBlock: number,
  warnings: string[],
): AsyncGenerator<Block, void> {
  warnings.push(
    "Vigil's reading of the EEG-1200 layout has not been tried on a real file; compare it with an EDF export",
  );
  const rate = (await readView(file, oldBlock + 0x1a, 2)).getUint16(0, true) & 0x3fff;
  let address: number | undefined = await addressAt(
    file,
    (await addressAt(file, extension + 18)) + 20,
  );
  while (address !== undefined) {
    const view = await readView(file, address, 72);
    if (!startsBlock(view, 0) || rate === 0)
      throw unreadable(file, `the block at byte ${address} is damaged`);
    const inputs = await inputsAt(file, address + 72, view.getUint16(68, true), 0xffff);
    const offsetBytes: number = address + 72 + inputs.length * INPUT_BYTES;
    const frameBytes = frameBytesOf({ inputs });
    address = await nextBlock(file, offsetBytes, frameBytes);
    const samples = Math.floor(((address ?? file.sizeBytes) - offsetBytes) / frameBytes);
    const clockSeconds = parseDigitClock(textIn(view, 0x14, 14));
    yield { rate, inputs, offsetBytes, samples, clockSeconds };
  }
}

const HEADING_BYTES = 11;
const startsBlock = (view: DataView, at: number): boolean =>
  view.getUint8(at) === 1 && /^TIME\d{6}$/.test(textIn(view, at + 1, HEADING_BYTES - 1));

async function nextBlock(
  file: ByteSource,
  from: number,
  frameBytes: number,
): Promise<number | undefined> {
  const step = SCAN_FRAMES * frameBytes;
  for (let start = from; start < file.sizeBytes; start += step) {
    const view = await readView(
      file,
      start,
      Math.min(step + HEADING_BYTES, file.sizeBytes - start),
    );
    for (let at = 0; at + HEADING_BYTES <= view.byteLength; at += frameBytes) {
      if (startsBlock(view, at)) return start + at;
    }
  }
  return undefined;
}
