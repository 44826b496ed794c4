// Mirrors the list into the browser's storage, if the clinician agrees, and into other tabs.
import { Store } from '../../shell/store.js';
import { askToPersist, DURABLY } from '../../storage/database.js';
import { entries, isRanked, putEntries, removeEntries } from '../worklist.js';
import { explain } from '../../ui/explain.js';
import { type Database, deleteDatabase, withDatabase } from './database.js';
import { ownParts } from './identity.js';
import { recordOf, recordSchema } from './record.js';

export type Level = 'nothing' | 'list' | 'copies';

interface Keeping {
  readonly level: Level;
  /** Whether an earlier visit's list has been looked for. */
  readonly isLoaded: boolean;
  readonly isBusy: boolean;
  /** How many records could not be read, and are set aside. */
  readonly damaged: number;
  /** Why the list is not stored. */
  readonly fault?: string;
  readonly copyFault?: string;
}

const SET_ASIDE = 'unread-';

export const keeping = new Store<Keeping>({
  level: 'nothing',
  isLoaded: false,
  isBusy: false,
  damaged: 0,
});

const otherTabs = new BroadcastChannel('vigil-worklist');
/** Each record as this tab last saw it stored, by which it tells its own changes from another's. */
const stored = new Map<string, string>();
/** Those whose copy is stored, or was tried. */
const copied = new Set<string>();
let queue = Promise.resolve();
let waiting = 0;
/** A choice that is not stored yet is not undone by what is. */
let unstoredChoices = 0;

function inTurn(work: () => Promise<unknown>): Promise<void> {
  waiting++;
  keeping.update({ isBusy: true });
  queue = queue.then(async () => {
    await work().catch((error: unknown) => {
      keeping.update({ fault: explain(error) });
    });
    keeping.update({ isBusy: --waiting > 0, isLoaded: true });
  });
  return queue;
}

function foundLevel(level: Level): void {
  if (unstoredChoices === 0) keeping.update({ level });
}

function forgetStorage(): void {
  stored.clear();
  copied.clear();
  foundLevel('nothing');
  keeping.update({ damaged: 0, fault: undefined, copyFault: undefined });
}

async function load(database: Database): Promise<void> {
  const keys = await database.getAllKeys('recordings');
  const changed = [];
  let damaged = 0;
  for (const key of keys) {
    const value = await database.get('recordings', key);
    const { data: record } = recordSchema.safeParse(value);
    if (record?.id !== key) {
      damaged++;
      if (key.startsWith(SET_ASIDE)) continue;
      await database.put('recordings', value, `${SET_ASIDE}${Date.now()}-${key}`);
      await database.delete('recordings', key);
    } else if (stored.get(key) !== JSON.stringify(record)) {
      changed.push({ ...record, ...(await database.get('copies', key)) });
    }
  }
  const copies = await database.getAllKeys('copies');
  const keepsCopies = await database.get('consent', 'keepsCopies');
  const gone = [...stored.keys()].filter((id) => !keys.includes(id));
  for (const id of gone) stored.delete(id);
  for (const record of changed) stored.set(record.id, JSON.stringify(recordOf(record)));
  copied.clear();
  for (const id of copies) copied.add(id);
  foundLevel(keepsCopies ? 'copies' : 'list');
  keeping.update({ damaged });
  removeEntries(gone);
  putEntries(changed);
}

async function saveRecords(database: Database): Promise<void> {
  const now = new Map(
    entries.value.filter(isRanked).map((entry) => [entry.id, JSON.stringify(recordOf(entry))]),
  );
  const changed = [...now].filter(([id, json]) => stored.get(id) !== json);
  const gone = [...stored.keys()].filter((id) => !now.has(id));
  if (changed.length + gone.length === 0) return;
  const transaction = database.transaction(['recordings', 'copies'], 'readwrite', DURABLY);
  const [recordings, copies] = [
    transaction.objectStore('recordings'),
    transaction.objectStore('copies'),
  ];
  await Promise.all([
    ...changed.map(([id, json]) => recordings.put(JSON.parse(json), id)),
    ...gone.flatMap((id) => [recordings.delete(id), copies.delete(id)]),
    transaction.done,
  ]);
  for (const [id, json] of changed) stored.set(id, json);
  for (const id of gone) {
    stored.delete(id);
    copied.delete(id);
  }
  otherTabs.postMessage('changed');
}

/** One at a time, so that a verdict never waits behind a whole folder. A full disk costs only the copy. */
async function saveCopy(database: Database): Promise<void> {
  const entry = entries.value.find(({ id, file }) => file && stored.has(id) && !copied.has(id));
  if (!entry?.file) return;
  const { id, file, siblings } = entry;
  copied.add(id);
  try {
    await database.put('copies', { file, siblings: await ownParts({ file, siblings }) }, id);
  } catch (error) {
    keeping.update({ copyFault: explain(error) });
  }
  save();
}

let isSaveDue = false;

function save(): void {
  if (isSaveDue || keeping.value.level === 'nothing') return;
  isSaveDue = true;
  void inTurn(async () => {
    isSaveDue = false;
    const exists = await withDatabase(async (database) => {
      await saveRecords(database);
      keeping.update({ fault: undefined });
      if (keeping.value.level === 'copies') await saveCopy(database);
    });
    if (!exists) forgetStorage();
  });
}

/** Takes effect at once: what is no longer agreed to is deleted. The list stays in this page. */
export function keep(level: Level): Promise<void> {
  const before = keeping.value.level;
  keeping.update({ level, copyFault: undefined });
  unstoredChoices++;
  return inTurn(async () => {
    unstoredChoices--;
    try {
      if (level === 'nothing') {
        await deleteDatabase();
        forgetStorage();
      } else {
        const agree = async (database: Database): Promise<void> => {
          await database.put('consent', level === 'copies', 'keepsCopies');
          if (level === 'list') await database.clear('copies');
          await load(database);
        };
        await withDatabase(agree, { mayCreate: true });
        askToPersist();
        save();
      }
    } catch (error) {
      foundLevel(before);
      throw error;
    }
    otherTabs.postMessage('changed');
  });
}

/** Empties the list here and in other tabs, and deletes all that was stored. */
export async function wipe(): Promise<void> {
  const deleted = keep('nothing');
  removeEntries(entries.value.map(({ id }) => id));
  otherTabs.postMessage('wiped');
  await deleted;
}

const reload = (): Promise<void> =>
  inTurn(async () => {
    if (await withDatabase(load)) save();
    else forgetStorage();
  });

otherTabs.onmessage = ({ data }) => {
  if (data === 'wiped') removeEntries(entries.value.map(({ id }) => id));
  void reload();
};
entries.follow(save);
/** Files are added after this, so that each finds its stored reading. */
export const loaded = reload();

addEventListener('beforeunload', (event) => {
  const { level, isBusy, fault } = keeping.value;
  const isSafe = level !== 'nothing' && !isBusy && fault === undefined;
  if (!isSafe && entries.value.some(({ reading }) => reading)) event.preventDefault();
});
