/** The preview's own pages and files, under a name that no site is likely to use. */
export const OWN = '/_freshfind';

const ANY_SITE = 'http://site.invalid';

function parseWebUrl(url: string): URL | undefined {
  if (!URL.canParse(url, ANY_SITE)) return undefined;
  const parsed = new URL(url, ANY_SITE);
  return parsed.protocol === 'http:' || parsed.protocol === 'https:' ? parsed : undefined;
}

/** A URL without its origin, so that it opens in the preview. Gives nothing for what is no web address. */
export function localUrl(url: string): string | undefined {
  const parsed = parseWebUrl(url);
  return parsed && parsed.pathname.replace(/^\/+/, '/') + parsed.search + parsed.hash;
}

/** The path of `--base`, with no slash at its end: empty for a site at the root. */
export function basePath(base = ''): string {
  return (localUrl(base) ?? '').replace(/\/+$/, '');
}

export function originOf(url = ''): string | undefined {
  const origin = parseWebUrl(url)?.origin;
  return origin === ANY_SITE ? undefined : origin;
}

export function decodePath(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

/** The same for every spelling of a page's address: with or without escapes, a fragment or a final slash. */
export function pageKey(url: string): string {
  const { pathname = url, search = '' } = parseWebUrl(url) ?? {};
  return (decodePath(pathname) ?? pathname).replace(/\/+$/, '') + search;
}
