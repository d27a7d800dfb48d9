import { type ListedPage, type PageTerms, type Passage, VALUE_GAP } from '@freshfind/core';
import type { Card, CardPage } from '../format.ts';
import { encodeText, type PutFile } from './put.ts';

/** Characters of text in a block. Each hit fetches one; smaller blocks would compress badly and make many files. */
const BLOCK_LENGTH = 8000;

function toCardPage({ document, lang }: ListedPage, { stems, passages }: PageTerms): CardPage {
  const bodyStart = stems.text.slice(0, -1).reduce((position, value) => position + value.length + VALUE_GAP, 0);
  const { url, title, breadcrumb, meta } = document;
  return { url, title, lang, breadcrumb, meta, spans: [bodyStart, ...passages.map((each) => each.stems.length)] };
}

function splitBlocks(passages: Passage[]): Passage[][] {
  const blocks: Passage[][] = [];
  let room = 0;
  for (const passage of passages) {
    if (room <= 0) {
      blocks.push([]);
      room = BLOCK_LENGTH;
    }
    blocks.at(-1)?.push(passage);
    room -= passage.text.length;
  }
  return blocks;
}

/** Writes what the hits on one card's pages show, and gives the card's name. No block reaches into another card. */
export async function writeCard(pages: { page: ListedPage; terms: PageTerms }[], put: PutFile): Promise<string> {
  const card: Card = { pages: pages.map(({ page, terms }) => toCardPage(page, terms)), blocks: [] };
  const passages = pages.flatMap(({ terms }) => [terms.summary, ...terms.passages.map((each) => each.passage)]);
  for (const block of splitBlocks(passages)) {
    card.blocks.push({ name: await put(encodeText(JSON.stringify(block))), passages: block.length });
  }
  return put(encodeText(JSON.stringify(card)));
}
