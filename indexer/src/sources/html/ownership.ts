import { type Element, isTag } from 'domhandler';
import { isContentArea } from './chrome.ts';
import { anyWord, closest, hasDescendant, isHeading } from './dom.ts';
import { lineOf } from './text.ts';

const ABOUT_OTHERS =
  /comment|related|recent|popular|latest|teaser|widget|side-?bar|cloud|pager|paginat|\b(prev|previous|next)\b/i;
const BYLINE_LINK = /author|tag|categor|bookmark|user/i;
const BYLINE_CLASS = /meta|byline|info|details|tags|submitted/i;
const PAGE_EDGE = anyWord('navigation banner contentinfo');

/**
 * Makes a test for whether a date or tag is the page's own, and not that of a comment, a teaser or an entry in a list
 * of other pages. `title` is the page's <title>.
 */
export function ownershipTest(elements: Element[], title: string): (element: Element) => boolean {
  const headings = elements.filter(isHeading).map((element) => ({ element, text: lineOf(element) }));
  const own =
    headings.find(({ text, element }) => text !== '' && title.startsWith(text) && !linksAway(element)) ??
    headings.find(({ text }) => text !== '' && title.startsWith(text)) ??
    headings.findLast(({ element }) => element.name === 'h1' && !linksAway(element));
  // Whatever holds the page's own heading is the page itself, whatever it is called.
  const verdicts = new Map<Element, boolean>();
  if (own) closest(own.element, (above) => !verdicts.set(above, false));

  const isForeign = (element: Element): boolean => {
    const verdict = verdicts.get(element) ?? isAboutOthers(element, (inner) => inner === own?.element);
    verdicts.set(element, verdict);
    return verdict;
  };
  return (element) => !closest(element, (above) => above !== element && isForeign(above));
}

function isAboutOthers(element: Element, isOwnHeading: (element: Element) => boolean): boolean {
  const { name, attribs } = element;
  if (name === 'html' || name === 'body' || name === 'main' || isOwnHeading(element)) return false;
  if (name === 'nav' || PAGE_EDGE.test(attribs.role ?? '')) return true;
  if (name === 'aside' || name === 'footer') return !closest(element, isContentArea);
  // An article's classes are often made from its own tags and options.
  if (
    name !== 'article' &&
    ABOUT_OTHERS.test(`${attribs.class ?? ''} ${attribs.id ?? ''}`) &&
    !hasDescendant(element, isContentArea)
  )
    return true;
  if (name === 'a') return hasDescendant(element, isHeading) || lineOf(element).length > 35;
  if (['li', 'tr', 'dd', 'dt'].includes(name)) return hasDescendant(element, isEntryLink) && !isInByline(element);
  return (name === 'article' || hasTwin(element)) && hasDescendant(element, isTeaserHeading);
}

function linksAway(heading: Element): boolean {
  return hasDescendant(heading, isPageLink) || closest(heading, isPageLink) !== undefined;
}

function isTeaserHeading(element: Element): boolean {
  return isHeading(element) && linksAway(element);
}

function isPageLink({ name, attribs }: Element): boolean {
  return name === 'a' && /^[^#]/.test(attribs.href ?? '');
}

/** A link that names another page, unlike one to an author or a tag, or one around the date alone. */
function isEntryLink(element: Element): boolean {
  if (!isPageLink(element) || BYLINE_LINK.test(`${element.attribs.rel} ${element.attribs.href}`)) return false;
  return lineOf(element, ({ name }) => name === 'time') !== '';
}

function isInByline(item: Element): boolean {
  return item.parent !== null && isTag(item.parent) && BYLINE_CLASS.test(item.parent.attribs.class ?? '');
}

/** Whether an element just like it stands beside it, as in a list of cards. */
function hasTwin(element: Element): boolean {
  const isTwin = (other: Element): boolean =>
    other.name === element.name && other.attribs.class === element.attribs.class;
  return element.parent?.children.some((other) => other !== element && isTag(other) && isTwin(other)) ?? false;
}
