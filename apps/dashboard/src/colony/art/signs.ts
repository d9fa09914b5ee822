import type { Colonist } from '@rookery/client';

/** A path in a box of 16 by 16, filled by the even-odd rule. The canvas and the legend share it. */
export interface Sign {
  colour: string;
  path: string;
}

export const STATES: Record<Colonist['state'], Sign> = {
  working: { colour: '#5ff0b0', path: 'M9.8 0 2.4 9.3h4.5L5.8 16l7.8-9.7H8.9z' },
  blocked: {
    colour: '#ff6b74',
    path: 'M8 .3 16 14.8H0zM7 5.2l.3 5h1.4l.3-5zM7.1 11.3v1.8h1.8v-1.8z',
  },
  waiting: { colour: '#ffcf6b', path: 'M3 1h10v2.4L9.2 8l3.8 4.6V15H3v-2.4L6.8 8 3 3.4z' },
  idle: {
    colour: '#9fc2e8',
    path: 'M8 3.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM8 5.5a2.5 2.5 0 1 1 0 5 2.5 2.5 0 0 1 0-5z',
  },
  asleep: { colour: '#b3a8ff', path: 'M6.6 1.2A7 7 0 1 0 14.8 9.4 6.2 6.2 0 0 1 6.6 1.2z' },
  paused: { colour: '#c3c7d4', path: 'M3 2h3.6v12H3zM9.4 2H13v12H9.4z' },
};

export const CROWN: Sign = {
  colour: '#ffd257',
  path: 'M2 13.5.5 4 5 7.5 8 2l3 5.5L15.5 4 14 13.5z',
};

export const HELMET: Sign = {
  colour: '#a8e6ff',
  path: 'M3.4 12.4a6.5 6.5 0 1 1 9.2 0zM4.1 11h7.8a5 5 0 1 0-7.8 0zM3 13.2h10v2.2H3z',
};

export const ENVELOPE = 'M0 2.5h16L8 8.6zM0 4.2l8 6.1 8-6.1v9.3H0z';

export const REPORTING: Sign = {
  colour: '#d5dcff',
  path: 'M0 7.6 11 6.4V3.5L16 8l-5 4.5V9.6L0 8.4z',
};
