import { setTimeout } from 'node:timers/promises';

/** Waits for loopback traffic. The limit guards against a hang, and measures nothing. */
export async function until(
  holds: () => unknown,
  meanwhile?: () => unknown,
  pauseMilliseconds = 1,
) {
  for (const limit = Date.now() + 60_000; !holds(); await setTimeout(pauseMilliseconds)) {
    if (Date.now() > limit) throw new Error(`never true: ${holds}`);
    await meanwhile?.();
  }
}
