import { type AnalysedPage, type Passage, VALUE_GAP } from '@freshfind/core';
import { type Card, PAGES_PER_CARD } from '../format.ts';
import { encodeText, type PutFile } from './put.ts';

/** Characters of text in a block. Each hit fetches one; smaller blocks would compress badly and make many files. */
const BLOCK_LENGTH = 8000;

/** Writes what hits show: titles and URLs in cards, text in blocks. */
export class CardWriter {
  readonly #put: PutFile;
  readonly #names: string[] = [];
  #card: Card = { pages: [], blocks: [] };
  #block: Passage[] = [];
  #blockLength = 0;

  constructor(put: PutFile) {
    this.#put = put;
  }

  async add({ document: { url, title }, lang, stems, summary, passages }: AnalysedPage): Promise<void> {
    const bodyStart = stems.text.slice(0, -1).reduce((position, value) => position + value.length + VALUE_GAP, 0);
    this.#card.pages.push({ url, title, lang, spans: [bodyStart, ...passages.map((each) => each.stems.length)] });
    for (const passage of [summary, ...passages.map((each) => each.passage)]) {
      this.#block.push(passage);
      this.#blockLength += passage.text.length;
      if (this.#blockLength >= BLOCK_LENGTH) await this.#closeBlock();
    }
    if (this.#card.pages.length === PAGES_PER_CARD) await this.#closeCard();
  }

  async finish(): Promise<string[]> {
    if (this.#card.pages.length > 0) await this.#closeCard();
    return this.#names;
  }

  async #closeBlock(): Promise<void> {
    this.#card.blocks.push({
      name: await this.#put(encodeText(JSON.stringify(this.#block))),
      passages: this.#block.length,
    });
    this.#block = [];
    this.#blockLength = 0;
  }

  /** No block reaches into the next card, so a changed page changes only its own card's files. */
  async #closeCard(): Promise<void> {
    if (this.#block.length > 0) await this.#closeBlock();
    this.#names.push(await this.#put(encodeText(JSON.stringify(this.#card))));
    this.#card = { pages: [], blocks: [] };
  }
}
