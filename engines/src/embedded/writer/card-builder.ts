import {
  type ListedPage,
  type PageTerms,
  type Settings,
  SiteAnalyser,
  STEM_FIELDS,
  type StemField,
} from '@freshfind/core';
import type { Card } from '../format.ts';
import { writeCard } from './card-writer.ts';
import { packTerms } from './packed-terms.ts';
import type { PutFile } from './put.ts';

export interface BuiltCard {
  card: Card;
  /** For each page, how many terms each field has. */
  lengths: Record<StemField, number>[];
  /** The pages' terms, as numbers in `texts`. */
  terms: Int32Array<ArrayBuffer>;
  /** The same growing list for all the cards of one analyser. */
  texts: readonly string[];
}

/**
 * Does the part of a build that needs only one card's pages, and so can be done on any thread. It may start at once;
 * the function that it gives finishes the work.
 */
type CardBuilder = (pages: ListedPage[]) => () => Promise<BuiltCard>;

export interface CardBuilders {
  start: CardBuilder;
  /** Called after the last card, to free their memory before the terms are sorted. */
  close?(): void;
}

function lengthsOf({ stems }: PageTerms): Record<StemField, number> {
  const lengths = STEM_FIELDS.map((field) => [field, stems[field].reduce((sum, value) => sum + value.length, 0)]);
  return Object.fromEntries(lengths);
}

/** Builds on this thread. */
export function createCardBuilder(settings: Settings, put: PutFile): CardBuilder {
  const analyser = new SiteAnalyser(settings);
  return (pages) => async () => {
    const analysed: { page: ListedPage; terms: PageTerms }[] = [];
    for (const page of pages) analysed.push({ page, terms: await analyser.analyse(page) });
    return {
      card: await writeCard(analysed, put),
      lengths: analysed.map(({ terms }) => lengthsOf(terms)),
      terms: packTerms(analysed),
      texts: analyser.terms,
    };
  };
}
