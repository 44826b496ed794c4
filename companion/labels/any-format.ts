import { parseDetectionLines } from './detection-lines.js';
import { type NamedLabels, summaryLabels } from './folder.js';
import { parseEventsTsv } from './read-events.js';
import { readLines } from './text.js';

/** The labels in an event file, a CHB-MIT summary or lines of JSON, told apart by content. */
export function parseAnyLabels(bytes: Uint8Array, path: string, fileName: string): NamedLabels[] {
  const lines = readLines(bytes, fileName);
  if (/^\s*(\{|\[\s*\{)/.test(lines.join(''))) {
    return parseDetectionLines(bytes, fileName).map(({ file, labels }) => ({
      path: file,
      source: `${file} in ${fileName}`,
      labels,
    }));
  }
  if (lines.some((line) => /^\s*number of seizures in file/i.test(line))) {
    return summaryLabels(bytes, path, fileName);
  }
  return [{ path, source: fileName, labels: parseEventsTsv(bytes, fileName) }];
}
