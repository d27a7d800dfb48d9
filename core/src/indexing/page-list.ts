import { type DocumentHandle, primaryLanguage, type SearchDocument } from '../document.ts';
import { agesFrom } from '../recency.ts';
import type { Settings } from '../settings.ts';
import { foldLabel } from '../text/fold.ts';

/** A document in its place in the site. */
export interface ListedPage {
  /** Counts up from the oldest page, so that a new post renumbers no other. Of equal hits the higher id is first. */
  id: number;
  document: SearchDocument;
  /** In one spelling across the site, so that facets count them together. */
  tags: string[];
  type: string | undefined;
  lang: string;
  agesFrom: number | undefined;
}

function oldestFirst(handles: DocumentHandle[]): DocumentHandle[] {
  return handles
    .map((handle) => ({ handle, time: handle.created ? Date.parse(handle.created) : Number.MIN_SAFE_INTEGER }))
    .sort((a, b) => a.time - b.time || (a.handle.url < b.handle.url ? 1 : -1))
    .map(({ handle }) => handle);
}

function firstSpellings(): (label: string) => string {
  const spellings = new Map<string, string>();
  return (label) => {
    const folded = foldLabel(label);
    if (!spellings.has(folded)) spellings.set(folded, label);
    return spellings.get(folded) ?? label;
  };
}

/** Loads one document at a time. */
export function* listPages(handles: DocumentHandle[], settings: Settings): Generator<ListedPage> {
  const [tagSpelling, typeSpelling] = [firstSpellings(), firstSpellings()];
  for (const [id, handle] of oldestFirst(handles).entries()) {
    const document = handle.load();
    yield {
      id,
      document,
      tags: [...new Set(document.tags.map(tagSpelling))],
      type: document.type && typeSpelling(document.type),
      lang: primaryLanguage(document.lang || settings.language),
      agesFrom: agesFrom(document, settings.recency),
    };
  }
}

/** From the language of every page: each one once, that of most pages first. */
export function siteLanguages(pageLanguages: string[]): string[] {
  const counts = new Map<string, number>();
  for (const language of pageLanguages) counts.set(language, (counts.get(language) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([language]) => language);
}
