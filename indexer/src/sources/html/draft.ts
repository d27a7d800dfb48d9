import { type DateOrder, dateOptions, parseDate } from '../dates.ts';
import { tagList } from '../fields.ts';
import { SOURCE_LIMITS } from '../limits.ts';
import type { PageDraft } from '../reader.ts';
import { urlOfPath } from '../urls.ts';
import type { HtmlPage } from './parse.ts';
import { affixesOf, chooseTitle, withoutTitle } from './title.ts';

export interface DraftSettings {
  siteWide: Set<string>;
  dateOrder: DateOrder | undefined;
  onDateProblem(problem: string): void;
}

/** More keywords than this were written for search engines, and would swamp the tag filter. */
const MOST_KEYWORDS = 20;

/** Texts that most pages have, and that so say nothing about any: the site's name, description and keywords. */
export function findSiteWide(pages: HtmlPage[]): Set<string> {
  const counts = new Map<string, number>();
  for (const { titles, description, keywords } of pages) {
    const texts = [titles.tab, ...affixesOf(titles.tab), titles.social, ...titles.h1s, description, keywords];
    for (const text of new Set(texts)) if (text) counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  // "Release: 1.0" may begin most titles, but a site's name begins all of them, bar the home page's.
  const needed = (text: string): number =>
    text.endsWith(' ') ? Math.max(pages.length * 0.9 - 1, 2) : Math.max(pages.length / 2, 1);
  return new Set([...counts].filter(([text, count]) => count > needed(text)).map(([text]) => text));
}

export function draftOf(path: string, page: HtmlPage, settings: DraftSettings): PageDraft {
  const own = (text: string | undefined): string | undefined =>
    text && settings.siteWide.has(text) ? undefined : text;
  const url = urlOf(path, page.canonical);
  const title = chooseTitle(page.titles, (text) => settings.siteWide.has(text)) ?? path;
  const keywords = tagList(own(page.keywords)).filter((keyword) => keyword.length <= SOURCE_LIMITS.tagLength);
  return {
    url,
    title,
    ...withoutTitle(page, title),
    description: own(page.description),
    created: firstDate(page.created, settings) ?? dateInPath(path),
    updated: firstDate(page.updated, settings),
    tags: page.tags.length > 0 || keywords.length > MOST_KEYWORDS ? page.tags : keywords,
    lang: page.lang,
  };
}

/** The file's own URL, or the spelling of it without `.html` that the page calls canonical. */
function urlOf(path: string, canonical: string | undefined): string {
  const url = urlOfPath(path).replace(/\/index\.html?$/, '/');
  const bare = url.replace(/\.html$/, '');
  return canonical?.endsWith(bare) ? bare : url;
}

function firstDate(written: string[], settings: DraftSettings): string | undefined {
  const readings = written.flatMap((text) => parseDate(text, dateOptions(settings.dateOrder)) ?? []);
  const date = readings.find((reading) => 'date' in reading)?.date;
  if (!date && readings[0] && 'problem' in readings[0]) settings.onDateProblem(readings[0].problem);
  return date;
}

/** As in `2024/03/01/hello.html` and `2024-03-01-hello/index.html`. */
function dateInPath(path: string): string | undefined {
  const reading = parseDate(/(?:^|\/)(\d{4}([/-])\d\d\2\d\d)[/-](?!index\.)/.exec(path)?.[1]);
  return reading && 'date' in reading ? reading.date : undefined;
}
