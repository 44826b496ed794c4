import { blobSource, type ByteSource } from './byte-source.js';
import { FIXED_HEADER_BYTES, looksLikeEdf } from './edf/header.js';
import { openEdf } from './edf/reader.js';
import { fileFault } from './file-fault.js';
import { gunzipSource, isGzip } from './gzip.js';
import type { OpenOptions, Recording } from './recording.js';
import { checkOpenOptions, withSupplied } from './supplied.js';
import { looksLikeText } from './text/lines.js';
import { NOT_A_RECORDING } from './text/opening.js';
import { openText } from './text/reader.js';

/** What people bring in place of a recording, by how it starts. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^PK\p{Cc}{2}/u, 'a zip archive or a spreadsheet; unpack it, or save it as CSV'],
  [/^MATLAB \d/, 'a MATLAB or EEGLAB file; export it as EDF'],
  [/^Brain ?Vision/, 'a BrainVision header; export the recording as EDF'],
  [/^(GDF \d|XDF:)/, 'a GDF or XDF recording; export it as EDF'],
  [/^%PDF/, 'a PDF document, not a recording'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer; `git lfs pull` fetches the recording'],
];

/**
 * Opens a recording: EDF, BDF or a table of samples, each with or without gzip. Its content, not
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
    read(offset, length) {
      onProgress?.('Opening', offset / source.sizeBytes);
      return source.read(offset, length);
    },
  };
  const { content, warnings } = isGzip(await openingOf(file))
    ? await gunzipSource(file, options, (opening) => readerFor(file, opening))
    : { content: file, warnings: [] };
  const recording = await readerFor(file, await openingOf(content))(content, options);
  onProgress = undefined;
  return withSupplied({ ...recording, warnings: [...warnings, ...recording.warnings] }, options);
}

async function openingOf(source: ByteSource): Promise<Uint8Array> {
  if (source.sizeBytes === 0) throw fileFault('empty-file', source, 'the file is empty');
  return source.read(0, Math.min(source.sizeBytes, FIXED_HEADER_BYTES));
}

function readerFor(file: ByteSource, bytes: Uint8Array): typeof openEdf {
  const opening = bytes.subarray(0, FIXED_HEADER_BYTES);
  if (looksLikeEdf(opening)) return openEdf;
  const start = String.fromCharCode(...opening);
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  if (other === undefined && looksLikeText(opening)) return openText;
  throw fileFault('unknown-format', file, other === undefined ? NOT_A_RECORDING : `it is ${other}`);
}
