import type { Destination } from '../../alerts/destination.js';
import { text } from '../text.js';
import { WordedError } from '../ui/explain.js';

/** Refuses at once what a browser would only ever report as a failed connection. */
export function checkReachable(destination: Destination): Destination {
  const { protocol, hostname } = new URL(destination.server);
  const refuse = (reason: string): never => {
    throw new WordedError(reason);
  };
  if (protocol.startsWith('mqtt')) refuse(text.alerts.needsWebSocket);
  const isMixed = location.protocol === 'https:' && !protocol.endsWith('s:');
  if (isMixed && !isLoopback(hostname)) refuse(text.alerts.needsTls);
  return destination;
}

const isLoopback = (hostname: string): boolean =>
  /^(localhost|127\.[\d.]+|\[::1\])$/.test(hostname);

export const pageUrl = (): string => location.origin + location.pathname;

/** Such an address leads nowhere on another device. */
export const isPageLocal = (): boolean => isLoopback(location.hostname);
