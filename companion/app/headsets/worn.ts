// It brings the firmware with it, so it is loaded only when a headset is used.
import { type IDBPDatabase, openDB } from 'idb';
import type { BluetoothDeviceLike } from '../../headband/web-bluetooth.js';
import { HeadsetBridge } from '../../headsets/bridge.js';
import type { HeadsetKind } from '../../headsets/headset.js';
import type { FlashStore } from '../../headsets/saved-flash.js';
import { text as faults } from '../../headsets/text.js';
import { reasonOf } from '../../support/errors.js';
import { Store } from '../shell/store.js';
import { withDetail } from '../ui/explain.js';
import type { ChosenHeadset } from './choose.js';

interface LinkState {
  readonly isStreaming: boolean;
  readonly problem?: string;
  /** Why its settings and personal model are gone. A connection does not mend that. */
  readonly forgotten?: string;
}

export interface WornHeadset {
  readonly bridge: HeadsetBridge;
  readonly device: BluetoothDeviceLike;
  readonly link: Store<LinkState>;
}

export async function wear({ id, headset }: ChosenHeadset): Promise<WornHeadset> {
  const link = new Store<LinkState>({ isStreaming: false });
  const bridge = await HeadsetBridge.open(headset, {
    store: flashStore(headset.kind),
    onStreaming(isStreaming) {
      link.update({ isStreaming, problem: undefined });
    },
    onForgotten(problem) {
      link.update({ forgotten: reasonOf(problem) });
    },
    onProblem(problem) {
      // The bridge words its own, and passes on the browser's.
      const isRaw = problem instanceof DOMException;
      link.update({
        problem: isRaw ? withDetail(faults.silent, reasonOf(problem)) : reasonOf(problem),
      });
    },
  });
  // The board has a new address at each start, and the diary needs one id for the headset.
  return { bridge, device: Object.assign(bridge.device, { id }), link };
}

/** In a database of its own, so that the diary's need not change. */
function flashStore(kind: HeadsetKind): FlashStore {
  async function inDatabase<Result>(act: (db: IDBPDatabase) => Promise<Result>): Promise<Result> {
    const db = await openDB('vigil-headsets', 1, {
      upgrade: (fresh) => fresh.createObjectStore('flash'),
    });
    return act(db).finally(() => {
      db.close();
    });
  }
  const put = async (saved: Uint8Array, key: string): Promise<void> => {
    await inDatabase((db) => db.put('flash', saved, key));
  };
  return {
    load: () => inDatabase<Uint8Array | undefined>((db) => db.get('flash', kind)),
    save: (saved) => put(saved, kind),
    setAside: (saved) => put(saved, `${kind}-unread-${Date.now()}`),
  };
}
