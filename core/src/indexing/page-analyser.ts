import type { SearchDocument } from '../document.ts';
import type { Passage } from '../engine.ts';
import type { SetField, StemField } from '../plan.ts';
import { CHUNK, remembering } from '../text/chunks.ts';
import type { Stemmer } from '../text/stemmers.ts';
import { unstemmedTerms } from '../text/terms.ts';
import { splitWords } from '../text/words.ts';
import { splitPassages, summarise } from './passages.ts';
import type { TermTable } from './term-table.ts';

/** Terms are given by their numbers in the site's table. */
interface Terms {
  stems: number[];
  words: number[];
}

export interface PageTerms {
  /** Each field is a list of values; no phrase reaches from one value into the next. The body is the last of `text`. */
  stems: Record<StemField, number[][]>;
  /** `words` lists only the terms that no passage has. */
  sets: Record<SetField, number[]>;
  /** Each with the unstemmed terms that no earlier passage has. */
  passages: (Terms & { passage: Passage })[];
  summary: Passage;
}

export type PageAnalyser = (document: SearchDocument, keys: string[]) => PageTerms;

const REMEMBERED_CHUNKS = 400_000;

export function createPageAnalyser(stem: Stemmer, table: TermTable): PageAnalyser {
  const stemId = remembering((base) => table.idOf(stem(base)), REMEMBERED_CHUNKS);
  const analyseChunk = remembering((chunk): Terms => {
    const terms: Terms = { stems: [], words: [] };
    for (const word of splitWords(chunk)) {
      for (const part of word.parts) terms.stems.push(stemId(part.base));
      for (const term of unstemmedTerms(word)) terms.words.push(table.idOf(term));
    }
    return terms;
  }, REMEMBERED_CHUNKS);

  function analyse(text: string, isNew: (id: number) => boolean): Terms {
    const found: Terms = { stems: [], words: [] };
    for (const chunk of text.match(CHUNK) ?? []) {
      const { stems, words } = analyseChunk(chunk);
      for (const id of stems) found.stems.push(id);
      for (const id of words) if (isNew(id)) found.words.push(id);
    }
    return found;
  }

  return (document, keys) => {
    const title = analyse(document.title, table.startSet());
    const isNew = table.startSet();
    const passages = splitPassages(document).map((passage) => ({ passage, ...analyse(passage.text, isNew) }));
    const description = analyse(document.description ?? '', isNew);
    const tags = document.tags.map((tag) => analyse(tag, isNew));
    const body: number[] = [];
    for (const { stems } of passages) for (const id of stems) body.push(id);
    return {
      stems: {
        text: [title.stems, description.stems, body],
        title: [title.stems],
        headings: document.sections.map(({ heading }) => analyse(heading, () => false).stems),
        tags: tags.map(({ stems }) => stems),
      },
      sets: {
        words: [...title.words.filter(isNew), ...description.words, ...tags.flatMap(({ words }) => words)],
        titleWords: title.words,
        keys: keys.map((key) => table.idOf(key)),
      },
      passages,
      summary: summarise(document),
    };
  };
}
