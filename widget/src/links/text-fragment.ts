import type { Segment } from '@freshfind/core';

/** Marks of a cut, and what generators turn into dashes and ellipses: the page may not have these as the excerpt does. */
const UNSURE = /…|--|\.\./;

function encode(text = ''): string {
  // Half of a surrogate pair could not be encoded, and the hyphen is part of the directive's syntax.
  return UNSURE.test(text) ? '' : encodeURIComponent(text.replace(/\p{Cs}/gu, '')).replaceAll('-', '%2D');
}

/**
 * The directive that makes a browser mark the excerpt's first match on the page: `prefix-,match,-suffix`. The
 * neighbours tell this occurrence from earlier ones. Each is a single word, as no term may span two blocks and an
 * excerpt does not show where blocks end.
 */
export function textFragment(excerpt: Segment[]): string {
  const at = excerpt.findIndex(({ match }) => match);
  const texts = excerpt.map(({ text }) => text);
  const match = encode(texts[at]?.trim());
  const prefix = encode(
    texts
      .slice(0, at)
      .join('')
      .trim()
      .match(/[^\s，。、]*.$/u)?.[0],
  );
  const suffix = encode(
    texts
      .slice(at + 1)
      .join('')
      .trim()
      .match(/^.[^\s，。、]*/u)?.[0],
  );
  return match && `:~:text=${prefix && `${prefix}-,`}${match}${suffix && `,-${suffix}`}`;
}
