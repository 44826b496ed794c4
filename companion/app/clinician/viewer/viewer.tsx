import type { JSX, RefObject } from 'preact';
import { useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { ECG_GAIN } from '../../../reading/montage.js';
import { ROW_MICROVOLTS } from '../../../report/figures/traces.js';
import { USUAL_BAND } from '../../../report/filters.js';
import { clockTime, elapsed } from '../../../report/format.js';
import type { Telling } from '../../../report/page/telling.js';
import { READER_KINDS, type ReaderEvent } from '../../../report/reader.js';
import { overlapSeconds } from '../../../support/spans.js';
import { useStore } from '../../shell/store.js';
import { Icon } from '../../ui/icon.js';
import { Notice } from '../../ui/notice.js';
import { ProgressBar } from '../../ui/progress-bar.js';
import { text } from '../text.js';
import type { Page } from '../worker/traces.js';
import { changeViewing, inputOf, type OpenEntry } from '../worklist.js';
import { ChosenEvent, EventList } from './event-panel.js';
import { type Item, neighbours } from './items.js';
import { firstOf, useJudging } from './judging.js';
import { Pager } from './pager.js';
import { Paper } from './paper.js';
import { atEvent, movedTo, PAGE_SECONDS, type Place, stepped, zoomed } from './place.js';
import { type Ruler, RulerPanel } from './ruler.js';
import { Scrubber } from './scrubber.js';
import { BadElectrodes, type Settings, SettingsBar } from './settings.js';
import { spanOf, TimeField } from './span-fields.js';
import './viewer.css';

const words = text.viewer;
const NARROW_PIXELS = 600;
/** The traces' share of the window's height. */
const HEIGHT_SHARE = 0.56;

function useWidth(element: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      setWidth(Math.floor(contentRect.width));
    });
    if (element.current) observer.observe(element.current);
    return () => {
      observer.disconnect();
    };
  }, []);
  return width;
}

/** What is drawn, which a low sampling rate can make less than what was asked for. */
const captionOf = ({ filter, channels, leftOut }: Page): string =>
  [
    words.filters(filter.lowHz, filter.highHz, filter.notchHz),
    ...(channels.some(({ gain }) => gain === ECG_GAIN) ? [words.smallEcg] : []),
    ...(leftOut.length > 0 ? [words.leftOut(leftOut)] : []),
  ].join(' ');

/** A digit is known by its key, since a French keyboard needs Shift to type it. */
function keyOf({ key, code, shiftKey }: KeyboardEvent): string {
  const digit = /^Digit([1-5])$/.exec(code)?.[1];
  if (digit && key !== '+') return digit;
  return (shiftKey && key.startsWith('Arrow') ? 'shift ' : '') + key.toLowerCase();
}

