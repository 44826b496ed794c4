import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { routes } from '../routes.js';
import { text } from '../text.js';
import { Icon } from '../ui/icon.js';
import { address, linkTo } from './address.js';
import { LazyView } from './lazy-view.js';
import { useStore } from './store.js';
import './shell.css';

export function App(): JSX.Element {
  const { name, detail } = useStore(address);
  const route = routes.find((candidate) => candidate.name === name) ?? routes[0];
  const main = useRef<HTMLElement>(null);
  return (
    <>
      <header class="top">
        <button class="skip" onClick={() => main.current?.focus()}>
          {text.shell.skip}
        </button>
        <a class="brand" href={linkTo()}>
          <Icon name="wave" />
          {text.name}
        </a>
        <nav class="tabs" aria-label={text.shell.menu}>
          {routes.map(
            (tab) =>
              tab.menu && (
                <a href={linkTo(tab.name)} aria-current={tab === route ? 'page' : undefined}>
                  <Icon name={tab.menu.icon} />
                  {tab.title}
                </a>
              ),
          )}
        </nav>
      </header>
      <main ref={main} tabIndex={-1}>
        <LazyView key={route.name} route={route} detail={detail} />
      </main>
    </>
  );
}
