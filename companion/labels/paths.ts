// Paths here are separated by forward slashes on every system.

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** With its closing slash, so that a name can be appended. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

export const isRecording = (path: string): boolean => /\.([eb]df(\.gz)?|vhdr|eeg)$/i.test(path);

export const NO_RECORDING = 'holds no EDF, BDF, Nihon Kohden or BrainVision recording';

/** Each recording once: a `.eeg` file beside a BrainVision header is only that header's samples. */
export function recordingsAmong(paths: readonly string[]): string[] {
  const present = new Set(paths.map((path) => path.toLowerCase()));
  const hasHeader = (path: string): boolean =>
    /\.eeg$/i.test(path) && present.has(path.toLowerCase().replace(/eeg$/, 'vhdr'));
  return paths.filter((path) => isRecording(path) && !hasHeader(path));
}

/** It may hold samples, or anything else. Only an event file of its name shows which. */
export const isTable = (path: string): boolean =>
  /\.([tc]sv|txt)(\.gz)?$/i.test(path) && !/_events\.\w+$/i.test(path);
export const isEventFile = (path: string): boolean => /_events\.[tc]sv$/i.test(path);
export const isChbmitSummary = (path: string): boolean =>
  /^chb\d+-summary\.txt$/i.test(nameOf(path));
export const isSienaList = (path: string): boolean => /^seizures-list-.*\.txt$/i.test(nameOf(path));
/** In order of preference, since TUSZ labels one recording in several. */
export const TUSZ_FILES = [/\.csv_bi$/i, /\.tse_bi$/i, /\.tse$/i];
export const INDEX_NAMES = ['index.tsv', 'index.csv'];
export const isIndex = (path: string): boolean => INDEX_NAMES.includes(nameOf(path).toLowerCase());

/** The tables that may hold samples: not those that, by their names, list things or describe them. */
export function tablesAmong(paths: readonly string[]): string[] {
  const tuszKeys = new Set(paths.filter((path) => TUSZ_FILES[0].test(path)).map(recordingKey));
  const isListing = (path: string): boolean =>
    /^(\.|readme|licen[cs]e|participants\.)|_(channels|scans|sessions|electrodes)\.tsv$/i.test(
      nameOf(path),
    ) ||
    [isIndex, isChbmitSummary, isSienaList].some((is) => is(path)) ||
    tuszKeys.has(recordingKey(path));
  return paths.filter((path) => isTable(path) && !isListing(path));
}

/** What `a/x.edf`, `a/x_eeg.edf` and `a/X_events.tsv` share: `a/x`. */
export function recordingKey(path: string): string {
  return path
    .replaceAll('\\', '/')
    .normalize()
    .toLowerCase()
    .replace(
      /(_eeg)?(_events)?(\.([eb]df|vhdr|eeg|[tc]sv|csv_bi|tse(_bi)?|txt|jsonl?))?(\.gz)?$/,
      '',
    );
}
