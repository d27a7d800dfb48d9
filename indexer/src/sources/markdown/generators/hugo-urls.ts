import { scalarText } from '../../shared/record-values.ts';
import { calendarOf, type PageDate, writtenCalendar } from '../calendar.ts';
import { joinUrl } from '../paths.ts';
import { withoutAccents } from '../slugs.ts';
import { type Data, isYes, recordAt, textAt } from '../values.ts';
import type { Page } from './generator.ts';

/** A page as Hugo's URL rules see it. */
export interface HugoPage {
  kind: 'page' | 'section';
  /** The folders above it; for a bundle or a section, above its own folder. */
  folders: string[];
  /** Of the file, without language and extension, or of the bundle's or section's folder. */
  name: string;
  /** The folders down to the nearest section. */
  sections: string[];
  slug: string | undefined;
  date: PageDate | undefined;
  /** Put before the URLs of its language. */
  prefix: string;
  settings: Data;
}

const TOKEN = /(?<!\\):(\w+)(?:\[(\w*)(:?)(\w*)\])?/g;
const NO_DATE = '0001-01-01T00:00:00Z';

export function hugoUrl(page: Page, hugo: HugoPage): string {
  const own = scalarText(page.field('url'));
  if (own) return ownUrl(fill(own, page, hugo), hugo.prefix);
  const { kind, folders, name, sections, slug, settings } = hugo;
  const section = sections[0]?.toLowerCase() ?? '/';
  const pattern =
    textAt(settings.permalinks, kind, section) ?? (kind === 'page' && textAt(settings.permalinks, section));
  const path = pattern ? fill(pattern, page, hugo) : joinUrl(...folders, kind === 'page' ? (slug ?? name) : name);
  // Hugo unescapes a filled pattern as if it were a query, in which + is a space.
  const stem = sanitize(joinUrl(pattern ? path.replaceAll('+', ' ') : path), settings).replace(/\/$/, '');
  const isUgly = isYes(settings.uglyurls) || isYes(recordAt(settings.uglyurls)[section]);
  return joinUrl(hugo.prefix, isUgly && stem ? `${stem}.html` : `${stem}/`).replace(/\/index(\/|\.html)$/, '/');
}

/** Only a relative `url` gets the language's prefix. */
function ownUrl(url: string, prefix: string): string {
  const path = joinUrl(url.startsWith('/') ? '' : prefix, url, url.includes('.') ? '' : '/');
  return path.replace(/\/index\.html$/, '/');
}

/** Drops what Hugo does not allow in a path, and makes hyphens of spaces. */
function sanitize(path: string, settings: Data): string {
  const safe = (isYes(settings.removepathaccents) ? withoutAccents(path) : path)
    .replace(/%(?![\da-f]{2})|[^\p{L}\p{Nd}\p{M}\s%./\\_#+~@-]/giu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/ ?- ?| /g, '-');
  return isYes(settings.disablepathtolower) ? safe : safe.toLowerCase();
}

function fill(pattern: string, page: Page, hugo: HugoPage): string {
  const values = tokensOf(page, hugo);
  const filled = pattern.replace(TOKEN, (written, token, from, range, to) => {
    if (token !== 'sections') return values.get(token) ?? written;
    const index = (bound: string): number => (bound === 'last' ? hugo.sections.length - 1 : Number(bound));
    const end = range || !from ? (to ? index(to) : undefined) : index(from) + 1;
    return hugo.sections.slice(from ? index(from) : 0, end).join('/');
  });
  return filled.replaceAll('\\:', ':');
}

function tokensOf(page: Page, { name, slug, sections, date, settings }: HugoPage): Map<string, string> {
  const title = scalarText(page.field('title')) ?? '';
  const { year, month, day, monthName, weekday, weekdayName, dayOfYear } = date
    ? writtenCalendar(date)
    : calendarOf(NO_DATE);
  const tokens = {
    ...{ year: Number(year), month, day, weekday, monthname: monthName, weekdayname: weekdayName, yearday: dayOfYear },
    // Go's date layouts.
    ...{ 2006: year, '06': year.slice(2), '01': month, 1: Number(month), '02': day, 2: Number(day) },
    ...{ Jan: monthName.slice(0, 3), January: monthName, Mon: weekdayName.slice(0, 3), Monday: weekdayName },
    ...{ filename: name, contentbasename: name, slugorfilename: slug ?? name, slugorcontentbasename: slug ?? name },
    ...{ section: sections[0] ?? '', title, slug: slug ?? title },
  };
  return new Map(Object.entries(tokens).map(([token, value]) => [token, sanitize(String(value), settings)]));
}
