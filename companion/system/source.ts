import { open, readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { type ByteSource, sameName } from '../recording/byte-source.js';
import { fileFault } from '../recording/file-fault.js';

export interface Closable {
  close(): Promise<void>;
}

/** The system's own words for a failed call, such as "no such file or directory". */
export function systemReason({ errno, message }: Error & { errno?: number }): string {
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

export async function openFileSource(name: string): Promise<ByteSource & Closable> {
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
  const siblings: Closable[] = [];
  return {
    name,
    sizeBytes: status.size,
    async close() {
      await Promise.all([file, ...siblings].map((each) => each.close()));
    },
    async sibling(wanted) {
      // Only a listed name is opened, so a header cannot lead out of its folder.
      const found = sameName(await readdir(dirname(name)).catch(() => []), wanted);
      if (found === undefined) return undefined;
      const sibling = await openFileSource(join(dirname(name), found));
      siblings.push(sibling);
      return sibling;
    },
    async read(offset, length, spare) {
      const bytes = spare && spare.length >= length ? spare : new Uint8Array(length);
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
