import type { Element } from 'domhandler';
import type { Parser } from '../shared/reader.ts';
import { NOINDEX } from '../shared/record-values.ts';
import type { PageText } from '../shared/text-builder.ts';
import { decodeHtml } from './charset.ts';
import { type Content, readContent } from './content.ts';
import { closest, parseHtml, rawText, shortText } from './dom.ts';
import { type ListingClues, listingClues } from './entries.ts';
import { Head } from './head.ts';
import type { HtmlOptions } from './options.ts';
import { ownershipTest } from './ownership.ts';
import { chosenDate, readDates, type WrittenDates } from './page-dates.ts';
import { readTags, tagIn, type WrittenTags } from './page-tags.ts';
import { compileSelectors, type Selectors } from './selectors.ts';
import { lineOf } from './text.ts';
import type { TitleClues } from './title.ts';

/** What one file says. What it shares with the site's other pages, such as the site's name, is sorted out later. */
export interface HtmlPage extends PageText, WrittenDates, WrittenTags, ListingClues {
  foundBy: Content['foundBy'];
  titles: TitleClues;
  description?: string;
  lang?: string;
  canonical?: string;
}

export type ParsedPage = HtmlPage | { skipped: string };

const LEAVES_AT_ONCE = /^[\s;]*(window\.|document\.)?location(\.href\s*=|\s*=|\.replace\()/;
/** A page with less text than this, and a way to leave by itself, is there only to send visitors on. */
const LONGEST_REDIRECT_NOTE = 300;

export const parse: Parser<HtmlOptions, ParsedPage> = (bytes, _extension, options) => {
  const html = decodeHtml(bytes);
  if (/^(---|\+\+\+)\n/.test(html)) return { skipped: 'template' };
  const parsed = parseHtml(html);
  const { elements } = parsed;
  const head = new Head(elements);
  const selectors = compileSelectors(options);
  const content = readContent(parsed, selectors);
  if (!content) return { skipped: 'no match for html.body' };
  if (elements.some((element) => redirects(element, content))) return { skipped: 'redirect' };
  if (head.metaList('robots').some((rules) => NOINDEX.test(rules))) return { skipped: 'noindex' };
  if (elements.length === 0 || (content.body === '' && head.title === '')) return { skipped: 'empty' };

  // Javadoc's metadata holds the day of the build and the names of members, not a date, summary and tags.
  const metadata = /^javadoc/i.test(head.meta('generator') ?? '') ? new Head([]) : head;
  const isOwn = ownershipTest(elements, head.title);
  const { created, updated } = readDates(elements, metadata, isOwn);
  const dateElement = selectors.date && elements.find(selectors.date);
  const root = elements.find(({ name }) => name === 'html')?.attribs;
  return {
    body: content.body,
    sections: content.sections,
    links: content.links,
    aliases: content.aliases,
    terms: content.terms,
    foundBy: content.foundBy,
    ...listingClues(content, head.title),
    titles: titleClues(elements, head, content, selectors),
    description: metadata.meta('description', 'og:description'),
    lang: root?.lang || root?.['xml:lang'] || head.meta('content-language', 'og:locale', 'dc.language'),
    canonical: head.canonical,
    created: dateElement ? [chosenDate(dateElement)] : created,
    updated,
    ...(selectors.tags
      ? { tags: elements.filter(selectors.tags).map(tagIn), linkedTags: [] }
      : readTags(elements, metadata, isOwn)),
  };
};

function redirects(element: Element, content: Content): boolean {
  const { name, attribs } = element;
  const isShort = content.body.length < LONGEST_REDIRECT_NOTE;
  if (name === 'script') return isShort && LEAVES_AT_ONCE.test(rawText(element));
  if (name !== 'meta' || attribs['http-equiv']?.toLowerCase() !== 'refresh') return false;
  const [, seconds] = /^\s*([\d.]+)\s*[;,]\s*\S/.exec(attribs.content ?? '') ?? [];
  if (seconds === undefined) return false;
  return isShort || (Number(seconds) <= 10 && !closest(element, (above) => above.name === 'noscript'));
}

function titleClues(elements: Element[], head: Head, content: Content, selectors: Selectors): TitleClues {
  const chosen = selectors.title && elements.find(selectors.title);
  const textOf = (element: Element): string => lineOf(element, selectors.ignore);
  const h1s = elements.filter(({ name }) => name === 'h1');
  return {
    chosen: chosen && (chosen.attribs.content ?? textOf(chosen)),
    tab: head.title,
    social: head.meta('og:title'),
    siteName: head.meta('og:site_name'),
    h1s: h1s.slice(0, 5).filter(shortText).map(textOf),
    opening: content.headings.slice(0, 3).map((heading) => ({ isH1: heading.name === 'h1', text: textOf(heading) })),
  };
}
