import type { Segment } from '@freshfind/core';

/** Marks of a cut, and what generators turn into dashes and ellipses: the page may not have these as the excerpt does. */
const UNSURE = /…|--|\.\./;

function textOf(segments: Segment[]): string {
  // Half of a surrogate pair could not be encoded.
  return segments.map(({ text }) => text.replace(/\p{Cs}/gu, '')).join('');
}

/** The first and last index of the longest run of matches that only white space parts; the earliest of equals. */
function bestRun(segments: Segment[]): [first: number, last: number] | undefined {
  let best: [number, number] | undefined;
  let most = 0;
  let first = 0;
  let matches = 0;
  segments.forEach(({ text, match }, index) => {
    if (match) {
      if (!matches++) first = index;
      if (matches > most) [best, most] = [[first, index], matches];
    } else if (text.trim()) matches = 0;
  });
  return best;
}

function encode(text: string): string {
  // The hyphen is part of the directive's syntax.
  return encodeURIComponent(text).replaceAll('-', '%2D');
}

function context(word = ''): string {
  return UNSURE.test(word) ? '' : encode(word);
}

/**
 * The directive that makes a browser mark the excerpt's best match on the page: `prefix-,start,end,-suffix`. The
 * neighbouring words tell this occurrence from earlier ones. Each term is a single word, as no term may span two
 * blocks and an excerpt does not show where blocks end. There is none if it would match the text `above` first.
 */
export function textFragment(excerpt: Segment[], above = ''): string {
  const run = bestRun(excerpt);
  if (!run) return '';
  const [first, last] = run;
  const before = textOf(excerpt.slice(0, first)).trim();
  const after = textOf(excerpt.slice(last + 1)).trim();
  const [start, ...more] = textOf(excerpt.slice(first, last + 1)).match(/\S+/g) ?? [];
  if (!start) return '';
  const prefix = context(before.match(/[^\s，。、]*.$/u)?.[0]);
  const suffix = context(after.match(/^.[^\s，。、]*/u)?.[0]);
  const spaceless = (text: string): string => text.toLowerCase().replaceAll('%20', '');
  if (
    spaceless(encode(above.replace(/\p{Cs}/gu, ''))).includes(
      spaceless(prefix + [start, ...more].map(encode).join('') + suffix),
    )
  )
    return '';
  const terms = [prefix && `${prefix}-`, encode(start), encode(more.at(-1) ?? ''), suffix && `-${suffix}`];
  return `:~:text=${terms.filter(Boolean).join(',')}`;
}
