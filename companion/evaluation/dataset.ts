import { GUESSED_CODE_PAGE } from '../support/code-page.js';
import { VigilError } from '../support/errors.js';
import type { LabelOptions, SeizureEvent } from '../labels/events.js';
import { type Folder, type NamedLabels, readFolderLabels, warningsOf } from '../labels/folder.js';
import { labelsFromAnnotations } from '../labels/from-annotations.js';
import { recordingKey, recordingsAmong, tablesAmong } from '../labels/paths.js';
import { findSubjects } from '../labels/subjects.js';
import { listed } from '../support/phrases.js';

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

/** Gives each recording in a folder its subject, and its labels: a file's, or else its own. */
export async function labelRecordings(folder: Folder, options?: LabelOptions): Promise<Dataset> {
  const labelsByKey = await readFolderLabels(folder, options);
  const unclaimed = new Map(labelsByKey);
  const claimed = new Set<string>();
  const labelled: NamedLabels[] = [];
  const unlabelled: string[] = [];
  const copies: string[] = [];
  const faults: string[] = [];
  for (const path of recordingsAmong(folder.paths).sort()) {
    const key = recordingKey(path);
    const found = labelsByKey.get(key) ?? (await ownLabels(folder, path, faults));
    if (!found) unlabelled.push(path);
    else if (claimed.has(key)) copies.push(path);
    else {
      labelled.push({ ...found, path });
      claimed.add(key);
      unclaimed.delete(key);
    }
  }
  for (const path of tablesAmong(folder.paths).sort()) {
    const found = unclaimed.get(recordingKey(path));
    if (found && unclaimed.delete(recordingKey(path))) labelled.push({ ...found, path });
  }
  labelled.sort((a, b) => (a.path < b.path ? -1 : 1));

  const { subjects, warnings } = await findSubjects(
    folder,
    labelled.map(({ path }) => path),
  );
  const leaveOut = (why: string, paths: string[]): void => {
    if (paths.length > 0) warnings.push(`left out, ${why}: ${listed(paths)}`);
  };
  warnings.push(...faults, ...warningsOf(labelled));
  leaveOut('as they have no labels', unlabelled);
  leaveOut('as another recording has the same name and labels', copies);
  leaveOut(
    'as these labels have no recording',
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

/** A recording whose annotations cannot be trusted counts as unlabelled, and `faults` says why. */
async function ownLabels(
  folder: Folder,
  path: string,
  faults: string[],
): Promise<NamedLabels | undefined> {
  const source = folder.fullPath(path);
  try {
    const own = await folder.readAnnotations?.(path);
    const labels = own && labelsFromAnnotations(own.annotations, source);
    if (!labels) return undefined;
    // Labels are ASCII, which every code page spells alike.
    if (own.warnings.every((warning) => warning === GUESSED_CODE_PAGE))
      return { path, source, labels };
    faults.push(`${source}: ${own.warnings.join('; ')}, so a label may be lost`);
  } catch (error) {
    if (!(error instanceof VigilError)) throw error;
    if (error.code === 'invalid-labels') faults.push(error.message);
  }
  return undefined;
}
