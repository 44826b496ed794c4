// Settings are small, and needed before the first paint, so they live in localStorage.
import * as z from 'zod/mini';
import { isKey } from '../../alerts/destination.js';
import { carePlanSchema, parseJson } from '../../alerts/messages.js';
import { Store } from '../shell/store.js';

const KEY = 'vigil-settings';
const VERSION = 1;

const hexKey = z.optional(z.string().check(z.refine(isKey)));
const role = z.optional(z.enum(['second', 'fallback']));

const destination = z.object({
  kind: z.enum(['ntfy', 'mqtt']),
  server: z.string().check(z.refine((address) => /^(http|ws)s?:\/\/./.test(address))),
  topic: z.string(),
  role,
  publicKey: hexKey,
});

const caregiving = z.object({
  destination,
  /** The caregiver's own. */
  name: z.string(),
  /** What they call the wearer. */
  label: z.optional(z.string()),
  /** The server is a hub on the home network, with pages of its own. */
  isHome: z.optional(z.boolean()),
  hasWatchBegun: z.optional(z.boolean()),
});

const schema = z.object({
  version: z.literal(VERSION),
  /** Where this device sends the wearer's alerts. */
  alerts: z.nullable(
    z.object({
      destination,
      wearerName: z.string(),
      hasQuota: z.boolean(),
      /** When a caregiver last confirmed a test alert. */
      confirmedAt: z.nullable(z.number()),
      tested: z.optional(z.array(z.object({ name: z.nullable(z.string()), at: z.number(), role }))),
      signingKey: hexKey,
      /** The second circle's, on the same server. */
      secondTopic: z.optional(z.string()),
      sharesPlace: z.optional(z.boolean()),
    }),
  ),
  carePlan: z.optional(carePlanSchema),
  /** Whose alerts this device listens to. The first is apart, where a released app looks for it. */
  caregiving: z.nullable(caregiving),
  moreCaregiving: z.optional(z.array(caregiving)),
  /** The band on watch, and when that was last true. If it is set as the page loads, it was cut short. */
  watching: z.nullable(z.object({ bandId: z.string(), at: z.number() })),
  lastWatch: z.optional(
    z.object({ startedAt: z.number(), endedAt: z.number(), watchedSeconds: z.number() }),
  ),
  streamsEeg: z.boolean(),
  /** For the band's screening: the age that was given, and when, in Unix seconds. */
  wearerAge: z.optional(z.object({ years: z.number(), at: z.number() })),
  /** Without it, the browser's. Any text, so that one from a newer Vigil loses no other setting. */
  language: z.optional(z.string()),
});

export type Settings = z.infer<typeof schema>;
export type AlertSettings = NonNullable<Settings['alerts']>;
export type Caregiving = z.infer<typeof caregiving>;

const DEFAULTS: Settings = {
  version: VERSION,
  alerts: null,
  caregiving: null,
  watching: null,
  streamsEeg: true,
};

export const settingsFault = new Store<'unreadable' | 'unsaved' | undefined>(undefined);
export const settings = new Store(load());

function load(): Settings {
  try {
    const stored = localStorage.getItem(KEY);
    const read = stored === null ? DEFAULTS : parseJson(schema, stored);
    if (read) return read;
    settingsFault.set('unreadable');
  } catch {
    settingsFault.set('unsaved');
  }
  return DEFAULTS;
}

/** They take effect even if they cannot be kept. */
export function changeSettings(changes: Partial<Omit<Settings, 'version'>>): void {
  const changed = { ...settings.value, ...changes };
  try {
    // What cannot be read is set aside, never lost: a newer Vigil may have written it.
    const stored = localStorage.getItem(KEY);
    if (stored !== null && !parseJson(schema, stored)) {
      localStorage.setItem(`${KEY}-unread-${Date.now()}`, stored);
    }
    localStorage.setItem(KEY, JSON.stringify(changed));
    settingsFault.set(undefined);
  } catch {
    settingsFault.set('unsaved');
  }
  settings.set(changed);
}

window.addEventListener('storage', ({ key }) => {
  if (key === KEY) settings.set(load());
});
