/** The owner's fields of a built page: from its marks, the config's selectors, and what it declares. */
import type { Element } from 'domhandler';
import { type OwnerFields, textValues } from '../shared/owner-fields.ts';
import { anyWord, closest, shortText } from './dom.ts';
import type { Head } from './head.ts';
import type { Selectors } from './selectors.ts';
import { lineOf } from './text.ts';

export interface PageFields extends OwnerFields {
  /** What the owner marked as the title. */
  title?: string;
  /** For social networks. A theme may give every page the same. */
  socialImage?: string;
}

type Values = [name: string, value: string][];

/** Of a name that is given twice, the later counts. */
const META_MARKS = ['data-pagefind-default-meta', 'data-pagefind-meta', 'data-freshfind-meta'];
const FILTER_MARKS = ['data-pagefind-filter', 'data-freshfind-filter'];
const MARKS = new Set([...META_MARKS, ...FILTER_MARKS]);
const AUTHOR = anyWord('author');
const AUTHOR_CLASS = anyWord('author-name p-author post-author');
const LONGEST_AUTHOR = 100;

/** Most elements have no attribute or one, so this is quicker than asking for each mark. */
function hasMark({ attribs }: Element): boolean {
  for (const name in attribs) if (MARKS.has(name)) return true;
  return false;
}

function valueIn(element: Element): string {
  const { content, src } = element.attribs;
  return content ?? (element.name === 'img' ? src : undefined) ?? lineOf(element);
}

/** `name` takes the element's text, `name[alt]` an attribute, and `name:value` all that follows it, commas too. */
function markedValues(element: Element, mark: string): Values {
  const items = element.attribs[mark]?.split(',') ?? [];
  const inline = items.findIndex((item) => /^[^[]*:/.test(item));
  const values = items.slice(0, inline < 0 ? undefined : inline).map((item): Values[number] => {
    const [name = '', attribute] = item.split(/[[\]]/).map((part) => part.trim());
    return [name, attribute ? String(element.attribs[attribute.toLowerCase()] ?? '') : valueIn(element)];
  });
  if (inline < 0) return values.filter(([name]) => name !== '');
  const [name = '', ...value] = items.slice(inline).join(',').split(':');
  return [...values, [name.trim(), value.join(':')]];
}

function authorsOf(elements: Element[], head: Head, isOwn: (element: Element) => boolean): string[] {
  const isByline = ({ attribs }: Element): boolean =>
    (attribs.rel !== undefined && AUTHOR.test(attribs.rel)) ||
    attribs.itemprop === 'author' ||
    (attribs.class?.includes('author') === true && AUTHOR_CLASS.test(attribs.class));
  const nameIn = (byline: Element): string => {
    const name = elements.find(
      (inner) => inner.attribs.itemprop === 'name' && closest(inner, (above) => above === byline),
    );
    return valueIn(name ?? byline).replace(/^by\s+/i, '');
  };
  const names = (written: string[]): string[] =>
    written.filter((name) => name && name.length <= LONGEST_AUTHOR && !/^https?:/.test(name));
  const declared = [
    head.metaList('author', 'article:author', 'dc.creator', 'citation_author'),
    textValues(head.linked('author'), ['name']),
  ];
  return (
    declared.map(names).find(({ length }) => length > 0) ??
    names(
      elements
        .filter(isByline)
        .slice(0, 10)
        .filter((byline) => shortText(byline) !== undefined && isOwn(byline))
        .map(nameIn),
    )
  );
}

export function readFields(
  elements: Element[],
  head: Head,
  selectors: Selectors,
  isOwn: (element: Element) => boolean,
): PageFields {
  const marked = elements.filter(
    (element) => hasMark(element) && !closest(element, ({ attribs }) => attribs['data-pagefind-ignore'] === 'all'),
  );
  const valuesOf = (marks: string[], selected: Values): Values =>
    [...marks.flatMap((mark) => marked.flatMap((element) => markedValues(element, mark))), ...selected].filter(
      ([, value]) => value.trim() !== '',
    );
  const selected = (chosen: Selectors['meta'], most?: number): Values =>
    chosen.flatMap(([name, matches]) =>
      elements
        .filter(matches)
        .slice(0, most)
        .map((element): Values[number] => [name, valueIn(element)]),
    );

  const author: Values = [['author', [...new Set(authorsOf(elements, head, isOwn))].join(', ')]];
  const { title, ...meta } = Object.fromEntries([...author, ...valuesOf(META_MARKS, selected(selectors.meta, 1))]);
  const filters = new Map<string, string[]>();
  for (const [name, value] of valuesOf(FILTER_MARKS, selected(selectors.filters))) {
    if (!filters.get(name)?.push(value)) filters.set(name, [value]);
  }
  return {
    title,
    meta,
    filters: Object.fromEntries(filters),
    socialImage:
      head.meta('og:image', 'og:image:url', 'twitter:image', 'image') ??
      textValues(head.linked('image'), ['url', 'contentUrl'])[0],
  };
}
