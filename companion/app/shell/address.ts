import { Store } from './store.js';

export interface Address {
  readonly name: string;
  readonly detail: string;
}

function read(): Address {
  if (location.hash.startsWith('#join='))
    return { name: 'caregiver', detail: location.hash.slice(1) };
  const [name, ...rest] = location.hash.replace(/^#\/?/, '').split('/');
  return { name, detail: rest.join('/') };
}

/** The route is in the fragment, so any static server will do, in any folder. */
export const address = new Store(read());
addEventListener('hashchange', () => {
  address.set(read());
});

export const linkTo = (...parts: string[]): string => `#/${parts.join('/')}`;

/** Leaves no trace of the present address in the tab's history. */
export function redirectTo(...parts: string[]): void {
  location.replace(linkTo(...parts));
}
