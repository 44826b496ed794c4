import type { Electrodes } from './channel-labels.js';

/** A recorded signal, seen as a link between its two electrodes. */
export interface Link extends Electrodes {
  readonly signalIndex: number;
}

export interface SignedSignal {
  readonly signalIndex: number;
  readonly sign: 1 | -1;
}

/**
 * The fewest signals whose signed sum is the wanted voltage; the earliest where several will do.
 *
 * Voltages add along any path, so one breadth-first search covers a channel as recorded, a
 * reversed one, two with one reference, and a bipolar chain. Different references never meet.
 */
export function findPath(links: readonly Link[], wanted: Electrodes): SignedSignal[] | undefined {
  if (wanted.active === wanted.reference) return undefined;

  const paths = new Map<string, SignedSignal[]>([[wanted.active, []]]);
  // A Map's iterator also visits the entries that are added on the way.
  for (const [electrode, path] of paths) {
    if (electrode === wanted.reference) return path;
    for (const { active, reference, signalIndex } of links) {
      if (active === electrode && !paths.has(reference)) {
        paths.set(reference, [...path, { signalIndex, sign: 1 }]);
      } else if (reference === electrode && !paths.has(active)) {
        paths.set(active, [...path, { signalIndex, sign: -1 }]);
      }
    }
  }
  return undefined;
}
