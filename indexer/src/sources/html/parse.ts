import type { Element } from 'domhandler';
import { tagList } from '../fields.ts';
import { SOURCE_LIMITS } from '../limits.ts';
import type { Parser } from '../reader.ts';
import type { PageText } from '../text-builder.ts';
import { decodeHtml } from './charset.ts';
import { type Content, readContent } from './content.ts';
import { anyWord, closest, parseHtml, rawText } from './dom.ts';
import { Head } from './head.ts';
import type { HtmlOptions } from './options.ts';
import { ownershipTest } from './ownership.ts';
import { isDateElement, machineValue, readDates, type WrittenDates } from './page-dates.ts';
import { compileSelectors, type Selectors } from './selectors.ts';
import { lineOf } from './text.ts';
import type { TitleClues } from './title.ts';

/** What one file says. What it shares with the site's other pages, such as the site's name, is sorted out later. */
export interface HtmlPage extends PageText, WrittenDates {
  titles: TitleClues;
  isMarked: boolean;
  tags: string[];
  /** From <meta name="keywords">, which stands in where there are no tags. */
  keywords?: string;
  description?: string;
  lang?: string;
  canonical?: string;
}

export type ParsedPage = HtmlPage | { skipped: string };

const TAG_LINK = anyWord('tag');
/** A page with less text than this, and a way to leave at once, is there only to send visitors on. */
const LONGEST_REDIRECT_NOTE = 300;

export const parse: Parser<HtmlOptions, ParsedPage> = (bytes, _extension, options) => {
  const html = decodeHtml(bytes);
  if (/^(---|\+\+\+)\n/.test(html)) return { skipped: 'template' };
  const parsed = parseHtml(html);
  const { elements } = parsed;
  const head = new Head(elements);
  if (
    /\b(noindex|none)\b/i.test(
      head
        .metaList('robots')
        .join()
        .replace(/:\s*none/gi, ''),
    )
  )
    return { skipped: 'noindex' };
  const selectors = compileSelectors(options);
  const content = readContent(parsed, selectors);
  if (!content) return { skipped: 'no match for html.body' };
  if (isRedirect(elements, content)) return { skipped: 'redirect' };
  if (elements.length === 0 || (content.body === '' && head.title === '')) return { skipped: 'empty' };

  // Javadoc's metadata holds the day of the build and the names of members, not a date, summary and tags.
  const isJavadoc = /^javadoc/i.test(head.meta('generator') ?? '');
  const root = elements.find(({ name }) => name === 'html')?.attribs;
  return {
    body: content.body,
    sections: content.sections,
    isMarked: content.isMarked,
    titles: titleClues(elements, head, content, selectors),
    lang: root?.lang || root?.['xml:lang'] || head.meta('content-language', 'og:locale', 'dc.language'),
    canonical: head.canonical,
    ...readDatesAndTags(elements, isJavadoc ? new Head([]) : head, selectors),
  };
};

function isRedirect(elements: Element[], content: Content): boolean {
  const isShort = content.body.length < LONGEST_REDIRECT_NOTE;
  return elements.some((element) => {
    const { name, attribs } = element;
    if (name === 'script')
      return isShort && /^[\s;]*(window\.|document\.)?location(\.href\s*=|\s*=|\.replace\()/.test(rawText(element));
    if (name !== 'meta' || attribs['http-equiv']?.toLowerCase() !== 'refresh') return false;
    const [, seconds] = /^\s*([\d.]+)\s*[;,]\s*\S/.exec(attribs.content ?? '') ?? [];
    return (
      seconds !== undefined &&
      (isShort || (Number(seconds) <= 10 && !closest(element, (above) => above.name === 'noscript')))
    );
  });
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
    h1s: h1s.slice(0, 5).map(textOf),
    opening: content.headings.slice(0, 3).map((heading) => ({ isH1: heading.name === 'h1', text: textOf(heading) })),
  };
}

type DatesAndTags = Pick<HtmlPage, 'created' | 'updated' | 'tags' | 'keywords' | 'description'>;

function readDatesAndTags(elements: Element[], head: Head, selectors: Selectors): DatesAndTags {
  const tagLinks = elements.filter(({ name, attribs }) => name === 'a' && attribs.rel && TAG_LINK.test(attribs.rel));
  const isOwn = tagLinks.length > 0 || elements.some(isDateElement) ? ownershipTest(elements, head.title) : () => true;
  const dates = readDates(elements, head, isOwn);
  const chosenDate = selectors.date && elements.find(selectors.date);
  const tags = selectors.tags
    ? elements.filter(selectors.tags).map(machineValue)
    : [
        ...head.metaList('article:tag', 'og:article:tag').flatMap(tagList),
        ...tagList(head.linked('keywords')),
        ...tagLinks.filter(isOwn).map((link) => lineOf(link).replace(/^#\s*|,$/g, '')),
      ];
  return {
    created: chosenDate ? [machineValue(chosenDate), ...dates.created] : dates.created,
    updated: dates.updated,
    tags: tags.filter((tag) => tag.length <= SOURCE_LIMITS.tagLength),
    keywords: selectors.tags ? undefined : head.meta('keywords'),
    description: head.meta('description', 'og:description'),
  };
}
