import type { VNode } from 'preact';

export const SEARCH = 'M15 9A6 6 0 1 1 3 9a6 6 0 0 1 12 0m-1.5 4.5L17 17';
export const CROSS = 'm5 5 10 10m0-10L5 15';
export const CLOCK = 'M17 10a7 7 0 1 1-14 0 7 7 0 0 1 14 0m-7-4v4l3 2';
export const PAGE = 'M11 3H5v14h10V7l-4-4v4h4m-7 4h4m-4 3h4';
export const SECTION = 'M8 4 7 16m6-12-1 12M4 8h12M4 12h12';

export function Icon({ path }: { path: string }): VNode {
  return (
    <svg viewBox="0 0 20 20" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}
