import { BUTTON_PIN } from '../pins.js';
import type { PinMode } from './espruino.js';

declare const pinMode: PinMode;
declare function setWatch(
  listener: (event: { state: boolean; time: number }) => void,
  pin: number,
  options: { repeat: boolean; edge: string; debounce: number },
): void;

const DEBOUNCE_MILLISECONDS = 25;

export function watchButton(onChange: (isPressed: boolean, seconds: number) => void): void {
  pinMode(BUTTON_PIN, 'input_pulldown');
  setWatch(
    (event) => {
      onChange(event.state, event.time);
    },
    BUTTON_PIN,
    { repeat: true, edge: 'both', debounce: DEBOUNCE_MILLISECONDS },
  );
}
