// Paths here are separated by forward slashes on every system.

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** With its closing slash, so that a name can be appended. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

export const isRecording = (path: string): boolean => /\.[eb]df(\.gz)?$/i.test(path);
/** It may hold samples, or anything else. Only an event file of its name shows which. */
export const isTable = (path: string): boolean =>
  /\.([tc]sv|txt)(\.gz)?$/i.test(path) && !/_events\.\w+$/i.test(path);
export const isEventFile = (path: string): boolean => /_events\.[tc]sv$/i.test(path);
export const isChbmitSummary = (path: string): boolean =>
  /^chb\d+-summary\.txt$/i.test(nameOf(path));
export const isIndex = (path: string): boolean => nameOf(path).toLowerCase() === 'index.tsv';
/** A table that lists recordings or people, by its usual name. */
export const isListing = (path: string): boolean =>
  /^(index|participants)\.[tc]sv$|_(channels|scans|sessions|electrodes)\.tsv$/i.test(
    nameOf(path),
  ) || isChbmitSummary(path);

/** What `a/x.edf`, `a/x_eeg.edf` and `a/X_events.tsv` share: `a/x`. */
export function recordingKey(path: string): string {
  return path
    .replaceAll('\\', '/')
    .normalize()
    .toLowerCase()
    .replace(/(_eeg)?(_events)?(\.([eb]df|[tc]sv|txt|jsonl?))?(\.gz)?$/, '');
}
