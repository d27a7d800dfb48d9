import {
  type DocumentHandle,
  type EngineHit,
  type ListedPage,
  listPages,
  type PageTerms,
  type Settings,
  SiteAnalyser,
  STEM_FIELDS,
  siteLanguages,
  writeVocabulary,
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

function rawFields({ id, document, tags, type, lang, agesFrom }: ListedPage, { summary }: PageTerms): object {
  const { url, title, body, description, created, updated = created, boost } = document;
  const card: PageCard = { id, url, title, created, tags, type, lang, agesFrom, boost, passage: summary };
  const year = created === undefined ? undefined : new Date(created).getUTCFullYear();
  return {
    id,
    url,
    title,
    body,
    description,
    term: tags,
    type,
    lang,
    created,
    updated,
    agesFrom,
    year,
    boost,
    card: JSON.stringify(card),
  };
}

function analysedFields({ stems, sets, passages }: PageTerms, texts: readonly string[], { profile }: Settings): object {
  const spaced = (ids: number[]): string => ids.map((id) => texts[id]).join(' ');
  const keys = sets.keys.map((id) => texts[id]);
  if (profile === 'classic') return { terms: { keys } };
  const nested = passages.map((each) => ({
    text: spaced(each.stems),
    words: spaced(each.words),
    card: JSON.stringify(each.passage),
  }));
  const terms = {
    ...Object.fromEntries(STEM_FIELDS.map((field) => [field, stems[field].map(spaced)])),
    words: [spaced(sets.words), ...nested.map(({ words }) => words)],
    titleWords: spaced(sets.titleWords),
    keys,
  };
  return { terms, [PASSAGES]: nested };
}

/** A record for each page, made as it is asked for, and then the reserved one. `languages` is known after that. */
export function clusterRecords(
  pages: DocumentHandle[],
  settings: Settings,
): { records: AsyncIterable<ClusterRecord>; languages(): string[] } {
  const pageLanguages: string[] = [];
  async function* records(): AsyncGenerator<ClusterRecord> {
    const analyser = new SiteAnalyser(settings);
    const pagesByWord: number[] = [];
    for (const page of listPages(pages, settings)) {
      const terms = await analyser.analyse(page);
      pageLanguages.push(page.lang);
      while (pagesByWord.length < analyser.terms.length) pagesByWord.push(0);
      for (const { words } of [terms.sets, ...terms.passages]) for (const id of words) (pagesByWord[id] as number)++;
      const source = { ...rawFields(page, terms), ...analysedFields(terms, analyser.terms, settings) };
      yield { id: String(page.id), url: page.document.url, source };
    }
    const counted = analyser.terms.map((term, id): [string, number] => [term, pagesByWord[id] ?? 0]);
    yield vocabularyRecord(writeVocabulary(counted.filter(([, count]) => count > 0)));
  }
  return { records: records(), languages: () => siteLanguages(pageLanguages) };
}
