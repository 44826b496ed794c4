import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { hasAlarm, type ReviewEvent } from '../../../report/events.js';
import { elapsed } from '../../../report/format.js';
import { text } from '../text.js';
import type { Place } from './place.js';

const WIDTH = 1000;

interface Props {
  readonly place: Place;
  readonly seconds: number;
  readonly events: readonly ReviewEvent[];
  readonly onSeconds: (seconds: number) => void;
}

/** The whole recording, with a tall bar for each alarm and a short one for each other event. */
export function Scrubber({ place, seconds, events, onSeconds }: Props): JSX.Element {
  const [alarms, others] = useMemo(
    () =>
      [true, false].map((isAlarm) =>
        events
          .filter((event) => hasAlarm(event) === isAlarm)
          .map(({ onset, duration }) => {
            const [x, width] = [
              (WIDTH * onset) / seconds,
              Math.max(3, (WIDTH * duration) / seconds),
            ];
            return `M${x} 2h${width}V${isAlarm ? 0 : 1}H${x}z`;
          })
          .join(''),
      ),
    [events, seconds],
  );
  return (
    <div class="scrubber">
      <svg viewBox={`0 0 ${WIDTH} 2`} preserveAspectRatio="none" aria-hidden="true">
        <path d={others} />
        <path class="alarms" d={alarms} />
      </svg>
      <input
        type="range"
        aria-label={text.viewer.position}
        aria-valuetext={elapsed(place.startSeconds)}
        max={Math.ceil(seconds)}
        value={place.startSeconds}
        onInput={({ currentTarget }) => {
          onSeconds(currentTarget.valueAsNumber);
        }}
      />
    </div>
  );
}
