import { useLayoutEffect, useState } from 'preact/hooks';

/** A value that outlives any view, and can be followed. */
export class Store<Value> {
  private readonly listeners = new Set<(value: Value) => void>();

  constructor(private current: Value) {}

  get value(): Value {
    return this.current;
  }

  set(value: Value): void {
    if (value === this.current) return;
    this.current = value;
    for (const listener of [...this.listeners]) listener(this.current);
  }

  /** For a value that is an object. */
  update(changes: Partial<Value>): void {
    this.set({ ...this.current, ...changes });
  }

  /** Calls the listener now, and on each change. Returns a way to stop. */
  follow(listener: (value: Value) => void): () => void {
    this.listeners.add(listener);
    listener(this.current);
    return () => this.listeners.delete(listener);
  }
}

export function useStore<Value>(store: Store<Value>): Value {
  const [, setSeen] = useState(store.value);
  useLayoutEffect(() => store.follow(setSeen), [store]);
  return store.value;
}
