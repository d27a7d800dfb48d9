import { type Element, isTag } from 'domhandler';
import { isContentArea } from './chrome.ts';
import { anyWord, closest, hasDescendant, isHeading, shortText } from './dom.ts';
import { lineOf } from './text.ts';
import { affixesOf } from './title.ts';

const ABOUT_OTHERS =
  /comment|related|recent|popular|latest|teaser|widget|side-?bar|cloud|pager|paginat|\b(prev|previous|next)\b/i;
const BYLINE_LINK = /author|tag|categor|bookmark|user/i;
const BYLINE_CLASS = /meta|byline|info|details|tags|submitted/i;
/** A link with more text than this has another page's title beside the date. */
const LONGEST_DATE_LINK = 35;
const PAGE_EDGE = anyWord('navigation banner contentinfo');

/**
 * Makes a test for whether a date or tag is the page's own, and not that of a comment, a teaser or an entry in a list
 * of other pages. `title` is the page's <title>.
 */
export function ownershipTest(elements: Element[], title: string): (element: Element) => boolean {
  let verdicts: Map<Element, boolean> | undefined;
  const isForeign = (element: Element): boolean => {
    // Whatever holds the page's own heading is the page itself, whatever it is called.
    verdicts ??= new Map(ancestry(ownHeading(elements, title)).map((above) => [above, false]));
    const verdict = verdicts.get(element) ?? isAboutOthers(element);
    verdicts.set(element, verdict);
    return verdict;
  };
  return (element) => !ancestry(element).slice(1).some(isForeign);
}

function ownHeading(elements: Element[], title: string): Element | undefined {
  const headings = elements.filter(isHeading);
  // A post's heading often links to the post itself, so that only <title> tells it from a teaser's.
  const inTitle = headings.filter((heading) => {
    const text = shortText(heading) ? lineOf(heading) : '';
    return text !== '' && isPartOf(title, text) && !closest(heading, isAside);
  });
  const isPlain = (heading: Element): boolean => !linksAway(heading);
  return (
    inTitle.find((heading) => closest(heading, isContentArea)) ??
    inTitle.find(isPlain) ??
    inTitle[0] ??
    headings.findLast((heading) => heading.name === 'h1' && isPlain(heading))
  );
}

/** Whether the text is the title, or what is left of it without the site's name. */
function isPartOf(title: string, text: string): boolean {
  return title === text || affixesOf(title).some((affix) => title === text + affix || title === affix + text);
}

/** The element and all those that hold it. */
function ancestry(element: Element | undefined): Element[] {
  const elements: Element[] = [];
  for (let node: Element['parent'] | undefined = element; node && isTag(node); node = node.parent) elements.push(node);
  return elements;
}

function isAboutOthers(element: Element): boolean {
  const { name, attribs } = element;
  if (name === 'html' || name === 'body' || name === 'main') return false;
  if (name === 'nav' || PAGE_EDGE.test(attribs.role ?? '')) return true;
  if (name === 'aside' || name === 'footer') return !closest(element, isContentArea);
  // An article's classes are often made from its own tags and options.
  const isNamedSo = name !== 'article' && ABOUT_OTHERS.test(`${attribs.class ?? ''} ${attribs.id ?? ''}`);
  if (isNamedSo) return true;
  if (name === 'a') return hasDescendant(element, isHeading) || lineOf(element).length > LONGEST_DATE_LINK;
  if (['li', 'tr', 'dd', 'dt'].includes(name)) return hasDescendant(element, isEntryLink) && !isInByline(element);
  return (name === 'article' || hasTwin(element)) && hasDescendant(element, isTeaserHeading);
}

function isAside({ name }: Element): boolean {
  return name === 'nav' || name === 'aside' || name === 'li';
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
  const neighbour = (side: 'prev' | 'next'): Element | null => {
    let node = element[side];
    while (node && (!isTag(node) || node.name === 'hr')) node = node[side];
    return node;
  };
  return [neighbour('prev'), neighbour('next')].some((other) => other !== null && isTwin(other));
}
