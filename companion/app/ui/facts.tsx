import type { ComponentChildren, JSX } from 'preact';

/** One row of a `<dl class="facts">`. */
export function Fact(props: { name: string; children: ComponentChildren }): JSX.Element {
  return (
    <div>
      <dt>{props.name}</dt>
      <dd>{props.children}</dd>
    </div>
  );
}
