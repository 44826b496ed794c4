import * as pins from '../pins.js';
import type { DigitalWrite } from './espruino.js';

declare const digitalWrite: DigitalWrite;
declare function analogWrite(pin: number, duty: number, options: { freq: number }): void;

export const RED = 4;
export const GREEN = 2;
export const BLUE = 1;

/** Sets the sounder (0 Hz is silence), the motor and the LED. Each stays as set, with no CPU. */
export type Outputs = (toneHertz: number, isVibrating: boolean, colour: number) => void;

export function openOutputs(): Outputs {
  let tone = -1;
  return (toneHertz, isVibrating, colour) => {
    if (toneHertz !== tone) {
      if (toneHertz) analogWrite(pins.BUZZER_PIN, 0.5, { freq: toneHertz });
      else digitalWrite(pins.BUZZER_PIN, 0);
      tone = toneHertz;
    }
    digitalWrite(
      [pins.MOTOR_PIN, pins.LED_RED_PIN, pins.LED_GREEN_PIN, pins.LED_BLUE_PIN],
      (isVibrating ? 8 : 0) | colour,
    );
  };
}
