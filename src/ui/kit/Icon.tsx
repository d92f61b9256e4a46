import type { ReactNode } from 'react';

const RING = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z';
const EYE = 'M2.5 12C5 7.5 8 5.5 12 5.5s7 2 9.5 6.5c-2.5 4.5-5.5 6.5-9.5 6.5s-7-2-9.5-6.5z';
const SHIELD = 'M12 3l7.5 3v5.5c0 4.5-3 7.7-7.5 9.5-4.5-1.8-7.5-5-7.5-9.5V6z';
const FRAME = 'M6 4h12a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2z';

/** Strokes on a 24-unit grid. */
const PATHS = {
  activity: 'M3 12h4l3-7 4 14 3-7h4',
  back: 'M19 12H5m6-6-6 6 6 6',
  bell: 'M4.5 17.5h15L18 15v-5a6 6 0 0 0-12 0v5zM10 21h4',
  block: `${RING}M5.7 5.7l12.6 12.6`,
  book: 'M5 19V5a2 2 0 0 1 2-2h12v14H7a2 2 0 0 0 0 4h12M9.5 8h5',
  burn: 'M12 3c1 4 6.5 6 6.5 11.5a6.5 6.5 0 0 1-13 0c0-2 1-3.5 2.5-5 .3 1.5 1 2.3 2 2.5-.3-3 0-6.5 2-9z',
  check: 'M5 12.5l4.5 4.5L19 7.5',
  chevronDown: 'M6 9l6 6 6-6',
  chevronRight: 'M9 6l6 6-6 6',
  clock: `${RING}M12 7v5l3 2`,
  close: 'M6 6l12 12M18 6 6 18',
  code: 'M8 7l-5 5 5 5m8-10 5 5-5 5M13.5 5l-3 14',
  coin: 'M9.5 8a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zm-.8-3A6.5 6.5 0 1 1 19 15.2M9.5 12v5',
  comment: 'M6 4h12a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2H9l-5 4V6a2 2 0 0 1 2-2z',
  copy: 'M11 9h7a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2h-7a2 2 0 0 1-2-2v-7a2 2 0 0 1 2-2zM5 15a2 2 0 0 1-1-2V6a2 2 0 0 1 2-2h7a2 2 0 0 1 2 1',
  danger: 'M8.3 3h7.4L21 8.3v7.4L15.7 21H8.3L3 15.7V8.3zM12 7.5V13m0 3.3v.2',
  download: 'M12 4v11m-5-5 5 5 5-5M5 20h14',
  edit: 'M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5',
  expand: 'M14 4h6v6m0-6-6 6m-4 10H4v-6m0 6 6-6',
  external: 'M14 4h6v6m0-6-9 9m7 1v4a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V8a2 2 0 0 1 2-2h4',
  eye: `${EYE}M12 9.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5z`,
  eyeOff: `${EYE}M4 4l16 16`,
  file: 'M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8zm0 0v5h5M9 13h6m-6 4h4',
  filter: 'M4 7h16M7 12h10M10 17h4',
  gem: 'M7 4h10l4 5.5L12 20 3 9.5zM3 9.5h18M9 9.5 12 20l3-10.5',
  globe: `${RING}M3 12h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18z`,
  grid: 'M4 4h6v6H4zm10 0h6v6h-6zM4 14h6v6H4zm10 0h6v6h-6z',
  home: 'M4 10.5 12 4l8 6.5V20h-5.5v-6h-5v6H4z',
  image: `${FRAME}M4 16l5-5 8 9m-3-3.5 2.5-2.5 3.5 3.5M15.5 8.5v.2`,
  info: `${RING}M12 11v5.5m0-9v.2`,
  key: 'M8 11.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zm3.3 1.2L20 4m-3.5 3.5 3 3',
  link: 'M9 15l6-6m-4.5-2.5L12 5a5 5 0 0 1 7 7l-1.5 1.5m-4 4L12 19a5 5 0 0 1-7-7l1.5-1.5',
  lock: 'M7 11h10a2 2 0 0 1 2 2v6a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2v-6a2 2 0 0 1 2-2zm1 0V7.5a4 4 0 0 1 8 0V11',
  more: 'M5 11.5v1m7-1v1m7-1v1',
  paste: 'M9 3h6v4H9zm0 2H7a2 2 0 0 0-2 2v12a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V7a2 2 0 0 0-2-2h-2',
  pin: 'M8 3h8M9.5 3v6L6 15h12l-3.5-6V3M12 15v6',
  plug: 'M9 3v5m6-5v5M6 8h12v3a6 6 0 0 1-12 0zm6 9v4',
  plus: 'M12 5v14M5 12h14',
  qr: 'M4 4h6v6H4zm10 0h6v6h-6zM4 14h6v6H4zm10 0h2.5v2.5M20 14v.2M14 20h.2m3.8 0h2v-2',
  receive: 'M17 7 7 17m0-9v9h9',
  refresh: 'M20 4v5h-5m4.5 0A8 8 0 1 0 20 13.5',
  scan: 'M4 8V6a2 2 0 0 1 2-2h2m8 0h2a2 2 0 0 1 2 2v2m0 8v2a2 2 0 0 1-2 2h-2m-8 0H6a2 2 0 0 1-2-2v-2m0-4h16',
  search: 'M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zm4.8 11.3L20 20',
  send: 'M7 17 17 7M8 7h9v9',
  server: 'M4 4h16v6H4zm0 10h16v6H4zm4-7h.2M8 17h.2',
  settings:
    'M4 7h9m5 0h2M4 17h2m5 0h9M15.5 4.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5zm-7 10a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5z',
  shield: SHIELD,
  success: `${RING}M8 12.3l2.8 2.7L16 9.5`,
  swap: 'M4 8h15m-4-4 4 4-4 4m5 4H5m4-4-4 4 4 4',
  tag: 'M4 4h7.5l9 9-7.5 7.5-9-9zm4.5 4.5h.2',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13m-8 4v5m4-5v5',
  upload: 'M12 15V4M7 9l5-5 5 5M5 20h14',
  user: 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM4.5 20.5c1-7 14-7 15 0',
  users:
    'M9 5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7zM2.5 20c1-6.5 12-6.5 13 0M16 5.3a3.5 3.5 0 0 1 0 6.4m2 3.5c2 .8 3.2 2.4 3.5 4.8',
  verified: `${SHIELD}M8.8 12l2.3 2.3 4.2-4.5`,
  wallet: 'M17 8V4H6a2 2 0 0 0 0 4h14v12H6a2 2 0 0 1-2-2V6m11.5 8h.5',
  warning: 'M12 3.5 21.5 20h-19zM12 10v4m0 3v.2',
};

export type IconName = keyof typeof PATHS;

// Mirrored in a right-to-left layout.
const POINTING: IconName[] = ['back', 'chevronRight'];

/** Always decorative: the words beside it, or its button's label, carry the meaning. */
export function Icon({ name, size = 20 }: { name: IconName; size?: number }): ReactNode {
  return (
    <svg
      className={POINTING.includes(name) ? 'icon icon-pointing' : 'icon'}
      width={size}
      height={size}
      viewBox="0 0 24 24"
      fill="none"
      stroke="currentColor"
      strokeWidth={1.8}
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden="true"
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
