import { fileFault } from './file-fault.js';

/** Random access to a file's bytes, wherever they are kept. */
export interface ByteSource {
  /** What messages call the file. */
  readonly name: string;
  readonly sizeBytes: number;
  /** Reading backwards is slow, as it is in a compressed file. */
  readonly isSequential?: boolean;
  /** Gives fewer than `length` bytes only where the file ends. */
  read(offset: number, length: number): Promise<Uint8Array>;
}

/** Reads a Blob or a File piece by piece. A File goes by its own name unless given another. */
export function blobSource(blob: Blob, name?: string): ByteSource {
  const shownName = name ?? ('name' in blob ? String(blob.name) : 'recording');
  return {
    name: shownName,
    sizeBytes: blob.size,
    async read(offset, length) {
      try {
        return new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer());
      } catch (cause) {
        const reason = 'cannot be read; it may have been moved or changed';
        throw fileFault('unreadable-file', { name: shownName }, reason, { cause });
      }
    },
  };
}
