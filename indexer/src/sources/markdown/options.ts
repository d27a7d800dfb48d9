import * as v from 'valibot';

const URL_TOKENS = ['path', 'slug', 'title', 'section', 'lang', 'year', 'month', 'day'] as const;
export type UrlToken = (typeof URL_TOKENS)[number];
export const URL_TOKEN = /:([a-z]+)/g;

const urlPattern = v.pipe(
  v.string(),
  v.startsWith('/', 'A URL pattern starts with a slash, as in "/blog/:year/:slug/"'),
  v.check(
    (pattern) => [...pattern.matchAll(URL_TOKEN)].every(([, token]) => URL_TOKENS.some((known) => known === token)),
    `A URL pattern can use ${URL_TOKENS.map((token) => `:${token}`).join(', ')}`,
  ),
);
const keys = v.array(v.pipe(v.string(), v.nonEmpty()));

export const markdownOptionsSchema = v.strictObject({
  generator: v.optional(
    v.pipe(
      v.picklist(['jekyll', 'hugo', 'zola', 'docusaurus', 'vitepress', 'astro', 'eleventy', 'mkdocs', 'plain']),
      v.description('Whose rules give the URLs and anchors. Default: the generator whose config is found, else plain.'),
    ),
  ),
  url: v.optional(
    v.pipe(
      v.union([urlPattern, v.record(v.string(), urlPattern)]),
      v.description('The URL of a page that names none, such as "/blog/:year/:slug/": one pattern, or one per folder.'),
    ),
  ),
  dateKeys: v.optional(v.pipe(keys, v.description('Front matter keys to try for the date before the usual ones.'))),
  tagKeys: v.optional(v.pipe(keys, v.description('Front matter keys that hold tags, in place of the usual ones.'))),
  gitDates: v.optional(v.pipe(v.boolean(), v.description('Take the dates that a page lacks from its git history.'))),
});

export type MarkdownOptions = v.InferOutput<typeof markdownOptionsSchema>;
