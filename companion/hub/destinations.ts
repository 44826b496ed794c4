import {
  type Destination,
  formatDestination,
  isGuessable,
  joinLink,
  kindOfAddress,
  parseDestination,
  randomTopic,
  type RouteRole,
} from '../alerts/destination.js';
import type { Route } from '../alerts/transport.js';
import { webhookRoute } from '../alerts/webhook.js';
import { VigilError } from '../support/errors.js';
import type { DataFolder } from './data-folder.js';
import type { Keys } from './keys.js';
import type { Report } from './report.js';

export interface DestinationFlags {
  readonly ntfy?: string;
  readonly mqtt?: string;
  readonly second?: string;
  readonly fallback?: string;
  readonly webhook?: string;
  readonly webhookRole?: RouteRole;
  readonly home?: number | true;
  readonly app?: string;
  readonly test?: boolean;
}

/** Stand for the hub's own topics until the data folder is open. */
const UNNAMED = randomTopic();
const UNNAMED_SECOND = randomTopic();

const SUBSCRIBERS = {
  main: 'caregivers',
  second: 'the second circle of caregivers',
  fallback: 'for the fallback, caregivers',
};

export interface Ways {
  readonly destinations: readonly Destination[];
  readonly webhook: Route | undefined;
}

/** Whether anyone is rung at once. */
export const hasMainWay = ({ ntfy, mqtt, home, webhook, webhookRole }: DestinationFlags): boolean =>
  (ntfy ?? mqtt ?? home ?? (webhookRole ? undefined : webhook)) !== undefined;

export function parseWays(flags: DestinationFlags): Ways {
  const main = (['ntfy', 'mqtt'] as const).flatMap((kind) => {
    const address = flags[kind];
    return address === undefined ? [] : parseDestination(kind, address, UNNAMED);
  });
  const standbys = (['second', 'fallback'] satisfies RouteRole[]).flatMap((role) => {
    const address = flags[role];
    if (address === undefined) return [];
    const kind = kindOfAddress(address);
    return {
      ...parseDestination(kind, address, role === 'second' ? UNNAMED_SECOND : UNNAMED),
      role,
    };
  });
  const all = [...main, ...standbys];
  if (new Set(all.map(formatDestination)).size < all.length) {
    throw new VigilError(
      'invalid-option',
      '--second and --fallback each need an address of their own',
    );
  }
  const { webhook, webhookRole } = flags;
  return {
    destinations: all,
    webhook: webhook === undefined ? undefined : webhookRoute(webhook, webhookRole),
  };
}

/** Fills in the hub's own topic, and says how to subscribe. A password is printed only for a test. */
export async function introduce(
  requested: readonly Destination[],
  folder: DataFolder,
  keys: Keys,
  flags: DestinationFlags,
  report: Report,
): Promise<Destination[]> {
  const { app, test } = flags;
  if (!hasMainWay(flags))
    report.problem('without --home, --ntfy or --mqtt, no caregiver is alerted');
  const destinations = [];
  for (const wanted of requested) {
    const { kind, server, role } = wanted;
    let { topic } = wanted;
    if (topic === UNNAMED) topic = await folder.topic();
    if (topic === UNNAMED_SECOND) topic = keys.secondTopic;
    const destination = { ...wanted, topic, publicKey: keys.publicKey };
    destinations.push(destination);
    const who = SUBSCRIBERS[role ?? 'main'];
    if (topic !== wanted.topic) {
      const address = formatDestination(destination).replace(/\/\/[^/]*@/, '//');
      report.news('topic', `${who} subscribe to ${address}`, { address, role });
    }
    if (kind === 'ntfy' && isGuessable(destination)) {
      report.problem('the ntfy topic is short enough to guess; leave it out to get a random one');
    }
    // A browser can speak MQTT only over a WebSocket.
    if (test && app !== undefined && !server.startsWith('mqtt')) {
      const link = joinLink(app, destination);
      report.news('link', `${who} join at ${link}`, { link, role });
    }
  }
  return destinations;
}
