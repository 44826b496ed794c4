import { blobSource, type ByteSource } from './byte-source.js';
import { FIXED_HEADER_BYTES, looksLikeEdf } from './edf/header.js';
import { openEdf } from './edf/reader.js';
import { fileFault } from './file-fault.js';
import type { OpenOptions, Recording } from './recording.js';

/** Opens a recording. Its content, not its name, tells the format. */
export async function openRecording(
  input: ByteSource | Blob,
  options: OpenOptions = {},
): Promise<Recording> {
  const source = 'sizeBytes' in input ? input : blobSource(input);
  if (source.sizeBytes === 0) throw fileFault('empty-file', source, 'the file is empty');

  const opening = await source.read(0, Math.min(source.sizeBytes, FIXED_HEADER_BYTES));
  if (looksLikeEdf(opening)) return openEdf(source, options);

  const isGzip = opening[0] === 0x1f && opening[1] === 0x8b;
  const cause = isGzip ? 'compressed with gzip; unpack it first' : 'not an EDF or BDF recording';
  throw fileFault('unknown-format', source, cause);
}
