import { Store } from '../shell/store.js';
import type { Sound } from './standing.js';

interface Pattern {
  readonly periodSeconds: number;
  readonly volume: number;
  readonly notes: readonly (readonly [startSeconds: number, seconds: number, hertz: number])[];
  /** On, off, on... in each period. */
  readonly vibrationMilliseconds?: number[];
}

/** An alarm rises, an urgent one never pauses, and a fault falls, low and seldom. */
const PATTERNS: Record<Exclude<Sound, 'none'>, Pattern> = {
  fault: {
    periodSeconds: 6,
    volume: 0.6,
    notes: [
      [0, 0.3, 523],
      [0.35, 0.5, 392],
    ],
  },
  alarm: {
    periodSeconds: 1.5,
    volume: 1,
    notes: [
      [0, 0.25, 784],
      [0.3, 0.25, 988],
      [0.6, 0.45, 1319],
    ],
    vibrationMilliseconds: [700, 150, 350],
  },
  urgent: {
    periodSeconds: 1,
    volume: 1,
    notes: [0, 1, 2, 3].map((beat) => [beat / 4, 0.24, beat % 2 ? 1047 : 1480]),
    vibrationMilliseconds: [400, 100, 400],
  },
};
const FADE_SECONDS = 0.01;

/** A browser keeps a page silent until it has been touched, and again after a phone call. */
export const isSoundBlocked = new Store(false);

let context: AudioContext | undefined;
let playing: { sound: Sound; stop(): void } | undefined;

/** Called as a watch begins, so that a blocked sounder is found long before an alarm. */
export function readySounder(): AudioContext {
  if (context) return context;
  const made = (context = new AudioContext());
  // Without this, an iPhone's ring switch silences the page.
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession) audioSession.type = 'playback';

  const check = (): void => {
    isSoundBlocked.set(made.state !== 'running');
  };
  const resume = (): void => {
    if (made.state !== 'running') made.resume().catch(check);
  };
  made.addEventListener('statechange', check);
  for (const name of ['click', 'keydown', 'visibilitychange']) {
    document.addEventListener(name, resume, { capture: true });
  }
  // One that is allowed to play takes a moment to start.
  setTimeout(check, 1000);
  return made;
}

/** The audio thread loops it, so it goes on when a hidden page's timers are slowed. */
export function play(sound: Sound): void {
  if (sound === (playing?.sound ?? 'none')) return;
  playing?.stop();
  playing = undefined;
  if (sound === 'none') return;

  const pattern = PATTERNS[sound];
  const audio = readySounder();
  const source = new AudioBufferSourceNode(audio, { buffer: render(pattern, audio), loop: true });
  source.connect(audio.destination);
  source.start();
  const stopVibrating = vibrate(pattern);
  playing = {
    sound,
    stop() {
      source.stop();
      stopVibrating();
    },
  };
}

function render({ periodSeconds, volume, notes }: Pattern, audio: AudioContext): AudioBuffer {
  const { sampleRate } = audio;
  const buffer = audio.createBuffer(1, periodSeconds * sampleRate, sampleRate);
  const samples = buffer.getChannelData(0);
  for (const [startSeconds, seconds, hertz] of notes) {
    const first = Math.round(startSeconds * sampleRate);
    for (let sample = 0; sample < seconds * sampleRate; sample++) {
      const time = sample / sampleRate;
      const fade = Math.min(1, time / FADE_SECONDS, (seconds - time) / FADE_SECONDS);
      const phase = 2 * Math.PI * hertz * time;
      // The third harmonic carries on a small loudspeaker.
      samples[first + sample] = volume * fade * (Math.sin(phase) + Math.sin(3 * phase) / 3);
    }
  }
  return buffer;
}

function vibrate({ periodSeconds, vibrationMilliseconds }: Pattern): () => void {
  if (!vibrationMilliseconds || !('vibrate' in navigator)) return () => undefined;
  const pulse = (): boolean => navigator.vibrate(vibrationMilliseconds);
  pulse();
  const timer = setInterval(pulse, 1000 * periodSeconds);
  return () => {
    clearInterval(timer);
    navigator.vibrate(0);
  };
}
