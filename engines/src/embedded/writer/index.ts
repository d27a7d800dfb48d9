import {
  type DocumentHandle,
  FORMAT_VERSION,
  type ListedPage,
  listPages,
  type PageTerms,
  type Publication,
  type Settings,
  SiteAnalyser,
  SiteOutliner,
  writeVocabulary,
} from '@freshfind/core';
import { type Card, type Catalog, fieldOf, type Manifest, PAGES_PER_CARD, termOf } from '../format.ts';
import { storeCards, writeCard } from './card-writer.ts';
import { ColumnWriter } from './column-writer.ts';
import { EarlierIndex, type EarlierPublish } from './earlier-index.ts';
import { encodeText, type PutFile } from './put.ts';
import { writeShards } from './shard-writer.ts';
import { type TermEntry, TermWriter } from './term-writer.ts';

export type { EarlierPublish };

function* byCard(pages: Iterable<ListedPage>): Generator<ListedPage[]> {
  const group: ListedPage[] = [];
  for (const page of pages) if (group.push(page) === PAGES_PER_CARD) yield group.splice(0);
  if (group.length > 0) yield group;
}

function vocabularyOf(entries: TermEntry[]): string {
  return writeVocabulary(
    entries.filter(({ key }) => fieldOf(key) === 'words').map(({ key, pages }) => [termOf(key), pages]),
  );
}

/** Writes every data file of an index. Storing the manifest that it gives is what makes the index live. */
export async function buildEmbeddedIndex(
  handles: DocumentHandle[],
  settings: Settings,
  { digest, publishedAt }: Publication,
  put: PutFile,
  earlierPublish?: EarlierPublish,
): Promise<Manifest> {
  const earlier = EarlierIndex.open(earlierPublish, settings);
  const [analyser, termWriter, table] = [new SiteAnalyser(settings), new TermWriter(), new ColumnWriter()];
  const outliner = new SiteOutliner();
  const cards: Card[] = [];

  async function addCard(pages: ListedPage[]): Promise<Card> {
    const kept = earlier?.keepCard(cards.length, pages);
    if (kept) {
      for (const page of pages) table.add(page, (field) => earlier?.catalog.pages.lengths[field][page.id] as number);
      return kept;
    }
    const analysed: { page: ListedPage; terms: PageTerms }[] = [];
    for (const page of pages) {
      const terms = await analyser.analyse(page);
      termWriter.add(page.id, terms);
      table.add(page, (field) => terms.stems[field].reduce((sum, value) => sum + value.length, 0));
      analysed.push({ page, terms });
    }
    return writeCard(analysed, put);
  }

  for (const pages of byCard(listPages(handles, settings))) {
    cards.push(await addCard(pages));
    for (const page of pages) outliner.add(page);
  }
  const fresh = termWriter.finish(analyser.terms);
  const { entries, fields } = earlier?.complete(fresh) ?? fresh;
  const catalog: Catalog = {
    settings,
    ...outliner.outline,
    pages: table.columns,
    cards: await storeCards(cards, put),
    fields,
    ...(await writeShards(entries, put)),
    vocabulary: await put(encodeText(vocabularyOf(entries))),
  };
  const name = await put(encodeText(JSON.stringify(catalog)));
  return {
    generator: 'freshfind',
    format: FORMAT_VERSION,
    digest,
    publishedAt,
    documents: table.columns.created.length,
    catalog: name,
    language: settings.profile === 'classic' ? undefined : catalog.languages[0],
  };
}
