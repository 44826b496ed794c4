import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { samplesIn } from '../../../reading/excerpts.js';
import { measure } from '../../../reading/measure.js';
import { READER_KINDS, type ReaderEvent } from '../../../report/reader.js';
import { endOf, type Span } from '../../../support/spans.js';
import { Select } from '../../ui/select.js';
import { text } from '../text.js';
import type { Page } from '../worker/traces.js';
import { SpanFields } from './span-fields.js';

const words = text.ruler;
/** A longer ruler is taken to lie over a rhythm, and not over one wave. */
const LONGEST_WAVE_SECONDS = 1;

export interface Ruler extends Span {
  readonly channel: string;
}

/** In a montage that lacks its channel, it lies on the first. */
export const rowOf = ({ channels }: Page, { channel }: Ruler): number =>
  Math.max(
    0,
    channels.findIndex(({ label }) => label === channel),
  );

function readout(page: Page, ruler: Ruler): string[] {
  const { onset, duration } = ruler;
  if (duration === 0) return [words.at(text.span.exactTime(onset))];
  const { excerpt } = page;
  const row = rowOf(page, ruler);
  const { label, gain } = page.channels[row];
  const isOnPage = onset >= excerpt.onset && endOf(ruler) <= endOf(excerpt) + 1e-6;
  const found = isOnPage ? measure(samplesIn(excerpt, ruler)[row], excerpt.rateHz) : undefined;
  return [
    duration <= LONGEST_WAVE_SECONDS ? words.wave(duration, 1 / duration) : words.length(duration),
    ...(found && gain !== null ? [words.height(label, found.peakToPeak / gain)] : []),
    ...(found?.strongestHz && gain === 1 ? [words.rhythm(found.strongestHz)] : []),
  ];
}

interface Props {
  readonly page: Page;
  readonly ruler?: Ruler;
  readonly recordingSeconds: number;
  readonly onRuler: (ruler: Ruler | undefined) => void;
  readonly onPlace: () => void;
  readonly onMark: (kind: ReaderEvent['kind']) => void;
}

export function RulerPanel(props: Props): JSX.Element {
  const { page, ruler, recordingSeconds, onRuler, onPlace, onMark } = props;
  const sentences = useMemo(() => ruler && readout(page, ruler), [page, ruler]);
  return (
    <section class="panel" aria-label={words.heading}>
      <div class="row spread">
        <h2>{words.heading}</h2>
        <button
          onClick={() => {
            if (ruler) onRuler(undefined);
            else onPlace();
          }}
        >
          {ruler ? words.remove : words.place}
        </button>
      </div>
      <p role="status" class={ruler ? '' : 'quiet'}>
        {sentences?.join(' ') ?? words.hint}
      </p>
      {ruler && (
        <>
          <div class="row" role="group" aria-label={words.markAs}>
            <strong aria-hidden="true">{words.markAs}</strong>
            {READER_KINDS.map((kind) => (
              <button
                onClick={() => {
                  onMark(kind);
                }}
              >
                {text.events.kinds[kind]}
              </button>
            ))}
          </div>
          <details>
            <summary>{words.type}</summary>
            <Select
              label={words.channel}
              options={page.channels.map(({ label }) => label)}
              value={page.channels[rowOf(page, ruler)].label}
              describe={String}
              onValue={(channel) => {
                onRuler({ ...ruler, channel });
              }}
            />
            <SpanFields
              span={ruler}
              recordingSeconds={recordingSeconds}
              onSpan={(span) => {
                onRuler({ ...ruler, ...span });
              }}
            />
          </details>
        </>
      )}
    </section>
  );
}
