import { realpath } from 'node:fs/promises';
import { VigilError } from '../errors.js';
import { listed } from '../labels/text.js';
import { type LabelledEeg, labelledEeg } from '../learning/labelled-eeg.js';
import type { DefaultChannels } from '../recording/montage.js';
import type { OpenOptions } from '../recording/recording.js';
import { findLabelledRecordings } from './dataset-folder.js';
import { openRecordingFile } from './files.js';

export interface FolderOptions extends OpenOptions {
  readonly channels?: readonly string[];
  readonly defaultChannels?: DefaultChannels;
  /** Leave out, with a warning, a recording that cannot be used. Otherwise it stops the work. */
  readonly skipUnusable?: boolean;
}

export interface LabelledFolders {
  readonly recordings: LabelledEeg[];
  readonly warnings: string[];
}

/** The labelled recordings below these folders, each once, checked and ready to play. */
export async function openLabelledFolders(
  folders: readonly string[],
  options: FolderOptions = {},
): Promise<LabelledFolders> {
  const byRealPath = new Map<string, LabelledEeg>();
  const warnings: string[] = [];
  const filesByNote = new Map<string, string[]>();

  for (const folder of folders) {
    const dataset = await findLabelledRecordings(folder);
    warnings.push(...dataset.warnings);
    if (dataset.recordings.length === 0) {
      const why =
        dataset.unlabelled.length > 0 ? 'no recording has labels' : 'holds no EDF or BDF recording';
      throw new VigilError('not-enough-data', `${folder}: ${why}`);
    }
    for (const labels of dataset.recordings) {
      try {
        const eeg = await labelledEeg(
          () => openRecordingFile(labels.path, options),
          labels,
          options.channels,
          options.defaultChannels,
        );
        byRealPath.set(await realpath(labels.path), eeg);
        for (const note of eeg.notes)
          filesByNote.set(note, [...(filesByNote.get(note) ?? []), labels.relativePath]);
      } catch (error) {
        if (!(error instanceof VigilError)) throw error;
        if (!options.skipUnusable) {
          throw new VigilError(error.code, `${error.message} (--skip-unusable leaves it out)`, {
            cause: error,
          });
        }
        warnings.push(`left out: ${error.message}`);
      }
    }
  }
  if (byRealPath.size === 0)
    throw new VigilError(
      'not-enough-data',
      `no recording can be used; ${warnings[warnings.length - 1]}`,
    );
  for (const [note, files] of filesByNote) warnings.push(`${note} (${listed(files, 1)})`);
  return { recordings: [...byRealPath.values()], warnings };
}
