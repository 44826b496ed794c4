// The files beside a `.EEG`: the electrodes' names, the notes, and the patient.
import type { CodePage } from '../../../support/code-page.js';
import type { ByteSource } from '../../byte-source.js';
import { Sections } from '../sections.js';
import { readView } from '../stretches.js';
import { addressAt, FIRST_LIST, LIST_ENTRY_BYTES, readList, textIn } from './blocks.js';

const FIRST_INPUTS =
  'Fp1 Fp2 F3 F4 C3 C4 P3 P4 O1 O2 F7 F8 T3 T4 T5 T6 Fz Cz Pz E PG1 PG2 A1 A2 T1 T2'.split(' ');
const LAST_SPARE_INPUT = 36;
const [FIRST_DC_INPUT, LAST_DC_INPUT] = [42, 73];
const MARK_INPUTS = [76, 77];

const NOTE_BYTES = 45;
const NOTE_TEXT_BYTES = 20;
/** Each block of notes has a second, so many entries later, with more text and finer times. */
const SECOND_BLOCKS = 22;

const isDc = (input: number): boolean => input >= FIRST_DC_INPUT && input <= LAST_DC_INPUT;

/** The range of an input's 16 bits is fixed by the amplifier. */
export const rangeOf = (input: number): { unit: string; least: number; most: number } =>
  isDc(input) || MARK_INPUTS.includes(input)
    ? { unit: 'mV', least: -12002.9, most: 12002.56 }
    : { unit: 'uV', least: -3200, most: 3199.902 };

function factoryName(input: number): string {
  if (input < FIRST_INPUTS.length) return FIRST_INPUTS[input];
  if (input <= LAST_SPARE_INPUT) return `X${input - FIRST_INPUTS.length + 1}`;
  if (isDc(input)) return `DC${String(input - FIRST_DC_INPUT + 1).padStart(2, '0')}`;
  return `${MARK_INPUTS.includes(input) ? 'Marker' : 'Input'} ${input + 1}`;
}

/** From the `.21E` file, or else as the factory sets them. */
export async function readLabels(
  source: ByteSource | undefined,
  inputs: readonly number[],
  codePage: CodePage,
  warnings: string[],
): Promise<string[]> {
  const sections = source && (await Sections.read(source, codePage));
  const entries = ['reference', 'electrode'].flatMap((name) => sections?.entries(name) ?? []);
  const names = new Map(
    entries.filter(([, name]) => name).map(([input, name]) => [Number(input), name]),
  );
  if (inputs.some((input) => input < FIRST_INPUTS.length && !names.has(input))) {
    warnings.push(
      "its .21E file is absent or incomplete, so electrodes have the factory's names, which may be wrong, even in their side",
    );
  }
  return inputs.map((input) => names.get(input) ?? factoryName(input));
}

export interface Note {
  /** It leaves out the pauses, and is NaN where it is damaged. */
  readonly recordedSeconds: number;
  readonly text: string;
}

const noteCount = async (log: ByteSource, block: number): Promise<number> =>
  (await readView(log, block + 0x12, 1)).getUint8(0);

const noteAddress = (block: number, index: number): number => block + 0x14 + index * NOTE_BYTES;

/** From the `.LOG` file. One that is cut off gives the notes that it has, and then throws. */
export async function* readNotes(log: ByteSource, codePage: CodePage): AsyncGenerator<Note, void> {
  for (const [place, block] of (await readList(log, FIRST_LIST)).entries()) {
    const count = await noteCount(log, block);
    const second = await addressAt(
      log,
      FIRST_LIST + 1 + (place + SECOND_BLOCKS) * LIST_ENTRY_BYTES,
    );
    const hasSecond =
      second > 0 &&
      noteAddress(second, count) <= log.sizeBytes &&
      (await noteCount(log, second)) === count;
    for (let index = 0; index < count; index++) {
      const entry = await readView(log, noteAddress(block, index), NOTE_BYTES);
      const extra = hasSecond ? [await readView(log, noteAddress(second, index), NOTE_BYTES)] : [];
      const bytes = [entry, ...extra].flatMap((view) => [
        ...new Uint8Array(view.buffer, view.byteOffset, NOTE_TEXT_BYTES),
      ]);
      const [, hours, minutes, seconds] = (
        /^(\d\d)(\d\d)(\d\d)$/.exec(textIn(entry, 20, 6)) ?? []
      ).map(Number);
      const fraction = hasSecond ? Number(`0.${textIn(extra[0], 24, 6)}`) || 0 : 0;
      yield {
        recordedSeconds: 3600 * hours + 60 * minutes + seconds + fraction,
        text: codePage.field(Uint8Array.from(bytes)),
      };
    }
  }
}

/** The number and the name in the `.PNT` file. */
export async function readPatient(source: ByteSource, codePage: CodePage): Promise<string> {
  const fields = [await source.read(0x604, 10), await source.read(0x62e, 20)];
  return fields.map((bytes) => codePage.field(bytes)).join(' ');
}
