import type { ComponentChildren, JSX } from 'preact';
import { Icon, type IconName } from './icon.js';

export type Tone = 'well' | 'neutral' | 'warning' | 'danger' | 'demo';

const TONE_ICONS: Record<Tone, IconName> = {
  well: 'well',
  neutral: 'info',
  warning: 'warning',
  danger: 'bell',
  demo: 'play',
};

interface Props {
  readonly tone?: Tone;
  readonly children: ComponentChildren;
}

/** Give it a `role` if it appears in answer to something, so that a screen reader says it. */
export function Notice({
  tone = 'neutral',
  role,
  children,
}: Props & { role?: 'alert' | 'status' }): JSX.Element {
  return (
    <div class={`notice tone-${tone}`} role={role}>
      <Icon name={TONE_ICONS[tone]} />
      <div class="stack">{children}</div>
    </div>
  );
}

export function Badge({
  tone = 'neutral',
  icon = TONE_ICONS[tone],
  children,
}: Props & { icon?: IconName }): JSX.Element {
  return (
    <span class={`badge tone-${tone}`}>
      <Icon name={icon} />
      {children}
    </span>
  );
}
