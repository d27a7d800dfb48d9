import type { EngineHit } from '../engine.ts';
import type { Item } from '../query/syntax.ts';
import type { Hit } from '../response.ts';

import { excerpt, toSegments } from './excerpt.ts';
import { type Analyser, findMarks } from './marks.ts';

/** The section's heading is shown beside the excerpt, so the excerpt repeats it only when nothing else matches. */
function withoutHeading({ passage }: EngineHit): string {
  const { text, heading } = passage;
  return heading && text.startsWith(`${heading}\n`) ? text.slice(heading.length + 1) : text;
}

function highlight(hit: EngineHit, items: Item[], analyser: Analyser): Hit['highlight'] {
  const bodyItems = items.filter((item) => !item.titleOnly);
  const marks = findMarks(hit.passage.text, bodyItems, analyser);
  const text = withoutHeading(hit);
  const shift = hit.passage.text.length - text.length;
  const after = marks.filter((mark) => mark.start >= shift);
  const keepsAll = new Set(after.map((mark) => mark.item)).size === new Set(marks.map((mark) => mark.item)).size;
  const shifted = after.map((mark) => ({ ...mark, start: mark.start - shift, end: mark.end - shift }));
  return {
    title: toSegments(hit.title, findMarks(hit.title, items, analyser)),
    excerpt: keepsAll ? excerpt({ ...hit.passage, text }, shifted) : excerpt(hit.passage, marks),
  };
}

function sectionUrl(url: string, anchor: string): string {
  // Only what a fragment may not hold is encoded: the anchors of API docs keep their brackets and commas.
  const fragment = anchor.replace(/[^\w.~!$&'()*+,;=:@/?\ud800-\udfff-]+/gu, encodeURIComponent);
  return `${url.replace(/#.*/s, '')}#${fragment}`;
}

export function toHit(hit: EngineHit, items: Item[], analyser: Analyser): Hit {
  const { url, title, created, tags, type, lang, score } = hit;
  const { heading, anchor } = hit.passage;
  return {
    url,
    title,
    ...(created !== undefined && { created }),
    tags,
    ...(type !== undefined && { type }),
    lang,
    score,
    highlight: hit.highlight ?? highlight(hit, items, analyser),
    ...(heading && { section: { heading, url: anchor ? sectionUrl(url, anchor) : url } }),
  };
}