export function Viewer({ entry, telling }: { entry: OpenEntry; telling?: Telling }): JSX.Element {
  const { triage, review, reviewFailure } = entry;
  const { seconds, startTime, marks } = triage;
  const judging = useJudging(entry);
  const { items, chosen } = judging;
  const [ruler, setRuler] = useState<Ruler>();
  const [place, setPlace] = useState<Place>(() => {
    const start = { startSeconds: 0, pageSeconds: innerWidth < NARROW_PIXELS ? 5 : 10 };
    const first = chosen ?? firstOf(entry);
    return first ? atEvent(start, first, seconds) : start;
  });
  const { startSeconds, pageSeconds } = place;
  const span = { onset: startSeconds, duration: pageSeconds };
  const label = words.page(elapsed(startSeconds), elapsed(startSeconds + pageSeconds));

  const pager = useMemo(() => new Pager(inputOf(entry)), []);
  const { page, choices, failure } = useStore(pager.state);
  const [showsOthers, setShowsOthers] = useState(true);
  const [rowMicrovolts, setRowMicrovolts] = useState<number>();
  const settings: Settings = {
    montage: 'bipolar',
    ...USUAL_BAND,
    mainsHz: review?.mainsHz ?? null,
    badElectrodes: [],
    // Each recording has its own: a filter left over from the last could hide a spike.
    ...entry.viewing,
    showsOthers,
    // Only the first page is fitted: a size that changed by itself would hide a change in the EEG.
    rowMicrovolts: rowMicrovolts ?? page?.rowMicrovolts,
  };
  const change = (changes: Partial<Settings>): void => {
    if (changes.showsOthers !== undefined) setShowsOthers(changes.showsOthers);
    else if (changes.rowMicrovolts !== undefined) setRowMicrovolts(changes.rowMicrovolts);
    else changeViewing(entry.id, changes);
  };

  const paper = useRef<HTMLDivElement>(null);
  const width = useWidth(paper);
  useLayoutEffect(() => {
    if (width === 0) return;
    const height = HEIGHT_SHARE * innerHeight;
    const shown = marks.filter((mark) => overlapSeconds(mark, span) >= 0);
    pager.show({ ...settings, label, span, width, height, marks: shown });
  }, [label, width, JSON.stringify(settings)]);
  useEffect(
    () => () => {
      pager.close();
    },
    [],
  );

  // So that the keys work at once, without a click that would place the ruler.
  useEffect(() => {
    if (page && document.activeElement?.matches('body, main'))
      paper.current?.focus({ preventScroll: true });
  }, [page === undefined]);

  const moveTo = (to: (from: Place) => number) => (): void => {
    setPlace((from) => movedTo(from, to(from), seconds));
  };
  const turn = (pages: number): (() => void) =>
    moveTo((from) => from.startSeconds + pages * from.pageSeconds);
  const zoomTo = (length: number): void => {
    setPlace((from) => zoomed(from, length, seconds));
  };
  const goTo = (item: Item | undefined): void => {
    if (!item) return;
    judging.choose(item);
    setPlace((from) => atEvent(from, item, seconds));
  };
  const mark = (kind: ReaderEvent['kind']): void => {
    if (!ruler) return;
    judging.mark(kind, ruler);
    setRuler(undefined);
    paper.current?.focus({ preventScroll: true });
  };
  const placeRuler = (): void => {
    const middle = Math.min(startSeconds + pageSeconds / 2, seconds);
    if (page)
      setRuler({ ...spanOf(Math.max(0, middle - 1), middle), channel: page.channels[0].label });
  };

  // A key must not judge an event that is out of sight.
  const inSight = chosen && overlapSeconds(chosen, span) >= 0 ? chosen : undefined;
  const { previous, next } = neighbours(items, inSight, startSeconds);
  const judge = (verdict: 'confirmed' | 'rejected') => (): void => {
    if (inSight) judging.judge(verdict);
  };
  const resize = (by: number) => (): void => {
    if (settings.rowMicrovolts !== undefined)
      change({ rowMicrovolts: stepped(ROW_MICROVOLTS, settings.rowMicrovolts, by) });
  };
  const zoom = (by: number) => (): void => {
    zoomTo(stepped(PAGE_SECONDS, pageSeconds, by));
  };
  const jump = (item: Item | undefined) => (): void => {
    goTo(item);
  };
  const actions: Partial<Record<string, () => void>> = {
    arrowleft: turn(-1),
    arrowright: turn(1),
    pageup: turn(-1),
    pagedown: turn(1),
    'shift arrowleft': moveTo((from) => from.startSeconds - 1),
    'shift arrowright': moveTo((from) => from.startSeconds + 1),
    home: moveTo(() => 0),
    end: moveTo(() => seconds),
    arrowup: resize(-1),
    arrowdown: resize(1),
    '+': zoom(-1),
    '=': zoom(-1),
    '-': zoom(1),
    p: jump(previous),
    n: jump(next),
    c: judge('confirmed'),
    x: judge('rejected'),
    r: placeRuler,
    m() {
      const montages = choices?.montages ?? [];
      if (page)
        change({ montage: montages[(montages.indexOf(page.montage) + 1) % montages.length] });
    },
    escape() {
      setRuler(undefined);
    },
    ...Object.fromEntries(READER_KINDS.map((kind, index) => [index + 1, mark.bind(null, kind)])),
  };

  function onKeyDown(event: KeyboardEvent): void {
    const hasOwnKeys = event.target instanceof Element && event.target.matches('input, select');
    const action = actions[keyOf(event)];
    if (!action || hasOwnKeys || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    action();
  }

  const keysId = useId();
  return (
    <section class="card viewer" onKeyDown={onKeyDown} aria-label={words.heading}>
      <SettingsBar
        settings={settings}
        choices={choices}
        pageSeconds={pageSeconds}
        onChange={change}
        onPageSeconds={zoomTo}
      />
      <div class="traces">
        <BadElectrodes settings={settings} choices={choices} onChange={change} />
        <div
          ref={paper}
          class="paper"
          role="application"
          tabIndex={0}
          aria-label={words.heading}
          aria-describedby={keysId}
        >
          {page && (
            <Paper
              page={page}
              recordingSeconds={seconds}
              items={items}
              chosen={chosen}
              ruler={ruler}
              onRuler={setRuler}
            />
          )}
          {!page && failure === undefined && (
            <ProgressBar label={words.opening} share={pager.openedShare} />
          )}
        </div>
        {failure !== undefined && (
          <Notice tone="warning" role="alert">
            {failure}
          </Notice>
        )}
        <Scrubber
          place={place}
          seconds={seconds}
          items={items}
          onSeconds={(to) => {
            moveTo(() => to)();
          }}
        />
        <div class="row spread">
          <div class="row moves">
            <button onClick={turn(-1)}>
              <Icon name="left" />
              {words.earlier}
            </button>
            <button onClick={turn(1)}>
              {words.later}
              <Icon name="right" />
            </button>
            <button aria-disabled={!previous} onClick={jump(previous)}>
              {words.previous}
            </button>
            <button aria-disabled={!next} onClick={jump(next)}>
              {words.next}
            </button>
          </div>
          <div class="go-to">
            <TimeField
              label={words.goTo}
              seconds={startSeconds}
              mostSeconds={seconds}
              format={elapsed}
              onSeconds={(to) => {
                moveTo(() => to)();
              }}
            />
          </div>
          <p role="status">
            {startTime === null
              ? label
              : words.withClock(label, clockTime(startTime, startSeconds))}
          </p>
        </div>
      </div>
      <div class="side">
        {chosen && (
          <ChosenEvent
            judging={judging}
            chosen={chosen}
            telling={telling}
            ruler={ruler}
            recordingSeconds={seconds}
          />
        )}
        {page && (
          <RulerPanel
            page={page}
            ruler={ruler}
            recordingSeconds={seconds}
            onRuler={setRuler}
            onPlace={placeRuler}
            onMark={mark}
          />
        )}
        <EventList
          judging={judging}
          isSearching={!review && reviewFailure === undefined}
          onItem={goTo}
        />
      </div>
      <div class="quiet caption">
        {page && <p>{captionOf(page)}</p>}
        <p id={keysId} class="keys">
          {words.keys}
        </p>
      </div>
    </section>
  );
}
