import { VigilError } from '../support/errors.js';
import { randomId } from './messages.js';

/** Where alerts go. It is plain data, and a secret: whoever has it can read and send alerts. */
export interface Destination {
  readonly kind: 'ntfy' | 'mqtt';
  /** With the user name and password, if there are any. */
  readonly server: string;
  readonly topic: string;
  readonly role?: RouteRole;
  /** The relay's. With it, a caregiver believes only good news that the relay has signed. */
  readonly publicKey?: string;
  /** False for an ntfy server that is known to have no daily limit. */
  readonly hasQuota?: boolean;
}

/**
 * Who is rung only when needed: a second circle when nobody answers, and a fallback while another
 * route is failing.
 */
export type RouteRole = 'second' | 'fallback';

export const isKey = (text: string): boolean => /^[0-9a-f]{64}$/.test(text);

const SCHEMES = { ntfy: ['https', 'http'], mqtt: ['mqtts', 'mqtt', 'wss', 'ws'] };
const TOPICS = {
  ntfy: { pattern: /^[\w-]{1,64}$/, rule: 'up to 64 letters, digits, "-" and "_"' },
  mqtt: { pattern: /^[\w-][\w./-]{0,199}$/, rule: 'up to 200 letters, digits and "-_./"' },
};
const SHORTEST_SAFE_TOPIC = 16;

export const randomTopic = (): string => `vigil-${randomId()}`;

/** For an address that comes without its kind. */
export const kindOfAddress = (address: string): Destination['kind'] =>
  /^\s*(mqtt|ws)/i.test(address) ? 'mqtt' : 'ntfy';

/**
 * Reads `https://host/topic`, `mqtt://host/topic` or `wss://host/path?topic=topic`. An address
 * without a topic gets `defaultTopic`. It contacts nothing, and its errors never quote the address.
 */
export function parseDestination(
  kind: Destination['kind'],
  address: string,
  defaultTopic = randomTopic(),
): Destination {
  const refusal = (cause: string): VigilError =>
    new VigilError('invalid-option', `the ${kind === 'mqtt' ? 'MQTT' : kind} address ${cause}`);
  let url: URL;
  try {
    url = new URL(address.trim());
    credentialsOf(url.href);
  } catch {
    throw refusal(`is not a URL such as ${SCHEMES[kind][0]}://host/topic`);
  }
  const scheme = url.protocol.slice(0, -1);
  if (!SCHEMES[kind].includes(scheme) || !url.hostname) {
    throw refusal(`must start with one of ${SCHEMES[kind].join('://, ')}:// and name a host`);
  }

  const isWebSocket = scheme.startsWith('ws');
  const strayParameter = [...url.searchParams.keys()].some((key) => key !== 'topic');
  if (url.hash || (isWebSocket ? strayParameter : url.search)) {
    throw refusal('cannot hold "#" or "?", except in a WebSocket address\'s "?topic="');
  }
  const path = url.pathname.replace(/^\/|\/$/g, '');
  const topic = (isWebSocket ? url.searchParams.get('topic') : path) || defaultTopic;
  if (!TOPICS[kind].pattern.test(topic)) throw refusal(`needs a topic of ${TOPICS[kind].rule}`);
  url.search = '';
  if (!isWebSocket) url.pathname = '';
  return { kind, server: isWebSocket ? url.href : url.href.replace(/\/$/, ''), topic };
}

/** What `parseDestination` reads. */
export function formatDestination({ server, topic }: Destination): string {
  return server.startsWith('ws') ? `${server}?topic=${topic}` : `${server}/${topic}`;
}

export const isGuessable = ({ topic }: Destination): boolean => topic.length < SHORTEST_SAFE_TOPIC;

export function credentialsOf(server: string): { username: string; password: string } | undefined {
  const { username, password } = new URL(server);
  if (!username && !password) return undefined;
  return { username: decodeURIComponent(username), password: decodeURIComponent(password) };
}

/** The server without its password or topic, fit for a log or a screen. */
export function serverName({ server }: Pick<Destination, 'server'>): string {
  const { protocol, host } = new URL(server);
  return `${protocol}//${host}`;
}

/** The secret is in the fragment, which a browser never sends to the page's server. */
export function joinLink(pageUrl: string, destination: Destination): string {
  const url = new URL(pageUrl);
  const { kind, role, publicKey } = destination;
  url.hash = new URLSearchParams({
    join: '1',
    [kind]: formatDestination(destination),
    ...(publicKey && { key: publicKey }),
    ...(role && { role }),
  }).toString();
  return url.href;
}

/** Subscribes the ntfy app on Android, whose own form does not take a whole address. */
export function ntfyAppLink({ server, topic }: Destination): string {
  const { protocol, host } = new URL(server);
  return `ntfy://${host}/${topic}${protocol === 'http:' ? '?secure=false' : ''}`;
}

/** Undefined if it is no join link. Ask before connecting: a link can name any server. */
export function parseJoinLink(link: string): Destination | undefined {
  const fields = new URLSearchParams(link.trim().split('#').at(1));
  if (!fields.has('join')) return undefined;
  const kind = fields.has('ntfy') ? 'ntfy' : 'mqtt';
  const address = fields.get(kind);
  const [publicKey, role] = [fields.get('key'), fields.get('role')];
  if (fields.get('join') !== '1' || !address || (publicKey !== null && !isKey(publicKey))) {
    throw new VigilError('invalid-option', 'the link is cut short, or needs a newer Vigil');
  }
  return {
    ...parseDestination(kind, address, ''),
    ...(publicKey && { publicKey }),
    ...((role === 'second' || role === 'fallback') && { role }),
  };
}
