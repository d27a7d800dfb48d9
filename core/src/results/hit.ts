import type { EngineHit, Passage } from '../engine.ts';
import { LIMITS } from '../limits.ts';
import type { Item } from '../query/syntax.ts';
import type { Hit, HitSection, Segment } from '../response.ts';

import { excerpt, toSegments } from './excerpt.ts';
import { createMarker, type Mark, type Marker } from './marks.ts';
import type { Analyser } from './tokens.ts';

export interface Highlighter {
  title(title: string): Segment[];
  heading(heading: string): Segment[];
  excerpt(passage: Passage): Segment[];
}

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
  return {
    title: (title) => toSegments(title, inTitle(title)),
    heading: (heading) => toSegments(heading, inBody(heading)),
    excerpt: (passage) => excerptOf(passage, inBody),
  };
}

function sectionUrl(url: string, anchor: string): string {
  // Only what a fragment may not hold is encoded: the anchors of API docs keep their brackets and commas.
  const fragment = anchor.replace(/[^\w.~!$&'()*+,;=:@/?\ud800-\udfff-]+/gu, encodeURIComponent);
  return `${url.replace(/#.*/s, '')}#${fragment}`;
}

/** Each section once, in the order of its best passage. */
function sectionsOf({ url, passage, runnersUp }: EngineHit, highlighter: Highlighter): HitSection[] {
  return [passage, ...runnersUp]
    .filter(({ anchor }, at, all) => all.findIndex((other) => other.anchor === anchor) === at)
    .flatMap(({ heading, anchor }) => (heading ? [{ heading, url: anchor ? sectionUrl(url, anchor) : url }] : []))
    .slice(0, LIMITS.placesPerHit)
    .map((section) => ({ ...section, highlight: highlighter.heading(section.heading) }));
}

export function toHit(hit: EngineHit, highlighter: Highlighter): Hit {
  const { url, title, created, tags, type, lang, score, breadcrumb, meta, passage } = hit;
  const sections = sectionsOf(hit, highlighter);
  const best = passage.heading ? sections[0] : undefined;
  return {
    url,
    title,
    ...(created !== undefined && { created }),
    tags,
    ...(type !== undefined && { type }),
    lang,
    score,
    highlight: hit.highlight ?? { title: highlighter.title(title), excerpt: highlighter.excerpt(passage) },
    ...(best && { section: { heading: best.heading, url: best.url } }),
    ...(sections.length > 0 && { sections }),
    ...(breadcrumb && { breadcrumb }),
    ...(meta && { meta }),
  };
}
