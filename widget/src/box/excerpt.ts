import type { Segment } from '@freshfind/core';
import { bestMatch, textOf } from '../links/best-match.ts';

/** Characters kept before the match: less than a line on a phone. */
const LEAD = 32;

/** Drops the start of an excerpt, so that its best match shows in the two lines that a list has room for. */
export function leadToMatch(excerpt: Segment[]): Segment[] {
  const [first = 0] = bestMatch(excerpt) ?? [];
  const before = textOf(excerpt.slice(0, first));
  if (before.length <= LEAD * 1.5) return excerpt;

  // Cut at a word's start where there is one, and never inside a surrogate pair.
  const lead = before.slice(-LEAD).replace(/^(\S*\s+(?=\S)|\p{Cs})/u, '');
  let surplus = before.length - lead.length;
  const kept = excerpt.map(({ text, match }) => {
    const rest = text.slice(Math.max(surplus, 0));
    surplus -= text.length;
    return { text: rest, match };
  });
  return [{ text: '…', match: false }, ...kept.filter(({ text }) => text)];
}
