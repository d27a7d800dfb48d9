/** Cleans the owner's own fields. A value past a limit is left out with a warning, since its page is worth more than it. */
import { LIMITS, type SearchDocument } from '@freshfind/core';
import { shortTrail } from './breadcrumb.ts';
import { FIELD_NAME_RULE, isFieldName } from './field-names.ts';
import { SOURCE_LIMITS } from './limits.ts';
import type { Warn } from './reader.ts';
import { MAIL_ADDRESS } from './record-values.ts';
import { cleanLine } from './text-builder.ts';
import { NO_ORIGIN, parseWebUrl, withBase, withoutBase } from './urls.ts';

type Fields = Pick<SearchDocument, 'keywords' | 'meta' | 'filters' | 'breadcrumb'>;

const BAD_NAME = `A name in "meta" or "filters" is left out. ${FIELD_NAME_RULE}.`;
const PAST_LIMIT =
  'A keyword, or a value of "meta" or "filters", is past a limit and is left out. Shorten it, or give fewer.';
const NO_IMAGE = 'An image is left out, as it is neither a path nor an http(s) address.';

const clean = (text: string): string => cleanLine(text).normalize();
const nonEmpty = <Item>(list: Item[]): Item[] | undefined => (list.length > 0 ? list : undefined);

/** Each once, in the spelling that comes first. */
export function distinctLabels(written: string[]): string[] {
  const labels = new Map<string, string>();
  for (const label of written.map(clean))
    if (label && !labels.has(label.toLowerCase())) labels.set(label.toLowerCase(), label);
  return [...labels.values()];
}

function limited(what: string, written: string[], limit: { length: number; count: number }, warn: Warn): string[] {
  const labels = distinctLabels(written);
  const short = labels.filter(({ length }) => length <= limit.length);
  if (short.length < labels.length) warn(PAST_LIMIT, `${what}: over ${limit.length} characters`);
  if (short.length > limit.count) warn(PAST_LIMIT, `${what}: over ${limit.count} values`);
  return short.slice(0, limit.count);
}

function finishNamed<Value>(
  what: string,
  written: Record<string, Value> | undefined,
  finish: (name: string, value: Value) => Value | undefined,
  warn: Warn,
): Record<string, Value> | undefined {
  const entries = Object.entries(written ?? {}).flatMap(([given, value]): [string, Value][] => {
    const name = clean(given);
    if (!isFieldName(name)) warn(BAD_NAME, JSON.stringify(name.slice(0, 80)));
    const finished = isFieldName(name) ? finish(name, value) : undefined;
    return finished === undefined ? [] : [[name, finished]];
  });
  if (entries.length > SOURCE_LIMITS.namesPerPage)
    warn(PAST_LIMIT, `${what}: over ${SOURCE_LIMITS.namesPerPage} names`);
  return entries.length > 0 ? Object.fromEntries(entries.slice(0, SOURCE_LIMITS.namesPerPage)) : undefined;
}

/** A path from the root, or an http(s) address. A relative path counts from the page. */
function imageUrl(written: string, pageUrl: string, warn: Warn): string | undefined {
  const url = parseWebUrl(written, pageUrl);
  if (url) return url.origin === NO_ORIGIN ? url.href.slice(NO_ORIGIN.length).replace(/^\/+/, '/') : url.href;
  warn(NO_IMAGE, JSON.stringify(written.slice(0, 40)));
  return undefined;
}

/** Of `Kim Lee <kim@example.org>` or `kim@example.org (Kim Lee)`, only the name is for the public. */
function withoutMail(authors: string): string {
  if (!MAIL_ADDRESS.test(authors)) return authors;
  return authors
    .split(', ')
    .map((author) => author.split(/\s+/).filter((word) => !MAIL_ADDRESS.test(word)))
    .flatMap((words) => words.join(' ').replace(/^\((.*)\)$/, '$1') || [])
    .join(', ');
}

export function finishOwnerFields(draft: Fields, pageUrl: string, warn: Warn): Fields {
  const { metaLength, tagLength, keywordsPerPage, valuesPerFilter } = SOURCE_LIMITS;
  const metaValue = (name: string, written: string): string | undefined => {
    const given = name === 'author' ? withoutMail(written) : written;
    const text = name === 'image' && clean(given) ? imageUrl(clean(given), pageUrl, warn) : given;
    return limited(`meta.${name}`, [text ?? ''], { length: metaLength, count: 1 }, warn)[0];
  };
  // A request has to hold NAME:VALUE.
  const filterValues = (name: string, values: string[]): string[] | undefined =>
    nonEmpty(
      limited(
        `filters.${name}`,
        values,
        { length: LIMITS.filterLength - name.length - 1, count: valuesPerFilter },
        warn,
      ),
    );
  const meta = finishNamed('meta', draft.meta, metaValue, warn);
  const keywords = [...(draft.keywords ?? []), ...(meta?.author?.split(', ') ?? [])];
  return {
    keywords: nonEmpty(limited('keywords', keywords, { length: tagLength, count: keywordsPerPage }, warn)),
    meta,
    filters: finishNamed('filters', draft.filters, filterValues, warn),
    breadcrumb: nonEmpty(shortTrail(draft.breadcrumb ?? [])),
  };
}

/** Puts an image that is a path under each of the bases in turn, unless it is there already. */
export function imageUnder(image: string, bases: (string | undefined)[]): string {
  return bases.reduce<string>((url, base) => (base ? withBase(withoutBase(url, base), base) : url), image);
}
