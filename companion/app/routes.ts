import type { ComponentType } from 'preact';
import { text } from './text.js';
import type { IconName } from './ui/icon.js';

export interface ViewProps {
  /** What follows the route's name: `#/diary/12` gives "12". */
  readonly detail: string;
}

export interface Route {
  /** Its address is `#/name`. */
  readonly name: string;
  readonly title: string;
  /** A route that has this gets a tab, and a card on the first page. */
  readonly menu?: { readonly icon: IconName; readonly summary: string };
  /** The view renders its own `h1`. It is unmounted when the user leaves it. */
  readonly load: () => Promise<ComponentType<ViewProps>>;
}

/** The first is shown for any address that is not known. */
export const routes: readonly Route[] = [
  { name: '', title: text.home.title, load: async () => (await import('./views/home.js')).Home },
  {
    name: 'wearer',
    title: text.wearer.title,
    menu: { icon: 'wave', summary: text.wearer.summary },
    load: async () => (await import('./wearer/view.js')).Wearer,
  },
  {
    name: 'alerts',
    title: text.alerts.title,
    load: async () => (await import('./alerts/view.js')).AlertSetUp,
  },
  {
    name: 'diary',
    title: text.diary.title,
    menu: { icon: 'calendar', summary: text.diary.summary },
    load: async () => (await import('./diary/view.js')).Diary,
  },
  {
    name: 'caregiver',
    title: text.caregiver.title,
    menu: { icon: 'heart', summary: text.caregiver.summary },
    load: async () => (await import('./caregiver/view.js')).CaregiverPage,
  },
  {
    name: 'clinician',
    title: text.clinician.title,
    menu: { icon: 'report', summary: text.clinician.summary },
    load: async () => (await import('./clinician/clinician.js')).Clinician,
  },
];
