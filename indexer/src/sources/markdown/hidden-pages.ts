import { type FieldLookup, scalarText } from '../shared/record-values.ts';
import { isNo, isYes, textsOf, valueAt } from './values.ts';

/** Front matter that keeps a page from being published, under the generators that know it. */
const MARKS = {
  draft: { reason: 'draft', isOn: (field) => isYes(field('draft')) || isYes(field('isDraft')) },
  status: { reason: 'draft', isOn: (field) => /^draft$/i.test(scalarText(field('status')) ?? '') },
  published: { reason: 'unpublished', isOn: (field) => isNo(field('published')) },
  publish: { reason: 'unpublished', isOn: (field) => isNo(field('publish')) },
  permalink: { reason: 'not rendered', isOn: (field) => isNo(field('permalink')) },
  redirect: { reason: 'redirect', isOn: (field) => field('redirectTo') !== undefined },
} satisfies Record<string, { reason: string; isOn(field: FieldLookup): boolean }>;

export type HidingMark = keyof typeof MARKS;

/** Where a site's own code decides, these are what such code looks at. */
export const CUSTOMARY_MARKS: HidingMark[] = ['draft', 'published', 'publish'];

export const MARK_IGNORED =
  'Pages are marked as unfinished in a way that their generator is not known to heed, so they are indexed. To keep one out, add "search: false".';

/** Why the front matter keeps a page out. */
export function reasonToSkip(field: FieldLookup, marks: HidingMark[]): string | undefined {
  const mark = marks.find((name) => MARKS[name].isOn(field));
  return mark ? MARKS[mark].reason : reasonUnsearched(field);
}

/** The wish not to be found holds under any generator, though the page is built. */
export function reasonUnsearched(field: FieldLookup): string | undefined {
  // Hugo and Zola keep a theme's keys in a table.
  const own = (key: string): unknown => field(key) ?? valueAt(field('params', 'extra'), key);
  if (isYes(own('private'))) return 'unpublished';
  const isUnsearched =
    ['search', 'searchable', 'inSearchIndex', 'pagefind'].some((key) => isNo(own(key))) ||
    ['noindex', 'unlisted', 'searchHidden', 'searchExclude', 'excludeSearch', 'excludeFromSearch'].some((key) =>
      isYes(own(key)),
    ) ||
    isYes(valueAt(own('search'), 'exclude')) ||
    textsOf(own('robots')).some((rule) => /noindex/i.test(rule));
  return isUnsearched ? 'kept out of search' : undefined;
}

/** Another generator's mark on a page that is published. A `status` is mostly the subject's own, as of a proposal. */
export function ignoredMark(field: FieldLookup, isGeneratorKnown: boolean): HidingMark | undefined {
  return [...CUSTOMARY_MARKS, ...(isGeneratorKnown ? [] : ['status' as const])].find((name) => MARKS[name].isOn(field));
}
