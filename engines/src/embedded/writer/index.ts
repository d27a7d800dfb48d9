import { analyseSite, type DocumentHandle, FORMAT_VERSION, type Publication, type Settings } from '@freshfind/core';
import type { Catalog, Manifest } from '../format.ts';
import { CardWriter } from './card-writer.ts';
import { ColumnWriter } from './column-writer.ts';
import { encodeText, type PutFile } from './put.ts';
import { TermWriter } from './term-writer.ts';

export type { PutFile };

/** Writes every data file of an index. Storing the manifest that it gives is what makes the index live. */
export async function buildEmbeddedIndex(
  pages: DocumentHandle[],
  settings: Settings,
  { digest, publishedAt }: Publication,
  put: PutFile,
): Promise<Manifest> {
  const site = analyseSite(pages, settings);
  const [terms, cards, table] = [new TermWriter(), new CardWriter(put), new ColumnWriter()];
  for await (const page of site.pages) {
    terms.add(page);
    table.add(page);
    await cards.add(page);
  }
  const catalog: Catalog = {
    settings,
    languages: site.languages(),
    pages: table.columns,
    cards: await cards.finish(),
    ...(await terms.finish(put)),
    vocabulary: await put(encodeText(site.vocabulary())),
  };
  const name = await put(encodeText(JSON.stringify(catalog)));
  return {
    generator: 'freshfind',
    format: FORMAT_VERSION,
    digest,
    publishedAt,
    documents: pages.length,
    catalog: name,
  };
}
