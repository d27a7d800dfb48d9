import { type Element, isTag, isText } from 'domhandler';
import { scalarText } from '../fields.ts';
import { cleanLine } from '../text-builder.ts';
import { closest, rawText } from './dom.ts';
import type { Head } from './head.ts';
import { isUnread } from './visibility.ts';

/** Each is a list of dates as written, the most trusted first. */
export interface WrittenDates {
  created: string[];
  updated: string[];
}

const CREATED_META = `article:published_time og:article:published_time og:published_time datepublished date pubdate
  publish_date publish-date dcterms.issued dc.date.issued dcterms.created dc.date.created dc.created dcterms.date dc.date
  citation_publication_date citation_date`.split(/\s+/);
const UPDATED_META = `article:modified_time og:updated_time datemodified dcterms.modified dc.date.modified last-modified
  docbuild:last-update`.split(/\s+/);
const PUBLISHED = /publi|pubdate|posted|created/i;
const UPDATED = /updat|modif|edited|revised|lastmod|aktualisiert|mis à jour|actualizado|更新/i;
/** A date in a longer run of text than this is something that the page talks about. */
const LONGEST_BYLINE = 100;

export function readDates(elements: Element[], head: Head, isOwn: (element: Element) => boolean): WrittenDates {
  const dated = elements.filter(
    (element) => isDateElement(element) && /\d{4}/.test(machineValue(element)) && isOwn(element),
  );
  const labelled = dated.filter((element) => PUBLISHED.test(labelOf(element)));
  const updated = dated.filter(
    (element) => UPDATED.test(labelOf(element)) && (!labelled.includes(element) || UPDATED.test(wordsBefore(element))),
  );
  const unlabelled = dated.filter(
    (element) => !labelled.includes(element) && !updated.includes(element) && isByline(element),
  );
  // Many dates are a changelog or a programme. Two may be a post's date and an unlabelled update.
  const plain = new Set(unlabelled.map(machineValue)).size <= 2 ? unlabelled : [];
  const published = labelled.filter((element) => !updated.includes(element));
  const created = [new Set(published.map(machineValue)).size <= 2 ? published[0] : undefined, plain[0]];
  return {
    created: present([
      head.meta(...CREATED_META),
      head.linked('datePublished'),
      head.linked('dateCreated'),
      ...created.map((element) => element && machineValue(element)),
    ]),
    updated: present([head.meta(...UPDATED_META), head.linked('dateModified'), updated[0] && machineValue(updated[0])]),
  };
}

/** What an element says, preferring the form meant for machines. */
export function machineValue(element: Element): string {
  const time = element.children.find((child): child is Element => isTag(child) && child.name === 'time');
  return cleanLine(element.attribs.datetime || element.attribs.content || time?.attribs.datetime || rawText(element));
}

export function isDateElement({ name, attribs }: Element): boolean {
  return (
    name === 'time' ||
    /date(Published|Created|Modified)|dc:(date|created)/.test(attribs.itemprop ?? attribs.property ?? '')
  );
}

function labelOf(element: Element): string {
  const { itemprop, property, class: classes, pubdate } = element.attribs;
  const parent =
    element.parent && isTag(element.parent) && rawText(element.parent).length < 300 ? element.parent.attribs.class : '';
  return [itemprop, property, classes, pubdate === undefined ? '' : 'pubdate', parent, wordsBefore(element)].join(' ');
}

/** As in "Last updated on <time>". */
function wordsBefore(element: Element): string {
  let node = element.prev ?? element.parent?.prev;
  if (node && isText(node) && node.data.trim() === '') node = node.prev;
  return node && !(isTag(node) && isDateElement(node)) ? cleanLine(rawText(node)).slice(-25) : '';
}

function isByline(element: Element): boolean {
  const paragraph = closest(element, ({ name }) => name === 'p' || name === 'td' || name === 'blockquote');
  return !closest(element, isUnread) && (!paragraph || cleanLine(rawText(paragraph)).length <= LONGEST_BYLINE);
}

function present(values: unknown[]): string[] {
  return values.map(scalarText).filter((value) => value !== undefined);
}
