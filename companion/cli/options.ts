import { Option } from 'commander';

export const jsonOption = (): Option =>
  new Option('--json', 'print one JSON object a line, one for each input');

/** Sets `allowTruncated`, so a command's options can be passed on as `OpenOptions`. */
export const allowTruncatedOption = (): Option =>
  new Option('--allow-truncated', 'read what remains of a cut-off file, with a warning');

export const skipUnusableOption = (): Option =>
  new Option('--skip-unusable', 'leave out recordings that cannot be used, and name them');

/** The text for `addHelpText('after', ...)`. */
export const examples = (...commandLines: string[]): string =>
  ['', 'Examples:', ...commandLines.map((line) => `  $ ${line}`)].join('\n');
