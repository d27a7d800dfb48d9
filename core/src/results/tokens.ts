import { LIMITS } from '../limits.ts';
import { CHUNK, detached } from '../text/chunks.ts';
import type { Stemmer } from '../text/stemmers.ts';
import { type Part, splitWords, type Word } from '../text/words.ts';

export interface Token {
  part: Part;
  word: Word;
  stem: string;
  start: number;
  end: number;
}

/** Reads text in one language. */
export interface Analyser {
  stem: Stemmer;
  /** The tokens of each chunk in which `clue` finds something. `undefined` stands for a run of the others. */
  tokenise(text: string, clue: RegExp): (Token | undefined)[];
}

/** Few, since a proxy or a browser keeps them for as long as the index is live. */
const REMEMBERED_CHUNKS = 20_000;
const CHUNK_HERE = new RegExp(CHUNK.source, 'y');

function chunkAt(text: string, index: number): string | undefined {
  CHUNK_HERE.lastIndex = index;
  return CHUNK_HERE.exec(text)?.[0];
}

export function createAnalyser(stem: Stemmer): Analyser {
  const remembered = new Map<string, Omit<Token, 'start' | 'end'>[]>();
  function analyse(chunk: string): Omit<Token, 'start' | 'end'>[] {
    const known = remembered.get(chunk);
    if (known) return known;
    if (remembered.size === REMEMBERED_CHUNKS) remembered.clear();
    const copy = detached(chunk);
    const tokens = splitWords(copy).flatMap((word) =>
      word.parts.map((part) => ({ part, word, stem: stem(part.base) })),
    );
    if (copy.length <= LIMITS.wordLength) remembered.set(copy, tokens);
    return tokens;
  }

  function tokenise(text: string, clue: RegExp): (Token | undefined)[] {
    const tokens: (Token | undefined)[] = [];
    let done = 0;
    for (let { index } of text.matchAll(clue)) {
      if (index < done) continue;
      while (index > done && chunkAt(text[index - 1] as string, 0)) index--;
      if (/[a-z\d]/i.test(text.slice(done, index))) tokens.push(undefined);
      const chunk = chunkAt(text, index) ?? '';
      for (const { part, word, stem } of analyse(chunk))
        tokens.push({ part, word, stem, start: index + part.start, end: index + part.end });
      done = index + chunk.length;
    }
    return tokens;
  }
  return { stem, tokenise };
}
