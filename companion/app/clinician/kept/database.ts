// A database of its own, so that wiping it leaves nothing behind and cannot touch a diary.
import { type DBSchema, deleteDB, type IDBPDatabase, openDB } from 'idb';
import { text } from '../text.js';
import type { Input } from '../worker/input.js';
import { WordedError } from '../../ui/explain.js';
import { VERSION } from './record.js';

const NAME = 'vigil-worklist';

interface Schema extends DBSchema {
  /** By id. They are checked as they are read. */
  recordings: { key: string; value: unknown };
  /** By id. */
  copies: { key: string; value: Pick<Input, 'file' | 'siblings'> };
  consent: { key: 'keepsCopies'; value: boolean };
}

export type Database = IDBPDatabase<Schema>;

const isNamed = (error: unknown, name: string): boolean =>
  error instanceof DOMException && error.name === name;

/**
 * It exists only once the clinician has agreed. Unless it `mayCreate` it, the work is not done
 * where there is none, and false is returned.
 */
export async function withDatabase(
  work: (database: Database) => Promise<unknown>,
  { mayCreate = false } = {},
): Promise<boolean> {
  let database: Database;
  try {
    database = await openDB<Schema>(NAME, VERSION, {
      upgrade(created, _old, _new, transaction) {
        transaction.done.catch(() => undefined);
        if (!mayCreate) transaction.abort();
        else
          for (const name of ['recordings', 'copies', 'consent'] as const)
            created.createObjectStore(name);
      },
    });
  } catch (error) {
    if (!mayCreate && (isNamed(error, 'AbortError') || isNamed(error, 'SecurityError')))
      return false;
    throw isNamed(error, 'VersionError')
      ? new WordedError(text.keeping.newer, { cause: error })
      : error;
  }
  try {
    await work(database);
    return true;
  } finally {
    database.close();
  }
}

export const deleteDatabase = (): Promise<void> => deleteDB(NAME);
