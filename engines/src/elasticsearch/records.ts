import {
  type AnalysedPage,
  analyseSite,
  type DocumentHandle,
  type EngineHit,
  type Settings,
  STEM_FIELDS,
} from '@freshfind/core';
import { PASSAGES } from './mapping.ts';
import { vocabularyRecord } from './reserved.ts';

export interface ClusterRecord {
  id: string;
  /** Absent from a reserved record. */
  url?: string;
  source: object;
}

/** A hit as it is stored: its passage is the page's summary. */
export type PageCard = Omit<EngineHit, 'score' | 'highlight'>;

const spaced = (terms: string[]): string => terms.join(' ');

function toSource(page: AnalysedPage, { profile }: Settings): object {
  const { id, document, lang, agesFrom, keys, stems, sets, passages } = page;
  const { url, title, body, description, created, updated, tags, type, boost } = document;
  const card: PageCard = { id, url, title, created, tags, type, lang, agesFrom, boost, passage: page.summary };
  const year = created === undefined ? undefined : new Date(created).getUTCFullYear();
  const raw = { id, url, title, body, description, term: tags, type, lang, created, updated: updated ?? created };
  const source = { ...raw, agesFrom, year, boost, card: JSON.stringify(card) };
  if (profile === 'classic') return { ...source, terms: { keys } };
  return {
    ...source,
    terms: {
      ...Object.fromEntries(STEM_FIELDS.map((field) => [field, stems[field].map(spaced)])),
      words: [sets, ...passages].map(({ words }) => spaced(words)),
      titleWords: spaced(sets.titleWords),
      keys,
    },
    [PASSAGES]: passages.map((each) => ({
      text: spaced(each.stems),
      words: spaced(each.words),
      card: JSON.stringify(each.passage),
    })),
  };
}

/** A record for each page, made as it is asked for, and then the reserved one. `languages` is known after that. */
export function clusterRecords(
  pages: DocumentHandle[],
  settings: Settings,
): { records: AsyncIterable<ClusterRecord>; languages(): string[] } {
  const site = analyseSite(pages, settings);
  async function* records(): AsyncGenerator<ClusterRecord> {
    for await (const page of site.pages)
      yield { id: String(page.id), url: page.document.url, source: toSource(page, settings) };
    yield vocabularyRecord(site.vocabulary());
  }
  return { records: records(), languages: site.languages };
}
