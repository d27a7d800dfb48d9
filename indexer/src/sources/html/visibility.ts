import type { Element } from 'domhandler';
import { anyWord, closest, isHeading, shortText } from './dom.ts';

const NOT_TEXT = new Set(
  `script style template noscript title svg iframe object canvas audio video select textarea datalist dialog
   noframes rt rp annotation annotation-xml`.split(/\s+/),
);
/** Text for screen readers only, and the line numbers of highlighted code. */
const UNSEEN_CLASS = anyWord(`sr-only visually-?hidden screen-reader-text element-invisible
  linenos? line-num linenodiv lnt rouge-gutter line-numbers-rows`);
const HIDING_CLASS = anyWord('hidden d-none is-hidden');
/** As in `hidden md:block` and `d-none d-lg-flex`: hidden on phones only. */
const SHOWING_CLASS = /:(block|flex|grid|inline|table)|\bd-\w+-(block|flex|grid|inline|table)/;
const HIDING_STYLE = /(?:^|[;\s])(display\s*:\s*none|visibility\s*:\s*hidden)/i;
const PERMALINK_CLASS = anyWord(
  'headerlink hash-link header-anchor anchor-link heading-anchor permalink sl-anchor-link',
);

/** Whether nothing within the element is text that a visitor reads. */
export function isUnread(element: Element): boolean {
  const { name, attribs } = element;
  if (NOT_TEXT.has(name) || 'data-freshfind-ignore' in attribs || 'data-pagefind-ignore' in attribs) return true;
  // A button is a control, unless it is the heading of an accordion.
  if (name === 'button') return !fillsHeading(element);
  // A closed tab is one click away, and belongs to the page.
  return isHidden(element) ? attribs.role !== 'tabpanel' : name === 'a' && isPermalinkMark(element);
}

function fillsHeading(element: Element): boolean {
  const heading = closest(element, isHeading);
  return heading !== undefined && shortText(heading) === shortText(element);
}

function isHidden({ name, attribs }: Element): boolean {
  // A whole page is hidden only until its styles have loaded.
  if (name === 'html' || name === 'body') return false;
  if (attribs.hidden !== undefined) return attribs.hidden !== 'until-found';
  if (attribs['aria-hidden'] === 'true' || (attribs.style && HIDING_STYLE.test(attribs.style))) return true;
  const classes = attribs.class;
  if (!classes) return false;
  return UNSEEN_CLASS.test(classes) || (HIDING_CLASS.test(classes) && !SHOWING_CLASS.test(classes));
}

/** The ¶, # or "Permalink" that links to the heading it stands in. Some themes make the whole heading that link. */
function isPermalinkMark(link: Element): boolean {
  if (!link.attribs.href?.includes('#')) return false;
  const text = shortText(link) ?? '';
  if (/^[¶§#🔗⚓∞↑↩\u200b]+\p{Variation_Selector}?$/u.test(text)) return true;
  const heading = PERMALINK_CLASS.test(link.attribs.class ?? '') && closest(link, isHeading);
  return Boolean(heading && (shortText(heading) ?? '').length > text.length + 1);
}
