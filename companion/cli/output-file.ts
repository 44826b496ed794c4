import { randomUUID } from 'node:crypto';
import { access, constants, open, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { VigilError } from '../errors.js';
import { systemReason } from './files.js';

const refusal = (path: string, cause: string): VigilError =>
  new VigilError('unwritable-file', `${path}: ${cause}`);

/** Call before long work, so that it is not lost for want of a place to put it. */
export async function checkOutputPath(path: string, inputs: readonly string[]): Promise<void> {
  await access(dirname(path), constants.W_OK).catch((cause: unknown) => {
    throw refusal(path, `cannot write in its folder: ${systemReason(cause as Error)}`);
  });
  const existing = await stat(path).catch(() => undefined);
  if (!existing) return;
  if (!existing.isFile()) throw refusal(path, 'is not a file');
  for (const input of inputs) {
    const status = await stat(input).catch(() => undefined);
    if (status?.ino === existing.ino && status.dev === existing.dev) {
      throw refusal(path, 'is an input, and would be overwritten');
    }
  }
}

/** The file is whole or as it was, whenever the work is cut short. */
export async function writeFileAtomically(
  path: string,
  content: string | Uint8Array,
): Promise<void> {
  const partPath = `${path}.${randomUUID()}.part`;
  try {
    const file = await open(partPath, 'wx');
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(partPath, path);
  } catch (cause) {
    await rm(partPath, { force: true }).catch(() => undefined);
    throw refusal(path, systemReason(cause as Error));
  }
}
