import { type FieldLookup, isRecord, scalarText, tagList } from '../shared/record-values.ts';
import { partsOf, withoutDate } from './paths.ts';
import { isNo, isYes, listOf, recordAt, textAt, textsOf, valueAt } from './values.ts';

/** Why the front matter keeps a page out, under any generator. */
export function reasonToSkip(field: FieldLookup): string | undefined {
  const isAnyYes = (...keys: string[]): boolean => keys.some((key) => isYes(field(key)));
  const isAnyNo = (...keys: string[]): boolean => keys.some((key) => isNo(field(key)));
  if (isAnyYes('draft', 'isDraft') || /^draft$/i.test(scalarText(field('status')) ?? '')) return 'draft';
  if (isAnyNo('published', 'publish') || isAnyYes('private')) return 'unpublished';
  if (field('redirectTo')) return 'redirect';
  const isUnsearched =
    isAnyNo('search', 'searchable', 'inSearchIndex', 'pagefind') ||
    isAnyYes('noindex', 'unlisted', 'searchHidden', 'searchExclude', 'excludeSearch', 'excludeFromSearch') ||
    isYes(valueAt(field('search'), 'exclude')) ||
    textsOf(field('robots')).some((rule) => /noindex/i.test(rule));
  return isUnsearched ? 'kept out of search' : undefined;
}

export const TAG_KEYS = ['tags', 'tag', 'categories', 'category', 'taxonomies'];

export function tagsOf(field: FieldLookup, keys: string[]): string[] {
  return keys.flatMap((key) => {
    // Zola lists its terms under `taxonomies`, and Hugo and Zola keep a site's own keys in a table.
    const value = field(key) ?? valueAt(field('params', 'extra'), key) ?? valueAt(field('taxonomies'), key);
    const lists = key === 'taxonomies' ? Object.values(recordAt(value)) : [value];
    return lists.flatMap((list) => tagList(typeof list === 'string' ? list : listOf(list).map(nameOfTag)));
  });
}

function nameOfTag(tag: unknown): unknown {
  return isRecord(tag) ? (textAt(tag, 'label') ?? textAt(tag, 'name') ?? textAt(tag, 'title')) : tag;
}

/** `guides/getting-started/index.md` is "Getting started". */
export function titleFromPath(path: string): string {
  const { folders, name } = partsOf(path);
  const own = /^(_?index|readme)$/i.test(name) ? (folders.at(-1) ?? name) : name;
  return withoutDate(own)
    .replace(/[-_]+/g, ' ')
    .trim()
    .replace(/^./u, (first) => first.toUpperCase());
}
