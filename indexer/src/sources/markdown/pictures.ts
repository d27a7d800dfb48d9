import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { FoundSite } from './generators/find-site.ts';
import type { Page } from './generators/generator.ts';
import { joinUrl } from './paths.ts';

/** An alias of a bundler, or a template: the picture gets a name that only the build knows. */
const MADE_BY_BUILD = /^([~@]|\/?src\/assets\/)|\{[{%]/;

/** The address of a picture that front matter names: whole, from the site's root, or from the page's URL. */
export function pictureUrl(written: string, page: Page, { root, rules }: FoundSite): string | undefined {
  const path = written.replace(/^\{\{\s*site\.(base)?url\s*\}\}(\{\{\s*site\.baseurl\s*\}\})?/, '');
  if (MADE_BY_BUILD.test(path)) return undefined;
  if (/^(\/|[a-z][a-z\d+.-]*:)/i.test(path)) return path;
  const isBeside = path.startsWith('.') || existsSync(join(root, posix.dirname(page.path), path));
  const isBundle = rules.pictures === 'beside page' && /(^|\/)_?index\.[^/]*$/.test(page.path);
  // Themes look for any other among the site's static files.
  if (!isBeside && (path.includes('/') || !isBundle)) return joinUrl(path);
  if (isBundle) return path;
  const own = posix.join('/', posix.dirname(page.contentPath), path);
  // Jekyll copies nothing from `_posts`.
  return rules.pictures && !own.includes('/_') ? own : undefined;
}
