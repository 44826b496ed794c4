import type { JSX } from 'preact';
import { type Store, useStore } from '../shell/store.js';

/** By itself, so that progress redraws nothing else. */
export function ProgressBar({
  label,
  share,
}: {
  label: string;
  share: Store<number>;
}): JSX.Element {
  return <progress class="share" aria-label={label} value={useStore(share)} />;
}
