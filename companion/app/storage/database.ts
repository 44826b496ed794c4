import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { Clip } from '../../headband/clip.js';
import type { Entry } from '../diary/entry.js';
import { text } from '../text.js';
import { WordedError } from '../ui/explain.js';

const NAME = 'vigil';
/** A change to any stored shape raises this, and adds a step to `upgrade`. */
const VERSION = 1;

interface Schema extends DBSchema {
  entries: { key: string; value: Entry };
  /** By entry id. They are apart, so that a list of entries loads no EEG. */
  clips: { key: string; value: Clip };
  /** By band id: the id of the entry that its next events may belong to. */
  latest: { key: string; value: string };
  /** The relay's own document, which has a version of its own. */
  outbox: { key: 'current' | `unread-${number}`; value: string };
}

/** The band forgets an event once it is stored here, so each write must reach the disk. */
export const DURABLY = { durability: 'strict' } as const;

let opening: Promise<IDBPDatabase<Schema>> | undefined;

/** After a failure, or if the browser closes it, the next call opens it afresh. */
export async function database(): Promise<IDBPDatabase<Schema>> {
  const forget = (): void => {
    opening = undefined;
  };
  if (opening) return opening;
  opening = openDB<Schema>(NAME, VERSION, {
    upgrade(db) {
      db.createObjectStore('entries', { keyPath: 'id' });
      db.createObjectStore('clips');
      db.createObjectStore('latest');
      db.createObjectStore('outbox');
    },
    blocking(_current, _wanted, { target }) {
      (target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  }).catch((error: unknown) => {
    forget();
    const isNewer = error instanceof DOMException && error.name === 'VersionError';
    throw isNewer ? new WordedError(text.common.newerData, { cause: error }) : error;
  });
  return opening;
}

/** Asks the browser not to clear the diary when the disk runs low. It may say no. */
export function askToPersist(): void {
  if ('storage' in navigator) navigator.storage.persist().catch(() => undefined);
}
