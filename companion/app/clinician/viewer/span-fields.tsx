import type { JSX } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';
import { rounded } from '../../../support/rounding.js';
import { endOf, type Span } from '../../../support/spans.js';
import { text } from '../text.js';
import { parseTime } from './place.js';

const words = text.span;

/** To the millisecond, in either order. */
export const spanOf = (one: number, other: number): Span => ({
  onset: rounded(Math.min(one, other), 3),
  duration: rounded(Math.abs(other - one), 3),
});

/** An edge that is moved past the other takes it along. */
export const startingAt = (span: Span, at: number): Span => spanOf(at, Math.max(at, endOf(span)));
export const endingAt = (span: Span, at: number): Span => spanOf(Math.min(at, span.onset), at);

interface TimeProps {
  readonly label: string;
  readonly seconds: number;
  readonly mostSeconds: number;
  readonly format?: (seconds: number) => string;
  readonly onSeconds: (seconds: number) => void;
}

export function TimeField({
  label,
  seconds,
  mostSeconds,
  format = words.exactTime,
  onSeconds,
}: TimeProps): JSX.Element {
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const [isWrong, setWrong] = useState(false);
  const reset = (): void => {
    setTyped(undefined);
    setWrong(false);
  };
  useLayoutEffect(reset, [seconds]);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        autocomplete="off"
        aria-invalid={isWrong}
        value={typed ?? format(seconds)}
        onInput={({ currentTarget }) => {
          setTyped(currentTarget.value);
        }}
        onChange={({ currentTarget }) => {
          const time = parseTime(currentTarget.value);
          if (time === undefined || time > mostSeconds) setWrong(true);
          else {
            reset();
            onSeconds(time);
          }
        }}
      />
      {isWrong && <p role="alert">{words.wrong(format(mostSeconds))}</p>}
    </div>
  );
}

interface Props {
  readonly span: Span;
  readonly recordingSeconds: number;
  readonly onSpan: (span: Span) => void;
}

export function SpanFields({ span, recordingSeconds, onSpan }: Props): JSX.Element {
  return (
    <div class="pair">
      <TimeField
        label={words.start}
        seconds={span.onset}
        mostSeconds={recordingSeconds}
        onSeconds={(at) => {
          onSpan(startingAt(span, at));
        }}
      />
      <TimeField
        label={words.end}
        seconds={endOf(span)}
        mostSeconds={recordingSeconds}
        onSeconds={(at) => {
          onSpan(endingAt(span, at));
        }}
      />
    </div>
  );
}
