import { type Content, type Tag, tag } from '../markup.js';

export const table = (headings: readonly string[], rows: readonly (readonly Content[])[]): Tag =>
  tag(
    'table',
    {},
    tag(
      'thead',
      {},
      tag(
        'tr',
        {},
        headings.map((heading) => tag('th', { scope: 'col' }, heading)),
      ),
    ),
    tag(
      'tbody',
      {},
      rows.map((cells) =>
        tag(
          'tr',
          {},
          cells.map((cell) => tag('td', {}, cell)),
        ),
      ),
    ),
  );

export const section = (title: string, ...content: Content[]): Tag =>
  tag('section', {}, tag('h2', {}, title), content);

export const figure = (picture: Content, ...caption: Content[]): Tag =>
  tag('figure', {}, picture, tag('figcaption', {}, caption));

export const note = (...content: Content[]): Tag => tag('p', { class: 'note' }, content);

/** Whole sentences, one after another. Those that do not apply are left out. */
export const sentences = (...all: readonly (string | false | null | undefined)[]): string =>
  all.filter(Boolean).join(' ');

/** A section of traces. */
export const sheet = (id: string, title: string, ...content: Content[]): Tag =>
  tag('section', { id, class: 'sheet' }, tag('h2', {}, title), content);

export const link = (id: string, ...content: Content[]): Tag =>
  tag('a', { href: `#${id}` }, content);
