import { decodeText } from '../support/decoding.js';
import { blobSource, type ByteSource, stemOf } from './byte-source.js';
import { FIXED_HEADER_BYTES, looksLikeEdf } from './edf/header.js';
import { openEdf } from './edf/reader.js';
import { fileFault } from './file-fault.js';
import { gunzipSource, isGzip } from './gzip.js';
import type { OpenOptions, Recording } from './recording.js';
import { checkOpenOptions, withSupplied } from './supplied.js';
import { looksLikeText } from './text/lines.js';
import { NOT_A_RECORDING } from './text/opening.js';
import { openText } from './text/reader.js';
import { openBrainVision } from './vendors/brainvision/reader.js';
import { openNihonKohden } from './vendors/nihon-kohden/reader.js';
import {
  adviceByName,
  adviceByStart,
  adviceForSamples,
  HEADER_EXTENSIONS,
} from './vendors/others.js';

const NIHON_KOHDEN = /^(EEG-\d{4}|QI-403|DAE-2100).{0,4} V\d\d\.\d\d/;
const BRAINVISION = /^\W*Brain ?Vision[^\n]*Header File|^\[Common Infos\][^]*^DataFormat/im;

type Reader = typeof openEdf;

/**
 * Opens a recording: EDF, BDF, Nihon Kohden, BrainVision or a table of samples. Its content, not
 * its name, tells the format.
 */
export async function openRecording(
  input: ByteSource | Blob,
  options: OpenOptions = {},
): Promise<Recording> {
  checkOpenOptions(options);
  const source = 'sizeBytes' in input ? input : blobSource(input);
  let { onProgress } = options;
  const file: ByteSource = {
    name: source.name,
    sizeBytes: source.sizeBytes,
    isSequential: source.isSequential,
    sibling: source.sibling?.bind(source),
    read(offset, length, spare) {
      onProgress?.('Opening', offset / source.sizeBytes);
      return source.read(offset, length, spare);
    },
  };
  const { content, warnings } = isGzip(await openingOf(file))
    ? await gunzipSource(file, options, (opening) => {
        if (!readerFor(file, opening)) throw refusal(file, opening);
      })
    : { content: file, warnings: [] };
  const opening = await openingOf(content);
  const read = readerFor(file, opening);
  // BrainVision's samples may be text, or look like it.
  const header = !read || read === openText ? await brainVisionHeaderOf(file) : undefined;
  const recording = await (header
    ? openBrainVision({ ...header, name: file.name }, options)
    : (read ?? refuse)(content, options));
  onProgress = undefined;
  return withSupplied({ ...recording, warnings: [...warnings, ...recording.warnings] }, options);
}

async function openingOf(source: ByteSource): Promise<Uint8Array> {
  if (source.sizeBytes === 0) throw fileFault('empty-file', source, 'the file is empty');
  return source.read(0, Math.min(source.sizeBytes, FIXED_HEADER_BYTES));
}

const startOf = (bytes: Uint8Array): string =>
  String.fromCharCode(...bytes.subarray(0, FIXED_HEADER_BYTES));

function readerFor(file: ByteSource, bytes: Uint8Array): Reader | undefined {
  const opening = bytes.subarray(0, FIXED_HEADER_BYTES);
  if (looksLikeEdf(opening)) return openEdf;
  const start = startOf(opening);
  // The files beside a `.EEG` start as it does.
  if (NIHON_KOHDEN.test(start))
    return /\.(pnt|log|cn\d)$/i.test(file.name) ? undefined : openNihonKohden;
  if (BRAINVISION.test(decodeText(opening))) return openBrainVision;
  const isOthers = adviceByStart(start) ?? adviceByName(file.name);
  return !isOthers && looksLikeText(opening) ? openText : undefined;
}

/** Samples with no header of their own are known by the one beside them. */
const brainVisionHeaderOf = async (file: ByteSource): Promise<ByteSource | undefined> =>
  adviceForSamples(file.name) === undefined ? undefined : file.sibling?.(`${stemOf(file)}.vhdr`);

/** A header beside bare samples tells whose they are. */
async function refuse(file: ByteSource): Promise<never> {
  const opening = await openingOf(file);
  for (const extension of adviceForSamples(file.name) ? HEADER_EXTENSIONS : []) {
    const header = await file.sibling?.(stemOf(file) + extension);
    if (header) throw refusal(file, opening, header.name);
  }
  throw refusal(file, opening);
}

function refusal(file: ByteSource, opening: Uint8Array, headerName = file.name): Error {
  const start = startOf(opening);
  const advice =
    adviceByStart(start) ??
    adviceByName(NIHON_KOHDEN.test(start) ? '.pnt' : headerName) ??
    adviceForSamples(file.name);
  const cause = advice
    ? `it is ${advice}`
    : `${NOT_A_RECORDING}; if it is EEG, export it as EDF from the program that recorded it`;
  return fileFault('unknown-format', file, cause);
}
