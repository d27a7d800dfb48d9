import type { Hit } from '@freshfind/core';
import { textFragment } from './text-fragment.ts';

/** An absolute web URL, or undefined for any other kind. The browser's parser sees through every disguise of a scheme. */
export function webUrl(url: string, base = ''): URL | undefined {
  try {
    const parsed = new URL(url, new URL(base, document.baseURI));
    return /^https?:$/.test(parsed.protocol) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** Where a hit leads: to its section, or else to the match. Undefined if its URL is not safe to follow. */
export function hitLink(hit: Hit): string | undefined {
  const url = webUrl(hit.section?.url ?? hit.url);
  // A text fragment outranks an anchor, and takes the first such words on the page, which may be far above the section.
  if (url && !url.hash && 'fragmentDirective' in document) {
    url.hash = textFragment(hit.highlight.excerpt);
  }
  return url?.href;
}
