import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ReviewEvent } from '../../../report/events.js';
import { elapsed, lasting } from '../../../report/format.js';
import { Select } from '../../ui/select.js';
import { text } from '../text.js';

const words = text.viewer;

interface Props {
  /** The most important first, as the report numbers them. */
  readonly events: readonly ReviewEvent[];
  readonly chosenOnset?: number;
  readonly onEvent: (event: ReviewEvent) => void;
}

export function EventPicker({ events, chosenOnset, onEvent }: Props): JSX.Element {
  const labels = useMemo(
    () =>
      new Map(
        events.map((event, index) => {
          const by = [...event.methods, ...(event.isMarked ? [words.noted] : [])];
          return [event, words.event(index + 1, elapsed(event.onset), lasting(event.duration), by)];
        }),
      ),
    [events],
  );
  return (
    <Select
      label={words.events}
      options={events}
      value={events.find(({ onset }) => onset === chosenOnset)}
      describe={(event) => labels.get(event) ?? ''}
      prompt={words.chooseEvent(events.length)}
      onValue={onEvent}
    />
  );
}
