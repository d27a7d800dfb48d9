import { FORMAT_VERSION, type ListedPage, type Settings } from '@freshfind/core';
import { decodeJson } from '../files.ts';
import { type Card, type Catalog, type Manifest, PAGES_PER_CARD } from '../format.ts';
import { Shard } from '../shard.ts';
import { mergeTerms } from './merge-terms.ts';
import type { TermList } from './term-writer.ts';

/** An earlier publish, all of whose files are at hand. */
export interface EarlierPublish {
  manifest: Manifest;
  isUnchanged(url: string): boolean;
  /** A data file, uncompressed. */
  read(name: string): Uint8Array;
  /** Makes a data file part of the new index, as `put` would. */
  keep(name: string): void;
}

/** Spares the analysis of pages that are what and where they were. The files come out as they would without it. */
export class EarlierIndex {
  readonly catalog: Catalog;
  readonly #publish: EarlierPublish;
  readonly #keptCards: boolean[] = [];

  private constructor(publish: EarlierPublish) {
    this.#publish = publish;
    this.catalog = decodeJson(publish.read(publish.manifest.catalog));
  }

  /** Nothing if its terms may not be those that these settings give. */
  static open(publish: EarlierPublish | undefined, settings: Settings): EarlierIndex | undefined {
    const index = publish?.manifest.format === FORMAT_VERSION ? new EarlierIndex(publish) : undefined;
    return JSON.stringify(index?.catalog.settings) === JSON.stringify(settings) ? index : undefined;
  }

  /** If the card with this number held just these pages, unchanged, keeps the files that it names and gives it. */
  keepCard(number: number, pages: ListedPage[]): Card | undefined {
    const { read, keep, isUnchanged } = this.#publish;
    const urls = pages.map(({ document }) => document.url);
    const name = urls.every(isUnchanged) ? this.catalog.cards[number] : undefined;
    const card = name === undefined ? undefined : decodeJson<Card>(read(name));
    const isSame = card?.pages.length === urls.length && card.pages.every(({ url }, slot) => url === urls[slot]);
    this.#keptCards[number] = isSame;
    if (!isSame) return undefined;
    for (const block of card.blocks) keep(block.name);
    for (const { outline } of card.pages) if (outline) keep(outline);
    return card;
  }

  /** Adds the terms of the kept cards' pages. */
  complete(fresh: TermList): TermList {
    if (!this.#keptCards.includes(true)) return fresh;
    const shards = this.catalog.shards.map((name) => new Shard(this.#publish.read(name)));
    return mergeTerms(
      shards,
      this.catalog.fields,
      (page) => this.#keptCards[Math.floor(page / PAGES_PER_CARD)] === true,
      fresh,
    );
  }
}
