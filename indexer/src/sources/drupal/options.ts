import * as v from 'valibot';
import type { DateOrder } from '../shared/dates.ts';
import type { FieldMappings } from '../shared/owner-fields.ts';

export const URL_TOKENS = ['id', 'uuid', 'bundle', 'title', 'year', 'month', 'day'] as const;
export const URL_TOKEN = /:([a-z]+)/g;
export const DOMAIN = /^(https?:\/\/)?[\p{L}\d.-]+(:\d+)?\/?$/u;

const name = v.pipe(v.string(), v.trim(), v.nonEmpty());
const names = v.array(name);
const column = v.optional(v.nullable(name));

const urlPattern = v.pipe(
  v.string(),
  v.startsWith('/', 'A URL pattern starts with a slash, as in "/news/:title"'),
  v.check(
    (pattern) => [...pattern.matchAll(URL_TOKEN)].every(([, token]) => URL_TOKENS.some((known) => known === token)),
    `A URL pattern can use ${URL_TOKENS.map((token) => `:${token}`).join(', ')}`,
  ),
);

export const drupalOptionsSchema = v.strictObject({
  bundles: v.optional(v.pipe(names, v.description('The content types to index. Default: all.'))),
  fields: v.optional(
    v.pipe(names, v.description('The only fields that give text, on nodes and paragraphs. Default: all with prose.')),
  ),
  includeFields: v.optional(
    v.pipe(names, v.description('Fields that give text too, whatever their names or values look like.')),
  ),
  excludeFields: v.optional(v.pipe(names, v.description('Fields that give no text, tags or paragraphs.'))),
  dateFields: v.optional(
    v.pipe(names, v.description('Fields that hold the date of a page. The first with a value replaces "created".')),
  ),
  url: v.optional(
    v.pipe(
      v.union([urlPattern, v.record(v.string(), urlPattern)]),
      v.description(
        'The URL of a node without an alias, such as "/news/:title": one pattern, or one per content type.',
      ),
    ),
  ),
  languagePrefixes: v.optional(
    v.pipe(
      v.record(v.string(), v.string()),
      v.description(
        'The URL prefix of each language; "" for none. Default: its code, but none for the site\'s default.',
      ),
    ),
  ),
  languageDomains: v.optional(
    v.pipe(
      v.record(v.string(), v.pipe(v.string(), v.regex(DOMAIN, 'A domain is written as "example.de"'))),
      v.description('The domain of each language, for a site that tells languages apart by domain.'),
    ),
  ),
  columns: v.optional(
    v.pipe(
      v.strictObject({
        id: column,
        url: column,
        title: column,
        description: column,
        created: column,
        updated: column,
        type: column,
        lang: column,
        status: column,
        body: v.optional(v.union([name, names])),
        tags: v.optional(v.union([name, names])),
      }),
      v.description('Which column of Views or CSV rows holds what; null for none. Default: by the usual names.'),
    ),
  ),
});

export type DrupalOptions = v.InferOutput<typeof drupalOptionsSchema>;

/** With the keys of the config's top level that the reader obeys. */
export type ReaderOptions = DrupalOptions & FieldMappings & { dateOrder?: DateOrder; language?: string; base?: string };

/** The options that decide what is kept of a file. */
export type FieldOptions = Pick<
  DrupalOptions,
  'fields' | 'includeFields' | 'excludeFields' | 'dateFields' | 'columns'
> & {
  /** The fields that the config maps to `meta` or `filters`. */
  mapped?: string[];
};

/** For a field whose references are followed, but whose text is not wanted. */
export function withoutText(options: FieldOptions): FieldOptions {
  return { ...options, fields: [], includeFields: [] };
}
