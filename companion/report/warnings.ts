// Readers and methods warn in English, for the command line. A report words these for a clinician.
import type { ReportText } from './text.js';

/** What each captures goes into its sentence. */
const KNOWN: Record<keyof ReportText['warnings'], RegExp> = {
  repeated: /^left out for repeating another channel: (.+)/,
  unformed: /^(.+) cannot be formed; using (.+)/,
  noUnit: /^channel "(.*)" states no unit;/,
  scale: /^its scale is implausible:.* probably (\S+)/,
  doubtfulScale: /^its scale is doubtful:.* probably (\S+)/,
  cutOff: /^cut off: it holds (\d+) of (\d+) data records/,
  noStamps: /^its header allows gaps, but it has no time stamps/,
  noZone: /^it gives no time zone/,
  codePage: /^some of its text is not UTF-8/,
  withheld: /^in its notes, (\S+) stands for words/,
  notesOutside: /^annotations that lie outside the recording are left out: (\d+)/,
  unclean: /^(.+) has almost no clean signal/,
  slowForMethod: /^(\S+) is made for (\d+) Hz or more/,
  shortHistory: /^as the recording is short, network compares with (\d+) s/,
  noHistory: /^network needs (\d+) s of unbroken history/,
  fewForNetwork: /^network needs (\d+) channels, not (\d+)/,
  fewAtTimes: /^at times under (\d+) channels had a signal for network/,
  slowForNetwork: /^network needs .*a rate of (\d+) Hz/,
  partOfGamma: /network sees only part of (\d+)-(\d+) Hz/,
  unplaced: /^network has no one place on the head for (.+)/,
  fewPlaced: /^network cannot locate its events, as under (\d+) labels/,
  bareRegions: /^network cannot find an origin in a region with under two channels: (.+)/,
  doubtfulOrigin: /^network's (\S+) origin is in doubt/,
};

export interface Warnings {
  readonly worded: readonly string[];
  readonly english: readonly string[];
}

/** One warning may tell of two things. */
const sentencesFor = (warning: string, text: ReportText): string[] =>
  Object.entries(KNOWN).flatMap(([key, pattern]) => {
    const [whole, first, second] = pattern.exec(warning) ?? [''];
    return whole ? text.warnings[key as keyof typeof KNOWN](first, second) : [];
  });

export const wordWarnings = (warnings: readonly string[], text: ReportText): Warnings => ({
  worded: warnings.flatMap((warning) => sentencesFor(warning, text)),
  english: warnings.filter((warning) => sentencesFor(warning, text).length === 0),
});
