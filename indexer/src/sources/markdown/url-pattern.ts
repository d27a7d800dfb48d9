import { scalarText } from '../shared/record-values.ts';
import { writtenCalendar } from './calendar.ts';
import type { Page } from './generators/generator.ts';
import { type MarkdownOptions, URL_TOKEN, type UrlToken } from './options.ts';
import { joinUrl, partsOf, withoutDate } from './paths.ts';
import { wordSlug } from './slugs.ts';

/** The configured pattern that covers a file, with the file's path below the pattern's folder. */
export function patternFor(
  path: string,
  option: MarkdownOptions['url'],
): { pattern: string; rest: string } | undefined {
  const patterns = Object.entries(typeof option === 'string' ? { '': option } : (option ?? {}));
  for (const [folder, pattern] of patterns.sort(([a], [b]) => b.length - a.length)) {
    const wanted = joinUrl(folder.replace(/^\.(\/|$)/, ''), '/');
    const at = `/${path}`.indexOf(wanted);
    if (at >= 0) return { pattern, rest: path.slice(at + wanted.length - 1) };
  }
  return undefined;
}

/** Undefined if the pattern needs a date and the page has none. */
export function fillPattern(pattern: string, path: string, page: Page, lang: string | undefined): string | undefined {
  const { folders, name } = partsOf(path);
  const segments = /^_?index$/.test(name) ? folders : [...folders, name];
  const slug = scalarText(page.field('slug'));
  const calendar = page.date && writtenCalendar(page.date);
  const values: Record<UrlToken, string | undefined> = {
    path: [...segments.slice(0, -1), slug ?? segments.at(-1)].join('/'),
    slug: slug ?? withoutDate(segments.at(-1) ?? ''),
    title: wordSlug(page.title),
    section: segments.length > 1 ? segments[0] : '',
    lang: lang ?? '',
    year: calendar?.year,
    month: calendar?.month,
    day: calendar?.day,
  };
  if (!calendar && /:(year|month|day)/.test(pattern)) return undefined;
  const url = joinUrl(pattern.replace(URL_TOKEN, (written, token: UrlToken) => values[token] ?? written));
  return url.replace(/\/\.html$/, '/');
}
