/** For flash and the radio. Whatever they throw, the alarm must go on. */
export function attempt(use: () => void): void {
  try {
    use();
  } catch {
    // A write is checked by reading it back, and a listener misses the heartbeat.
  }
}
