import { type ComponentChild, h } from 'preact';
import type { Tag } from '../../../report/markup.js';

/** One of the report's figures, in the page. Its text never passes through a parser. */
export const drawing = (node: Tag | string): ComponentChild =>
  typeof node === 'string'
    ? node
    : h(node.name, { ...node.attributes }, node.children.map(drawing));
