import { useEffect, useState } from 'preact/hooks';
import { type Store, useStore } from '../shell/store.js';
import { explain } from '../ui/explain.js';

/** Reads again at each revision. Neither field is set until the first read is done. */
export function useDiary<Value>(
  read: () => Promise<Value>,
  revisions: Store<number>,
): { value?: Value; fault?: string } {
  const revision = useStore(revisions);
  const [result, setResult] = useState<{ value?: Value; fault?: string }>({});
  useEffect(() => {
    // IndexedDB answers in the order asked, so an old read cannot overtake a new one.
    read().then(
      (value) => {
        setResult({ value });
      },
      (error: unknown) => {
        setResult({ fault: explain(error) });
      },
    );
  }, [revision]);
  return result;
}
