// The readers warn in English, for the command line. A report words the commonest for a clinician.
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
};

export interface Warnings {
  readonly worded: readonly string[];
  readonly english: readonly string[];
}

function sentenceFor(warning: string, text: ReportText): string | undefined {
  for (const [key, pattern] of Object.entries(KNOWN)) {
    const [whole, first, second] = pattern.exec(warning) ?? [''];
    if (whole) return text.warnings[key as keyof typeof KNOWN](first, second);
  }
  return undefined;
}

export const wordWarnings = (warnings: readonly string[], text: ReportText): Warnings => ({
  worded: warnings.flatMap((warning) => sentenceFor(warning, text) ?? []),
  english: warnings.filter((warning) => sentenceFor(warning, text) === undefined),
});
