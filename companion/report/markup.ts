/** An element as plain data. Strings in it are always text, so a file's words can never be markup. */
export interface Tag {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children: readonly (Tag | string)[];
}

export type Content = Tag | string | number | false | null | undefined | readonly Content[];

function flatten(content: Content): (Tag | string)[] {
  if (content === false || content === null || content === undefined) return [];
  if (typeof content !== 'object') return [String(content)];
  return 'name' in content ? [content] : content.flatMap(flatten);
}

export function tag(name: string, attributes: Tag['attributes'] = {}, ...content: Content[]): Tag {
  const tidy = Object.entries(attributes).map(
    ([key, value]) => [key, typeof value === 'number' ? Number(value.toFixed(2)) : value] as const,
  );
  return { name, attributes: Object.fromEntries(tidy), children: flatten(content) };
}

/** A picture, which a screen reader knows by its label. */
export const picture = (label: string, width: number, height: number, ...content: Content[]): Tag =>
  tag(
    'svg',
    { viewBox: `0 0 ${width} ${Math.ceil(height)}`, role: 'img', 'aria-label': label },
    content,
  );

const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export function serialise(node: Tag | string): string {
  if (typeof node === 'string') return escaped(node);
  const attributes = Object.entries(node.attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escaped(String(value))}"`,
  );
  return `<${node.name}${attributes.join('')}>${node.children.map(serialise).join('')}</${node.name}>`;
}
