import type { Hit, Segment } from '@freshfind/core';
import type { ComponentChildren, VNode } from 'preact';
import { isRightToLeft } from '../strings/language.ts';
import type { Box, SelectDetail } from './box.ts';
import { addRecentSearch } from './recent.ts';

const SHOWN_TAGS = 3;

function marked(segments: Segment[]): ComponentChildren {
  return segments.map(({ text, match }) => (match ? <mark part="mark">{text}</mark> : text));
}

/** The content of a hit's link. */
export function HitText({ box, hit }: { box: Box; hit: Hit }): VNode {
  const { title, excerpt } = hit.highlight;
  const heading = hit.section?.heading;
  const dir = isRightToLeft(hit.lang) ? 'rtl' : 'auto';
  // In any other zone than UTC, a page dated 1 March could show as 29 February.
  const date =
    hit.created && new Date(hit.created).toLocaleDateString(box.lang, { dateStyle: 'medium', timeZone: 'UTC' });

  return (
    <div class="text">
      <div class="heading" lang={hit.lang} dir={dir}>
        <b part="title">{marked(title)}</b>
        {heading && heading !== hit.title && <span part="section"> ›&nbsp;{heading}</span>}
      </div>
      <p part="excerpt" lang={hit.lang} dir={dir}>
        {marked(excerpt)}
      </p>
      <div class="meta">
        {date && (
          <time part="date" dateTime={hit.created}>
            {date}
          </time>
        )}
        {hit.tags.slice(0, SHOWN_TAGS).map((tag) => (
          <bdi key={tag} part="tag">
            {tag}
          </bdi>
        ))}
      </div>
    </div>
  );
}

/** Handles a click on a hit's link. A listener that cancels our event, such as a router, takes over the navigation. */
export function selectHit(box: Box, event: MouseEvent, detail: SelectDetail): void {
  // The right button opens a menu, not the link.
  if (event.button > 1) return;
  if (detail.query) addRecentSearch(detail.query);
  if (!box.emit('select', detail)) event.preventDefault();
}
