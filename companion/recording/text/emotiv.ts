import { namesSite } from '../channel-labels.js';
import { fileFault } from '../file-fault.js';
import { splitCells } from './cells.js';
import type { Layout } from './layout.js';
import type { Opening } from './shape.js';

const TITLE = /^\W*title\s*:.*\bsampling|\bsampling\s*:.*\blabels\s*:/i;
const RATE = /\bsampling(?: rate)?\s*:\s*(?:[^,]*?eeg_)?(\d+)/i;
const LABELS = /\blabels\s*:([^,;\t|"]+)/i;
/** The SDK's logger starts each heading so. */
const SDK_PREFIX = /^I?ED_/i;
const OWN_HEADING = /^(EEG\.Interpolated|(EEG\.)?Raw_?Cq)$/i;
const COUNTER_HEADING = /^(EEG\.)?Counter$/i;
/** Contact quality and band powers are also named after sites: `CQ.AF3`, `POW.AF3.Theta`. */
const EEG_HEADING = /^(?:EEG\.)?([A-Z]+\d*)$/i;
const MARKER_HEADING = /^(EEG\.)?Marker(ValueInt|_?Hardware)?$/i;

const inUsualCase = (site: string): string =>
  site
    .toUpperCase()
    .replace(/^FP/, 'Fp')
    .replace(/[ZH]$/, (last) => last.toLowerCase());

/** Emotiv's TestBench names its columns within its title, and EmotivPRO on the line below it. */
export function emotivLayout(opening: Opening): Layout | undefined {
  const { name, above, delimiter, style, rows, width } = opening;
  const title = above.find(({ text }) => TITLE.test(text))?.text ?? '';
  const isEmotiv = (text: string, column: number, all: readonly string[]): boolean =>
    OWN_HEADING.test(text) ||
    (COUNTER_HEADING.test(text) && /^Interpolated$/i.test(all.at(column + 1) ?? '')) ||
    (title !== '' && /^(EEG\.|POW\.|COUNTER$)/i.test(text));
  const inTitle = LABELS.exec(title)?.[1].trim().split(/\s+/) ?? [];
  const inLines = above.map(({ text }) =>
    splitCells(text, delimiter === ', ' ? ',' : delimiter).map((cell) =>
      cell.trim().replace(SDK_PREFIX, ''),
    ),
  );
  const headings = [inTitle, ...inLines].findLast((cells) => cells.some(isEmotiv));
  if (!headings) return undefined;
  if (headings.length < opening.filledWidth || (headings === inTitle && headings.length > width)) {
    const cause = `it names ${headings.length} columns, but its rows have ${width} cells`;
    throw fileFault('invalid-header', opening, cause);
  }

  const signals = headings.flatMap((heading, column) => {
    const label = EEG_HEADING.exec(heading)?.[1] ?? '';
    return namesSite(label) ? { column, label: inUsualCase(label), unit: 'uV' } : [];
  });
  if (signals.length === 0) {
    throw fileFault('no-waveform', opening, 'it has no EEG columns; export the raw EEG as well');
  }
  const timeColumn = headings.findIndex((heading) => /^timestamp$/i.test(heading));
  const rate = RATE.exec(title)?.[1];
  return {
    name,
    format: 'Emotiv',
    delimiter,
    style,
    firstLine: rows[0].line,
    cells: [
      Math.max(signals[signals.length - 1].column, timeColumn) + 1,
      Math.max(width, headings.length),
    ],
    signals,
    time: timeColumn < 0 ? undefined : { column: timeColumn },
    markerColumns: headings.flatMap((text, column) => (MARKER_HEADING.test(text) ? column : [])),
    statedRate: rate === undefined ? undefined : Number(rate),
    warnings: [],
  };
}
