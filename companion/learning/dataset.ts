import type { SeizureEvent } from '../labels/events.js';
import { type Folder, type NamedLabels, readFolderLabels } from '../labels/folder.js';
import { isRecording, recordingKey } from '../labels/paths.js';
import { findSubjects } from '../labels/subjects.js';
import { listed } from '../labels/text.js';

export interface LabelledRecording {
  readonly path: string;
  /** From the data set's folder, with forward slashes. */
  readonly relativePath: string;
  readonly subject: string;
  readonly seizures: SeizureEvent[];
  /** Events that the wearer rejected. */
  readonly falseAlarms: SeizureEvent[];
}

export interface Dataset {
  /** In order of `relativePath`. */
  readonly recordings: LabelledRecording[];
  /** The relative paths of recordings that have no labels, and so may hold seizures. */
  readonly unlabelled: string[];
  readonly warnings: string[];
}

/** Gives each EDF or BDF recording in a folder its labels and its subject. */
export async function labelRecordings(folder: Folder): Promise<Dataset> {
  const labelsByKey = await readFolderLabels(folder);
  const unclaimed = new Map(labelsByKey);
  const labelled: NamedLabels[] = [];
  const unlabelled: string[] = [];
  const copies: string[] = [];
  for (const path of folder.paths.filter(isRecording).sort()) {
    const key = recordingKey(path);
    const found = labelsByKey.get(key);
    if (!found) unlabelled.push(path);
    else if (unclaimed.delete(key)) labelled.push({ ...found, path });
    else copies.push(path);
  }

  const { subjects, warnings } = await findSubjects(
    folder,
    labelled.map(({ path }) => path),
  );
  const leaveOut = (why: string, paths: string[]): void => {
    if (paths.length > 0) warnings.push(`left out, ${why}: ${listed(paths)}`);
  };
  leaveOut('as they have no labels', unlabelled);
  leaveOut('as another recording has the same name and labels', copies);
  leaveOut(
    'as these labels have no EDF or BDF recording',
    [...unclaimed.values()].map(({ path }) => path),
  );

  const recordings = labelled.map(({ path, labels: { seizures, falseAlarms } }, index) => ({
    path: folder.fullPath(path),
    relativePath: path,
    subject: subjects[index],
    seizures,
    falseAlarms,
  }));
  return { recordings, unlabelled, warnings };
}
