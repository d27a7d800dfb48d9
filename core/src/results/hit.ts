import type { EngineHit, Passage } from '../engine.ts';
import type { Item } from '../query/syntax.ts';
import type { Hit, Segment } from '../response.ts';

import { excerpt, toSegments } from './excerpt.ts';
import { createMarker, type Mark, type Marker } from './marks.ts';
import type { Analyser } from './tokens.ts';

export type Highlighter = (hit: EngineHit) => Hit['highlight'];

const itemsIn = (marks: Mark[]): number => new Set(marks.map((mark) => mark.item)).size;

/** The section's heading is shown beside the excerpt, so the excerpt repeats it only for a match that it alone has. */
function excerptOf(passage: Passage, findMarks: Marker): Segment[] {
  const { text, heading } = passage;
  const marks = findMarks(text);
  const shift = heading && text.startsWith(`${heading}\n`) ? heading.length + 1 : 0;
  const after = marks.filter((mark) => mark.start >= shift);
  if (itemsIn(after) < itemsIn(marks)) return excerpt(passage, marks);
  const shifted = after.map((mark) => ({ ...mark, start: mark.start - shift, end: mark.end - shift }));
  return excerpt({ ...passage, text: text.slice(shift) }, shifted);
}

/** For the hits in one language. */
export function createHighlighter(items: Item[], analyser: Analyser): Highlighter {
  const inTitle = createMarker(items, analyser);
  const inBody = createMarker(
    items.filter((item) => !item.titleOnly),
    analyser,
  );
  return ({ title, passage }) => ({ title: toSegments(title, inTitle(title)), excerpt: excerptOf(passage, inBody) });
}

function sectionUrl(url: string, anchor: string): string {
  // Only what a fragment may not hold is encoded: the anchors of API docs keep their brackets and commas.
  const fragment = anchor.replace(/[^\w.~!$&'()*+,;=:@/?\ud800-\udfff-]+/gu, encodeURIComponent);
  return `${url.replace(/#.*/s, '')}#${fragment}`;
}

export function toHit(hit: EngineHit, highlight: Highlighter): Hit {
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
    highlight: hit.highlight ?? highlight(hit),
    ...(heading && { section: { heading, url: anchor ? sectionUrl(url, anchor) : url } }),
  };
}
