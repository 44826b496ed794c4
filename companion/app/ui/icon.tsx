import type { JSX } from 'preact';

const CIRCLE = 'M12 2.5a9.5 9.5 0 1 0 0 19a9.5 9.5 0 1 0 0-19';

/** Strokes on a grid of 24. Each status has a shape of its own, so that none rests on colour. */
const PATHS = {
  wave: 'M2 11h4l2-5 4 13 4-13 2 5h4',
  well: `${CIRCLE}M7.5 12.5l3 3 6-6.5`,
  info: `${CIRCLE}M12 11v6M12 7.5v.01`,
  waiting: 'M6 3h12M6 21h12M7.5 3v3l9 12v3M16.5 3v3l-9 12v3',
  paused: `${CIRCLE}M9.5 8.5v7M14.5 8.5v7`,
  off: `${CIRCLE}M5.5 5.5l13 13`,
  warning: 'M12 3L2 20.5h20zM12 10v4.5M12 17.5v.01',
  bell: 'M4 17.5h16l-2-3V10a6 6 0 0 0-12 0v4.5zM10 21h4',
  calendar: 'M4 5h16v16H4zM4 10h16M8 3v4M16 3v4',
  heart: 'M12 20.5L4.2 12.6a4.9 4.9 0 0 1 7.8-5.8a4.9 4.9 0 0 1 7.8 5.8z',
  report: 'M6 2.5h8l5 5v14H6zM9.5 12.5h6M9.5 16.5h6',
  battery: 'M2.5 7.5h16v9h-16zM21.5 10.5v3',
  play: 'M7 4.5v15l12-7.5z',
  tick: 'M5 12.5l4.5 4.5L19 7',
  cross: 'M6 6l12 12M18 6L6 18',
  plus: 'M12 5v14M5 12h14',
  left: 'M15 5l-7 7 7 7',
  right: 'M9 5l7 7-7 7',
  download: 'M12 3v12M7 10l5 5 5-5M4 20h16',
  upload: 'M12 16V4M7 9l5-5 5 5M4 20h16',
};

export type IconName = keyof typeof PATHS;

/** Decoration: the words beside it carry the meaning. */
export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
