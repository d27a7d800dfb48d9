import type { Segment } from '@freshfind/core';
import { bestMatch, textOf } from './best-match.ts';

/** Marks of a cut, and what generators turn into dashes and ellipses: the page may not have these as the excerpt does. */
const UNSURE = /…|--|\.\./;

function encode(text: string): string {
  // Half of a surrogate pair cannot be encoded, and the hyphen is part of the directive's syntax.
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '')).replaceAll('-', '%2D');
}

function context(word = ''): string {
  return UNSURE.test(word) ? '' : encode(word);
}

/**
 * The directive that makes a browser mark the excerpt's best match on the page: `prefix-,start,end,-suffix`. The
 * neighbouring words tell this occurrence from earlier ones. Each term is a single word, as no term may span two
 * blocks and an excerpt does not show where blocks end.
 */
export function textFragment(excerpt: Segment[]): string {
  const run = bestMatch(excerpt);
  if (!run) return '';
  const [first, last] = run;
  const before = textOf(excerpt.slice(0, first)).trim();
  const after = textOf(excerpt.slice(last + 1)).trim();
  const [start = '', ...more] = textOf(excerpt.slice(first, last + 1)).match(/\S+/g) ?? [];
  const prefix = context(before.match(/[^\s，。、]*.$/)?.[0]);
  const suffix = context(after.match(/^.[^\s，。、]*/)?.[0]);
  const terms = [prefix && `${prefix}-`, encode(start), encode(more.at(-1) ?? ''), suffix && `-${suffix}`];
  return `:~:text=${terms.filter(Boolean).join(',')}`;
}
