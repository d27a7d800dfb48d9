import { isRecord, NOINDEX } from '../shared/record-values.ts';
import { isListed } from './field-names.ts';
import type { FieldOptions } from './options.ts';

const META_FIELD = /(^|_)(meta_?tags?|meta|seo|robots)(_|$)/;
/** The rules within serialised PHP, JSON or a rendered `<meta>`. */
const WRITTEN_RULES = /"robots"(?:;s:\d+:|: ?| content=)"([^"]*)"/;

/** Whether a node's meta tags keep it from search engines; undefined if it has no such field. */
export function saysNoindex(fields: [name: string, value: unknown][], options: FieldOptions): boolean | undefined {
  const metaFields = fields.filter(([name]) => META_FIELD.test(name) && !isListed(name, options.excludeFields));
  if (metaFields.length === 0) return undefined;
  return metaFields.some(([name, value]) => hasNoindex(value, name.endsWith('robots')));
}

/** Metatag stores a map of tags, and computes a list of elements with their attributes. */
function hasNoindex(value: unknown, isRules: boolean): boolean {
  if (typeof value === 'string') return NOINDEX.test(isRules ? value : (WRITTEN_RULES.exec(value)?.[1] ?? ''));
  if (Array.isArray(value)) return value.some((item) => hasNoindex(item, isRules));
  if (!isRecord(value)) return false;
  if (value.name === 'robots') return hasNoindex(value.content, true);
  return Object.entries(value).some(([key, inner]) => hasNoindex(inner, isRules || key === 'robots'));
}
