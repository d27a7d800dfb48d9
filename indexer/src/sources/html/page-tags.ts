import { type Element, isTag } from 'domhandler';
import { SOURCE_LIMITS } from '../shared/limits.ts';
import { tagList } from '../shared/record-values.ts';
import { anyWord, closest, hasDescendant, isHeading, shortText } from './dom.ts';
import type { Head } from './head.ts';
import { lineOf } from './text.ts';

export interface WrittenTags {
  tags: string[];
  /** Links to tag pages that only a class or a label marks as such. A list of all the site's tags looks the same. */
  linkedTags: string[];
  /** From <meta name="keywords">. */
  keywords?: string;
}

const TAG_REL = anyWord('tag');
const TAG_URL = /(^|\/)(tags?|categor(y|ies)|taxonomy\/term)\/[^/]+\/?$/;
const TAG_LABEL = /^(tags?|tagged|categor|filed under)/i;
const LONGEST_BYLINE = 150;
const TAG_CLASS = /tag|categor|taxonom/i;

const isDate = ({ name }: Element): boolean => name === 'time';

export function readTags(elements: Element[], head: Head, isOwn: (element: Element) => boolean): WrittenTags {
  const links = elements.filter(({ name }) => name === 'a');
  const namesOf = (test: (link: Element) => boolean): string[] => links.filter(test).filter(isOwn).map(tagIn);
  const tags = [
    ...head.metaList('article:tag', 'og:article:tag', 'tags').flatMap(tagList),
    ...tagList(head.linked('keywords')),
    ...namesOf(({ attribs }) => attribs.rel !== undefined && TAG_REL.test(attribs.rel)),
  ];
  const dates = elements.filter(isDate);
  const keywords = head.meta('keywords');
  return {
    tags: tags.filter(isWithinLimit),
    linkedTags: links
      .filter((link) => TAG_URL.test(link.attribs.href ?? ''))
      .filter((link) => (isLabelledAsTag(link) && isOwn(link)) || isBesideSoleDate(link, dates))
      .map(tagIn)
      .filter(isWithinLimit),
    // Texinfo repeats the title there.
    keywords: keywords !== head.title && tagList(keywords).every(isWithinLimit) ? keywords : undefined,
  };
}

export function tagIn(element: Element): string {
  const text = lineOf(element);
  const last = element.children.at(-1);
  // A theme may end the link with the number of its pages, in an element of its own.
  const count = last && isTag(last) && lineOf(last) !== text ? /^\(?\d+\)?$/.exec(lineOf(last))?.[0] : undefined;
  const name = count && !/^#\s*\d+$/.test(text) ? text.slice(0, -count.length).trim() : text;
  return element.attribs.content ?? name.replace(/^#\s*|,$/g, '');
}

function isWithinLimit(tag: string): boolean {
  return tag.length <= SOURCE_LIMITS.tagLength;
}

function isLabelledAsTag(link: Element): boolean {
  return hasTagClass(link, 3) || (link.parent !== null && TAG_LABEL.test(shortText(link.parent) ?? ''));
}

/** A byline may stand in a sidebar, and call its links nothing. A teaser's date is one of several, or has a title by it. */
function isBesideSoleDate(link: Element, dates: Element[]): boolean {
  const isShort = (element: Element): boolean => shortText(element) !== undefined;
  const byline = closest(link, (above) => !isShort(above) || hasDescendant(above, isDate));
  if (!byline || !isShort(byline) || lineOf(byline).length > LONGEST_BYLINE) return false;
  const isOther = (inner: Element): boolean =>
    isHeading(inner) || (inner.name === 'a' && !TAG_URL.test(inner.attribs.href ?? ''));
  return !hasDescendant(byline, isOther) && dates.every((date) => closest(date, (above) => above === byline));
}

function hasTagClass({ attribs, parent }: Element, levelsUp: number): boolean {
  if (TAG_CLASS.test(attribs.class ?? '')) return true;
  return levelsUp > 0 && parent !== null && isTag(parent) && hasTagClass(parent, levelsUp - 1);
}
