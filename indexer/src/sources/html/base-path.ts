import { bareUrl, cleanUrl, parseWebUrl } from '../shared/urls.ts';

/** Even with each character encoded, within the limit of a URL. */
const LONGEST_CANONICAL = 600;

/** The path of a canonical link, or undefined if it tells of no web page. */
function canonicalPath(canonical: string | undefined): string | undefined {
  if (!canonical || canonical.length > LONGEST_CANONICAL || !/^(https?:\/)?\//i.test(canonical)) return undefined;
  // Templates often join the site's address and the page's path with two slashes.
  return parseWebUrl(canonical)?.pathname.replace(/\/+/g, '/');
}

/** The path under which the site is served: what most canonical links have before the page's own URL. Empty for the root. */
export function findBasePath(pages: { url: string; canonical?: string }[]): string | undefined {
  const votes = new Map<string, number>();
  const paths = pages.flatMap(({ url, canonical }) => {
    const path = canonicalPath(canonical);
    return path === undefined ? [] : [{ own: bareUrl(url), path: bareUrl(cleanUrl(path)) }];
  });
  for (const { own, path } of paths.filter(({ own, path }) => path.endsWith(own))) {
    const prefix = path.slice(0, path.length - own.length);
    votes.set(prefix, (votes.get(prefix) ?? 0) + 1);
  }
  // Any address ends in the home page's URL, so that page alone proves nothing.
  const fewest = Math.max(paths.length / 2, 1);
  return [...votes].find(([, count]) => count > fewest)?.[0];
}
