import type { Settings } from '../settings.ts';
import { perLanguage } from '../text/stemmers.ts';
import { languageKey, pinKey, tagKey, titleKey, typeKey } from '../text/terms.ts';
import { splitParts } from '../text/words.ts';
import { createPageAnalyser, type PageAnalyser, type PageTerms } from './page-analyser.ts';
import type { ListedPage } from './page-list.ts';
import { TermTable } from './term-table.ts';

/** Turns pages into the terms that every engine stores. A page's terms depend on nothing but it and the settings. */
export class SiteAnalyser {
  /** The text of each term, by its number. It grows as pages are analysed. */
  readonly terms: readonly string[];
  readonly #pinned: Set<string>;
  readonly #analyserFor: (language: string) => Promise<PageAnalyser>;

  constructor({ profile, pins }: Settings) {
    const table = new TermTable();
    this.terms = table.texts;
    this.#pinned = new Set(pins.flatMap((pin) => pin.urls));
    this.#analyserFor = perLanguage(profile, (stem) => createPageAnalyser(stem, table));
  }

  async analyse({ document, lang }: ListedPage): Promise<PageTerms> {
    const { title, tags, type, url } = document;
    const keys = [titleKey(splitParts(title)), languageKey(lang), ...tags.map(tagKey)];
    if (type) keys.push(typeKey(type));
    if (this.#pinned.has(url)) keys.push(pinKey(url));
    return (await this.#analyserFor(lang))(document, [...new Set(keys)].filter(Boolean));
  }
}
