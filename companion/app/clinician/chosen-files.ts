import { folderOf, nameOf, recordingsAmong, tablesAmong } from '../../labels/paths.js';
import { adviceByName, isOtherVendors } from '../../recording/vendors/others.js';
import { printable } from '../../support/phrases.js';

export interface ChosenFile {
  readonly file: File;
  /** The files beside it that may be parts of the same recording. */
  readonly siblings?: readonly File[];
  /** With the folders below the one that was chosen, safe to show. */
  readonly path: string;
}

export interface Choice {
  readonly files: readonly ChosenFile[];
  readonly skipped: number;
  readonly unreadable: readonly string[];
}

/** The parts of a Nihon Kohden or BrainVision recording, and the headers of others' samples. */
const PART = /\.(21e|pnt|log|[av]hdr|[av]mrk|eeg|dat|seg|avg|bin|txt|lay|hea|head|dap)$/i;
const withoutExtension = (path: string): string => path.replace(/\.[^./]*$/, '').toLowerCase();

/**
 * A file chosen by itself is tried, unless it is part of another that was chosen. In a folder, its
 * name must be a recording's. Another vendor's is tried too, to be told how to export it.
 */
function sift(found: readonly ChosenFile[], unreadable: readonly string[] = []): Choice {
  const paths = found.map(({ path }) => path).filter((path) => !nameOf(path).startsWith('.'));
  const recordings = [...recordingsAmong(paths), ...paths.filter(isOtherVendors)];
  const wanted = new Set([...recordings, ...tablesAmong(paths)]);
  const stems = new Set(recordings.map(withoutExtension));
  const parts = found.filter(({ path }) => PART.test(path));
  const isPart = (path: string): boolean =>
    !wanted.has(path) &&
    stems.has(withoutExtension(path)) &&
    (PART.test(path) || adviceByName(path) !== undefined);
  const siblingsOf = (path: string): File[] | undefined =>
    PART.test(path)
      ? parts.filter((part) => folderOf(part.path) === folderOf(path)).map(({ file }) => file)
      : undefined;

  const candidates = found.filter(({ path }) => !isPart(path));
  const files = candidates
    .filter(({ path }) => !path.includes('/') || wanted.has(path))
    .map(({ file, path }) => ({ file, siblings: siblingsOf(path), path: printable(path) }))
    .sort((a, b) => a.path.localeCompare(b.path, undefined, { numeric: true }));
  return {
    files,
    skipped: candidates.length - files.length,
    unreadable: unreadable.map(printable),
  };
}

export const fromChooser = (files: readonly File[]): Choice =>
  sift(files.map((file) => ({ file, path: file.webkitRelativePath || file.name })));

export async function fromDrop({ items }: DataTransfer): Promise<Choice> {
  const found: ChosenFile[] = [];
  const unreadable: string[] = [];

  async function visit(entry: FileSystemEntry): Promise<void> {
    const path = entry.fullPath.slice(1);
    try {
      if (entry.isFile) {
        const file = await new Promise<File>((resolve, reject) => {
          (entry as FileSystemFileEntry).file(resolve, reject);
        });
        found.push({ file, path });
        return;
      }
      // A folder is read a hundred entries at a time.
      const reader = (entry as FileSystemDirectoryEntry).createReader();
      for (;;) {
        const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => {
          reader.readEntries(resolve, reject);
        });
        if (batch.length === 0) return;
        for (const child of batch) await visit(child);
      }
    } catch {
      unreadable.push(path);
    }
  }

  // The items are gone after the first wait, so all are taken now.
  const dropped = [...items].map((item) => ({
    entry: item.webkitGetAsEntry(),
    file: item.getAsFile(),
  }));
  for (const { entry, file } of dropped) {
    if (entry?.isDirectory) await visit(entry);
    else if (file) found.push({ file, path: file.name });
  }
  return sift(found, unreadable);
}
