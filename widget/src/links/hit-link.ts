import type { Hit } from '@freshfind/core';
import { textFragment } from './text-fragment.ts';

/** An absolute web URL, or undefined for any other kind. The browser's parser sees through every disguise of a scheme. */
export function webUrl(url: string): URL | undefined {
  try {
    const parsed = new URL(url, document.baseURI);
    return /^https?:$/.test(parsed.protocol) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** Where a hit leads: to its section, with the match marked. Undefined if its URL is not safe to follow. */
export function hitLink(hit: Hit): string | undefined {
  const url = webUrl(hit.section?.url ?? hit.url);
  // A browser without text fragments would take the directive for a part of the anchor.
  if (url && 'fragmentDirective' in document) {
    // A fragment outranks the anchor, so one that the title matches would lead away from the section.
    const fragment = textFragment(hit.highlight.excerpt, hit.section && hit.title);
    if (fragment) url.hash += fragment;
  }
  return url?.href;
}
