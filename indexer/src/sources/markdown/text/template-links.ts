const HUGO_REF = /^\{\{[<%]\s*(?:rel)?ref\s+(?:path=)?(?:["`]([^"`]*)|([^\s>%]+))/;
const JEKYLL_LINK = /^\{%-?\s*(?:link|post_url)\s+["']?\/?([^\s"'{%]+)/;
const SITE_ROOT = /^\{\{-?\s*site\.(?:base)?url\s*-?\}\}$/;
/** A literal path that a filter puts under the site's root. */
const ROOTED_PATH = /^\{\{-?\s*["']([^"']*)["']\s*\|\s*(?:(?:relative_|absolute_)?url\b|prepend:\s*site\.(?:base)?url)/;

/** What a template tag makes of a link's target, as the site's links are resolved: a path, a `.md` file or `@/file`. */
export function addressOf(tag: string): string | undefined {
  if (SITE_ROOT.test(tag)) return '';
  const rooted = ROOTED_PATH.exec(tag)?.[1];
  if (rooted !== undefined) return rooted.replace(/^\/?/, '/');
  const file = JEKYLL_LINK.exec(tag)?.[1];
  if (file) return `@/${file}`;
  const ref = HUGO_REF.exec(tag);
  if (!ref) return undefined;
  const [, path = '', fragment = ''] = /^([^#]*)(.*)/s.exec(ref[1] ?? ref[2] ?? '') ?? [];
  return path && `${path.replace(/\.(md|markdown)$|\/$/, '')}.md${fragment}`;
}
