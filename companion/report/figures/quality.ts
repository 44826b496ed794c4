import type { ReportText } from '../text.js';
import { shortened } from '../format.js';
import { picture, type Tag, tag } from '../markup.js';
import type { ChannelQuality, Overview } from '../overview.js';
import { type Condition, CONDITIONS } from '../quality.js';
import { timeAxis } from './axis.js';
import { bars, FIGURE_WIDTH, wholeScale } from './timeline.js';

const ROW_HEIGHT = 16;
/** Each has a height of its own, so that none rests on colour. */
const BAR_HEIGHTS: Record<Condition, number> = {
  flat: 13,
  large: 10,
  mains: 7,
  muscle: 4,
  clean: 1,
};
/** A column shows a fault that fills this much of it. */
const SHOWN_SHARE = 0.25;

const sumOf = (counts: Uint32Array): number => counts.reduce((sum, count) => sum + count, 0);

/** Of the whole time. With `isCounted`, the condition counts only in those columns. */
export function shareIn(
  { counts }: ChannelQuality,
  condition: Condition,
  isCounted?: readonly boolean[],
): number {
  const { length } = CONDITIONS;
  const own = counts.filter(
    (_, at) =>
      CONDITIONS[at % length] === condition && isCounted?.[Math.floor(at / length)] !== false,
  );
  return sumOf(own) / (sumOf(counts) || 1);
}

function conditionAt({ counts }: ChannelQuality, column: number): Condition | undefined {
  const own = counts.subarray(column * CONDITIONS.length, (column + 1) * CONDITIONS.length);
  const total = sumOf(own);
  return total === 0
    ? undefined
    : (CONDITIONS.find((_, at) => own[at] >= SHOWN_SHARE * total) ?? 'large');
}

export const conditionKey = (condition: Condition): Tag =>
  tag(
    'svg',
    { class: 'key', viewBox: '0 0 22 13', 'aria-hidden': 'true' },
    tag('rect', {
      class: condition,
      y: 13 - BAR_HEIGHTS[condition],
      width: 22,
      height: BAR_HEIGHTS[condition],
    }),
  );

export function qualityFigure(
  { quality, columns }: Overview,
  seconds: number,
  text: ReportText,
): Tag {
  const scale = wholeScale(seconds);
  const duration = seconds / columns;
  const cleanShares = quality.map((channel) => text.percent(shareIn(channel, 'clean')));
  const bottom = 14 + quality.length * ROW_HEIGHT;
  return picture(
    text.quality.label,
    FIGURE_WIDTH,
    bottom + 22,
    tag('text', { x: scale.left - 6, y: 10, class: 'end faint' }, text.quality.names.clean),
    quality.map((channel, row) => {
      const base = 14 + (row + 1) * ROW_HEIGHT - 2;
      const spans = Array.from({ length: columns }, (_, column) => ({
        onset: column * duration,
        duration,
        condition: conditionAt(channel, column),
      }));
      return [
        tag('text', { x: 0, y: base - 1 }, shortened(channel.label, 12)),
        tag('text', { x: scale.left - 6, y: base - 1, class: 'end' }, cleanShares[row]),
        CONDITIONS.map((condition) => {
          const own = spans.filter((span) => span.condition === condition);
          return bars(own, scale, base - BAR_HEIGHTS[condition], BAR_HEIGHTS[condition], condition);
        }),
      ];
    }),
    timeAxis(scale, bottom),
  );
}
