import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { hasAlarm } from '../../../report/events.js';
import { elapsed } from '../../../report/format.js';
import { sentences } from '../../../report/page/parts.js';
import type { Telling } from '../../../report/page/telling.js';
import { endOf, type Span } from '../../../support/spans.js';
import { Field } from '../../ui/fields.js';
import { Icon, type IconName } from '../../ui/icon.js';
import { Select } from '../../ui/select.js';
import { text } from '../text.js';
import type { Item } from './items.js';
import { type Judging, SHOWN } from './judging.js';
import { endingAt, SpanFields, startingAt } from './span-fields.js';

const words = text.events;
const MOST_NAMED_CHANNELS = 4;
const MOST_NOTE_CHARACTERS = 300;
const ICONS = {
  open: 'waiting',
  confirmed: 'tick',
  rejected: 'cross',
  marked: 'plus',
} satisfies Record<string, IconName>;

/** A candidate is no seizure until the reader says so. */
function nameOf({ kind, own, event }: Item): string {
  if (!event || (own && own.verdict !== 'rejected')) return words.kinds[kind];
  if (hasAlarm(event)) return words.alarm;
  return event.isMarked ? words.note : words.detection;
}

/** Until the report is ready, only what raised it is known. */
function groundsOf({ event, finding }: Item, telling: Telling | undefined): string {
  if (finding) {
    const channels = finding.channels.slice(0, MOST_NAMED_CHANNELS);
    return sentences(
      finding.kind === 'spike-wave'
        ? words.burst(finding.hz, finding.microvolts, channels)
        : words.transient(finding.criteria.length, finding.microvolts, channels),
      telling?.settingOf(finding),
    );
  }
  if (!event) return '';
  return (
    telling?.accountOf(event) ??
    sentences(hasAlarm(event) && words.byAlarm, event.isMarked && words.byNote)
  );
}

interface ChosenProps {
  readonly judging: Judging;
  readonly chosen: Item;
  readonly telling?: Telling;
  readonly ruler?: Span;
  readonly recordingSeconds: number;
}

export function ChosenEvent({
  judging,
  chosen,
  telling,
  ruler,
  recordingSeconds,
}: ChosenProps): JSX.Element {
  const { own } = chosen;
  const stands = own !== undefined && own.verdict !== 'rejected';
  const verdictButton = (verdict: 'confirmed' | 'rejected', label: string): JSX.Element => (
    <button
      aria-pressed={own?.verdict === verdict}
      onClick={() => {
        if (own?.verdict === verdict) judging.withdraw();
        else judging.judge(verdict);
      }}
    >
      <Icon name={ICONS[verdict]} />
      {label}
    </button>
  );
  const edgeButton = (label: string, span: Span): JSX.Element => (
    <button
      onClick={() => {
        judging.amend(span);
      }}
    >
      {label}
    </button>
  );
  return (
    <section class="panel" aria-label={words.chosen}>
      <h2 aria-live="polite">
        {words.title(nameOf(chosen), elapsed(chosen.onset), chosen.duration)}
      </h2>
      {own?.verdict === 'marked' ? (
        <button onClick={judging.withdraw}>{words.removeMark}</button>
      ) : (
        <div class="pair">
          {verdictButton('confirmed', words.confirm)}
          {verdictButton('rejected', words.reject)}
        </div>
      )}
      {/* Below the buttons, which must not move when the report adds to it. */}
      {!stands && <p class="quiet">{groundsOf(chosen, telling)}</p>}
      {stands && (
        <SpanFields span={own} recordingSeconds={recordingSeconds} onSpan={judging.amend} />
      )}
      {stands && ruler && (
        <div class="pair">
          {edgeButton(words.startAtRuler, startingAt(own, ruler.onset))}
          {edgeButton(words.endAtRuler, endingAt(own, endOf(ruler)))}
        </div>
      )}
      {stands && own.kind === 'seizure' && own.duration === 0 && <p>{words.needsEnd}</p>}
      {own && (
        <Field
          label={words.noteField}
          maxLength={MOST_NOTE_CHARACTERS}
          value={own.note ?? ''}
          onValue={(note) => {
            judging.amend({ note });
          }}
        />
      )}
    </section>
  );
}

interface ListProps {
  readonly judging: Judging;
  readonly isSearching: boolean;
  readonly onItem: (item: Item) => void;
}

export function EventList({ judging, isSearching, onItem }: ListProps): JSX.Element {
  const { items, chosen, shown, show, withdrawn, putBack } = judging;
  const list = useRef<HTMLUListElement>(null);
  // Not `scrollIntoView`, which would move the traces out of the window.
  useLayoutEffect(() => {
    const row = list.current?.querySelector<HTMLElement>('[aria-current=true]');
    if (row) list.current?.scrollTo({ top: row.offsetTop - row.offsetHeight });
  }, [chosen?.onset]);
  // A night may hold thousands, which are not drawn again for each page.
  const rows = useMemo(
    () =>
      items.map((item) => {
        const verdict = item.own?.verdict ?? 'open';
        return (
          <li>
            <button
              class={verdict}
              aria-current={item === chosen}
              onClick={() => {
                onItem(item);
              }}
            >
              <Icon name={ICONS[verdict]} />
              <span>
                {elapsed(item.onset)} {nameOf(item)}
              </span>
              <small>{words.verdicts[verdict]}</small>
            </button>
          </li>
        );
      }),
    [items, chosen],
  );
  const judged = items.filter(({ own }) => own).length;
  return (
    <section class="panel events" aria-label={words.heading}>
      <Select
        label={words.heading}
        options={SHOWN}
        value={shown}
        describe={(option) => words.shown[option]}
        onValue={show}
      />
      {withdrawn && <button onClick={putBack}>{words.putBack(elapsed(withdrawn.onset))}</button>}
      {items.length > 0 && <ul ref={list}>{rows}</ul>}
      <p class="quiet">
        {items.length > 0 && words.judged(judged, items.length)}{' '}
        {isSearching ? words.searching : items.length === 0 && words.none}
      </p>
    </section>
  );
}
