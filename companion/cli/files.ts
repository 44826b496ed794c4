import { open, stat } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import { MAX_MODEL_BYTES } from '../learning/model-file.js';
import type { ByteSource } from '../recording/byte-source.js';
import { fileFault } from '../recording/file-fault.js';
import { openRecording } from '../recording/open.js';
import type { OpenOptions, Recording } from '../recording/recording.js';

interface Closable {
  close(): Promise<void>;
}

/** A recording that holds its file open until it is closed. */
export type RecordingFile = Recording & Closable;

/** The system's own words for a failed call, such as "no such file or directory". */
export function systemReason({ errno, message }: Error & { errno?: number }): string {
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

async function openFileSource(name: string): Promise<ByteSource & Closable> {
  const refuse = (cause: NodeJS.ErrnoException): never => {
    throw fileFault('unreadable-file', { name }, systemReason(cause), { cause });
  };

  // Asked before opening, because opening a pipe waits for its writer.
  const status = await stat(name).catch(refuse);
  if (!status.isFile()) {
    const kind = status.isDirectory() ? 'a folder' : 'a pipe or a device';
    throw fileFault('unreadable-file', { name }, `is ${kind}, not a file`);
  }

  const file = await open(name).catch(refuse);
  return {
    name,
    sizeBytes: status.size,
    close: () => file.close(),
    async read(offset, length) {
      const bytes = new Uint8Array(length);
      let filled = 0;
      while (filled < length) {
        const reading = file.read(bytes, filled, length - filled, offset + filled);
        const { bytesRead } = await reading.catch(refuse);
        if (bytesRead === 0) break;
        filled += bytesRead;
      }
      return bytes.subarray(0, filled);
    },
  };
}

/** Opens the recording at a path. The caller closes it; `withRecording` does that for you. */
export async function openRecordingFile(
  path: string,
  options?: OpenOptions,
): Promise<RecordingFile> {
  const source = await openFileSource(path);
  try {
    return Object.assign(await openRecording(source, options), { close: () => source.close() });
  } catch (error) {
    await source.close();
    throw error;
  }
}

/** Opens the recording at a path for as long as `use` runs. */
export async function withRecording<Result>(
  path: string,
  use: (recording: Recording) => Result | Promise<Result>,
  options?: OpenOptions,
): Promise<Result> {
  const recording = await openRecordingFile(path, options);
  try {
    return await use(recording);
  } finally {
    await recording.close();
  }
}

export async function readModelFile(name: string): Promise<{ name: string; bytes: Uint8Array }> {
  const source = await openFileSource(name);
  try {
    if (source.sizeBytes > MAX_MODEL_BYTES) {
      throw fileFault('invalid-model', source, 'is too large to be a model');
    }
    return { name, bytes: await source.read(0, source.sizeBytes) };
  } finally {
    await source.close();
  }
}
