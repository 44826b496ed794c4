import { useMemo, useState } from 'preact/hooks';
import { isNotable } from '../../../report/events.js';
import { answers, type ReaderEvent } from '../../../report/reader.js';
import type { Span } from '../../../support/spans.js';
import { changeReading, type OpenEntry } from '../worklist.js';
import { isSame, type Item, type ItemKey, itemsOf, keyOf } from './items.js';

const NONE = [] as const;

/** `lone` adds the detections of one research method alone, which are mostly false. */
export const SHOWN = ['all', 'seizure', 'spike-wave', 'sharp-transient', 'lone'] as const;
export type Shown = (typeof SHOWN)[number];

export interface Judging {
  readonly items: readonly Item[];
  readonly shown: Shown;
  readonly show: (shown: Shown) => void;
  readonly chosen?: Item;
  readonly choose: (item: ItemKey) => void;
  readonly mark: (kind: ReaderEvent['kind'], span: Span) => void;
  /** These act on the chosen one. */
  readonly judge: (verdict: 'confirmed' | 'rejected') => void;
  readonly amend: (changes: Partial<ReaderEvent>) => void;
  readonly withdraw: () => void;
  /** A slip of the hand would otherwise cost its note and its times. */
  readonly withdrawn?: ReaderEvent;
  readonly putBack: () => void;
}

/** The most pressing of what the first look found. */
export function firstOf({ triage }: OpenEntry): ItemKey | undefined {
  const event = triage.events.at(0);
  if (event) return keyOf({ ...event, kind: 'seizure' });
  const burst = triage.urgent.find(({ kind }) => kind === 'spike-wave');
  return burst && { ...burst, kind: 'spike-wave' };
}

export function useJudging(entry: OpenEntry): Judging {
  const { id, triage, review, reading } = entry;
  const owns = reading?.events ?? NONE;
  const [shown, show] = useState<Shown>('all');
  const [key, choose] = useState(() => firstOf(entry));
  const [withdrawn, setWithdrawn] = useState<ReaderEvent>();
  const [all, items] = useMemo(() => {
    const events = (review ?? triage).events.filter(
      (event) => shown === 'lone' || isNotable(event),
    );
    const every = itemsOf(events, review?.findings ?? NONE, owns);
    return [every, every.filter(({ kind }) => ['all', 'lone', kind].includes(shown))];
  }, [triage, review, owns, shown]);
  const chosen =
    key &&
    (all.find((item) => isSame(item, key)) ?? all.find((item) => answers(item, key.kind, key)));

  const replace = (old: ReaderEvent | undefined, event?: ReaderEvent): void => {
    const rest = owns.filter((own) => own !== old && !(event && isSame(own, event)));
    changeReading(id, { events: event ? [...rest, event] : rest });
    setWithdrawn(event ? undefined : old);
    if (event) choose(keyOf(event));
  };
  return {
    items,
    shown,
    show,
    chosen,
    choose,
    mark(kind, { onset, duration }) {
      const event = { kind, onset, duration, verdict: 'marked' } as const;
      replace(
        undefined,
        owns.find((own) => own.verdict === 'marked' && isSame(own, event)) ?? event,
      );
    },
    judge(verdict) {
      if (!chosen || chosen.own?.verdict === 'marked') return;
      replace(chosen.own, { ...chosen.own, ...keyOf(chosen), verdict });
    },
    amend(changes) {
      if (chosen?.own) replace(chosen.own, { ...chosen.own, ...changes });
    },
    withdraw() {
      if (chosen?.own) replace(chosen.own);
    },
    withdrawn,
    putBack() {
      replace(undefined, withdrawn);
    },
  };
}
