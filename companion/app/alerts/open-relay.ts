import { Relay, type RelayOptions } from '../../alerts/relay.js';
import type { RelayStore } from '../../alerts/saved-state.js';
import { english, type Wording } from '../../alerts/wording.js';
import { VigilError } from '../../errors.js';
import { database, DURABLY } from '../storage/database.js';
import type { Settings } from '../storage/settings.js';
import { text } from '../text.js';
import { isPageLocal, pageUrl } from './address.js';
import { DEMO_NAME } from './demo-name.js';

const outbox: RelayStore = {
  // With no storage, alerts still go out, and the relay reports that it cannot save them.
  load: () =>
    database()
      .then((db) => db.get('outbox', 'current'))
      .catch(() => undefined),
  async save(contents) {
    const transaction = (await database()).transaction('outbox', 'readwrite', DURABLY);
    await Promise.all([transaction.store.put(contents, 'current'), transaction.done]);
  },
};

/** A demo's alert must never be left behind, for a real relay to send unmarked. */
const forgetful: RelayStore = {
  load: () => Promise.resolve(undefined),
  save: () => Promise.resolve(),
};

const demoWording: Wording = {
  ...english,
  named: text.alerts.demoTitle,
  texts: Object.fromEntries(
    Object.entries(english.texts).map(([kind, say]): [string, typeof say] => [
      kind,
      (facts) => text.alerts.demoText(say(facts)),
    ]),
  ) as Wording['texts'],
};

export async function openRelay(
  { destination, wearerName, hasQuota }: NonNullable<Settings['alerts']>,
  isDemo: boolean,
): Promise<Relay> {
  const options: RelayOptions = {
    destinations: [destination],
    pageUrl: isPageLocal() ? undefined : pageUrl(),
    ntfyMessagesPerDay: hasQuota ? undefined : Infinity,
    ...(isDemo
      ? { store: forgetful, wearerName: DEMO_NAME, wording: demoWording }
      : { store: outbox, wearerName }),
  };
  try {
    return await Relay.open(options);
  } catch (error) {
    if (!(error instanceof VigilError && error.code === 'invalid-outbox')) throw error;
    // Tonight's alarms matter more than what cannot be read, so that is set aside.
    const db = await database();
    await db.put('outbox', (await db.get('outbox', 'current')) ?? '', 'unreadable');
    await db.delete('outbox', 'current');
    return Relay.open(options);
  }
}
