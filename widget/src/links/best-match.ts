import type { Segment } from '@freshfind/core';

/** The indices of the first and last segment of the longest run of matches that only white space parts. */
export function bestMatch(segments: Segment[]): [first: number, last: number] | undefined {
  let best: [number, number] | undefined;
  let bestLength = 0;
  let first = 0;
  let length = 0;
  segments.forEach(({ text, match }, index) => {
    if (match) {
      if (!length) first = index;
      length += text.length;
      if (length > bestLength) [best, bestLength] = [[first, index], length];
    } else if (text.trim()) length = 0;
  });
  return best;
}

export function textOf(segments: Segment[]): string {
  return segments.map(({ text }) => text).join('');
}
