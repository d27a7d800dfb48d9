import { type DocumentHandle, primaryLanguage, type SearchDocument } from '../document.ts';
import type { Passage } from '../engine.ts';
import { agesFrom } from '../recency.ts';
import type { Settings } from '../settings.ts';
import { createAnalysers } from '../text/analyser.ts';
import { foldLabel } from '../text/fold.ts';
import { isPlainWord, languageKey, pinKey, tagKey, titleKey, typeKey } from '../text/terms.ts';
import { splitParts } from '../text/words.ts';
import { analysePage, type PageTerms } from './analyse-page.ts';
import { summarise } from './passages.ts';

export interface AnalysedPage extends PageTerms {
  /** Counts up from the oldest page, so that a new post renumbers no other. Of equal hits the higher id is first. */
  id: number;
  /** With one spelling for each tag and type across the site, so that facets count them together. */
  document: SearchDocument;
  lang: string;
  agesFrom: number | undefined;
  keys: string[];
  summary: Passage;
}

export interface SiteAnalysis {
  pages: AsyncIterable<AnalysedPage>;
  /** These two are complete once `pages` has been read to its end. */
  languages(): string[];
  /** The words that spelling may be corrected to, sorted, a line each: the word, a space, its number of pages. */
  vocabulary(): string;
}

const VOCABULARY_SIZE = 100_000;
const CORRECTABLE = /^\p{L}[\p{L}\p{M}]+\d{0,3}$/u;

function oldestFirst(handles: DocumentHandle[]): DocumentHandle[] {
  const timed = handles.map((handle) => ({ handle, time: Date.parse(handle.created ?? '') }));
  const undatedFirst = (time: number): number => (Number.isNaN(time) ? Number.MIN_SAFE_INTEGER : time);
  timed.sort((a, b) => undatedFirst(a.time) - undatedFirst(b.time) || (a.handle.url < b.handle.url ? 1 : -1));
  return timed.map(({ handle }) => handle);
}

function firstSpellings(): (label: string) => string {
  const spellings = new Map<string, string>();
  return (label) => {
    const folded = foldLabel(label);
    if (!spellings.has(folded)) spellings.set(folded, label);
    return spellings.get(folded) ?? label;
  };
}

function keysOf({ title, tags, type, url }: SearchDocument, lang: string, { pins }: Settings): string[] {
  const keys = [titleKey(splitParts(title)), languageKey(lang), ...tags.map(tagKey)];
  if (type) keys.push(typeKey(type));
  if (pins.some((pin) => pin.urls.includes(url))) keys.push(pinKey(url));
  return [...new Set(keys)].filter(Boolean);
}

function count(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

const mostFrequentFirst = (counts: Iterable<[string, number]>): [string, number][] =>
  [...counts].sort((a, b) => b[1] - a[1]);

/** Turns a site into what every engine stores, one page at a time. */
export function analyseSite(handles: DocumentHandle[], settings: Settings): SiteAnalysis {
  const pagesByLanguage = new Map<string, number>();
  const pagesByWord = new Map<string, number>();

  async function* pages(): AsyncGenerator<AnalysedPage> {
    const analyserFor = createAnalysers(settings.profile);
    const [tagSpelling, typeSpelling] = [firstSpellings(), firstSpellings()];
    for (const [id, handle] of oldestFirst(handles).entries()) {
      const loaded = handle.load();
      const tags = [...new Set(loaded.tags.map(tagSpelling))];
      const document = { ...loaded, tags, type: loaded.type && typeSpelling(loaded.type) };
      const lang = primaryLanguage(document.lang || settings.language);
      const terms = analysePage(document, await analyserFor(lang));
      count(pagesByLanguage, lang);
      for (const { words } of [terms.sets, ...terms.passages]) {
        for (const word of words) if (isPlainWord(word)) count(pagesByWord, word);
      }
      const keys = keysOf(document, lang, settings);
      yield {
        ...terms,
        id,
        document,
        lang,
        keys,
        agesFrom: agesFrom(document, settings.recency),
        summary: summarise(document),
      };
    }
  }

  return {
    pages: pages(),
    languages: () => mostFrequentFirst(pagesByLanguage).map(([language]) => language),
    vocabulary: () =>
      mostFrequentFirst([...pagesByWord].filter(([word]) => CORRECTABLE.test(word)))
        .slice(0, VOCABULARY_SIZE)
        .map((entry) => entry.join(' '))
        .sort()
        .join('\n'),
  };
}
