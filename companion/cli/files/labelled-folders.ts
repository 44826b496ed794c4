import { realpath } from 'node:fs/promises';
import { VigilError } from '../../support/errors.js';
import type { LabelOptions } from '../../labels/events.js';
import { type LabelledEeg, labelledEeg } from '../../labels/labelled-eeg.js';
import { NO_RECORDING } from '../../labels/paths.js';
import type { DefaultChannels } from '../../recording/montage.js';
import type { OpenOptions } from '../../recording/recording.js';
import { findLabelledRecordings } from './dataset-folder.js';
import { DatasetWarnings } from './dataset-warnings.js';
import { openRecordingFile } from '../../system/recordings.js';

export interface FolderOptions extends OpenOptions, LabelOptions {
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
  const warnings = new DatasetWarnings(options.skipUnusable);

  for (const folder of folders) {
    const dataset = await findLabelledRecordings(folder, options);
    warnings.add(...dataset.warnings);
    if (dataset.recordings.length === 0) {
      const why = dataset.unlabelled.length > 0 ? 'no recording has labels' : NO_RECORDING;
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
        warnings.note(labels.relativePath, eeg.notes);
      } catch (error) {
        warnings.leaveOut(error);
      }
    }
  }
  return { recordings: [...byRealPath.values()], warnings: warnings.finish(byRealPath.size) };
}
