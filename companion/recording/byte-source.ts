import { fileFault } from './file-fault.js';

/** Random access to a file's bytes, wherever they are kept. */
export interface ByteSource {
  /** What messages call the file. */
  readonly name: string;
  readonly sizeBytes: number;
  /** Reading backwards is slow, as it is in a compressed file. */
  readonly isSequential?: boolean;
  /** Gives fewer than `length` bytes only where the file ends. It may put them in `spare`. */
  read(offset: number, length: number, spare?: Uint8Array): Promise<Uint8Array>;
  /** The file of this name, in any letter case, in the same folder. Some formats need several. */
  sibling?(name: string): Promise<ByteSource | undefined>;
}

/** The name itself, or else the first that differs from it only in case. */
export function sameName(names: readonly string[], wanted: string): string | undefined {
  const key = (name: string): string => name.normalize().toLowerCase();
  return names.includes(wanted) ? wanted : names.find((name) => key(name) === key(wanted));
}

/** A file's name without its folders or its extension. */
export const stemOf = ({ name }: { readonly name: string }): string =>
  name.replace(/^.*[/\\]/s, '').replace(/\.[^.]*$/, '');

/** Reads a Blob or a File piece by piece. A File goes by its own name unless given another. */
export function blobSource(
  blob: Blob,
  name?: string,
  siblings: readonly (Blob & { name: string })[] = [],
): ByteSource {
  const shownName = name ?? ('name' in blob ? String(blob.name) : 'recording');
  return {
    name: shownName,
    sizeBytes: blob.size,
    sibling(wanted) {
      const found = sameName(
        siblings.map((file) => file.name),
        wanted,
      );
      const file = siblings.find((each) => each.name === found);
      return Promise.resolve(file && blobSource(file, file.name, siblings));
    },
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
