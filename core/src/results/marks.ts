import type { Item } from '../query/syntax.ts';
import { CHUNK, remembering } from '../text/chunks.ts';
import type { Stemmer } from '../text/stemmers.ts';
import { type Part, splitWords, type Word } from '../text/words.ts';

/** A stretch of text that matches the item with this index. */
export interface Mark {
  start: number;
  end: number;
  item: number;
}

interface Token {
  part: Part;
  word: Word;
  stem: string;
  start: number;
  end: number;
}

/** Reads text in one language. */
export interface Analyser {
  stem: Stemmer;
  tokenise(text: string): Token[];
}

/** Few, since a proxy or a browser keeps them for as long as the index is live. */
const REMEMBERED_CHUNKS = 20_000;

export function createAnalyser(stem: Stemmer): Analyser {
  const analyse = remembering(
    (chunk) => splitWords(chunk).flatMap((word) => word.parts.map((part) => ({ part, word, stem: stem(part.base) }))),
    REMEMBERED_CHUNKS,
  );
  const tokenise = (text: string): Token[] => {
    const tokens: Token[] = [];
    for (const { 0: chunk, index } of text.matchAll(CHUNK)) {
      for (const { part, word, stem } of analyse(chunk))
        tokens.push({ part, word, stem, start: index + part.start, end: index + part.end });
    }
    return tokens;
  };
  return { stem, tokenise };
}

type TokenTest = (token: Token) => boolean;

function partTest(wanted: Part | null, open: boolean, analyser: Analyser): TokenTest {
  if (!wanted) return () => true;
  const stem = analyser.stem(wanted.base);
  const fits = (form: string): boolean => (open ? form.startsWith(wanted.text) : form === wanted.text);
  return ({ part, word, stem: found }) =>
    found === stem ||
    fits(part.text) ||
    part.pieces.some(fits) ||
    // `readonly` marks both halves of `read-only`, but `read` only the first.
    (word.joined !== undefined && fits(word.joined) && !fits((word.parts[0] as Part).text));
}

/** Every whole word that matches an item, in order. The parts of a phrase are marked only where they stand together. */
export function findMarks(text: string, items: Item[], analyser: Analyser): Mark[] {
  const tokens = analyser.tokenise(text);
  const itemAt = new Map<Token, number>();
  items.forEach(({ parts, open, joined }, item) => {
    const tests = parts.map((part, index) => partTest(part, open && index === parts.length - 1, analyser));
    tokens.forEach((token, at) => {
      if (token.part.text === joined) itemAt.set(token, item);
      if (at + tests.length > tokens.length || !tests.every((test, step) => test(tokens[at + step] as Token))) return;
      for (const [step, part] of parts.entries()) if (part) itemAt.set(tokens[at + step] as Token, item);
    });
  });
  const marks: Mark[] = [];
  tokens.forEach((token, at) => {
    const item = itemAt.get(token);
    if (item === undefined) return;
    const [last, before] = [marks.at(-1), tokens[at - 1]];
    const continuesWord =
      last?.end === before?.end && token.word === before?.word && token.part !== token.word.parts[0];
    if (last && continuesWord) last.end = token.end;
    else marks.push({ start: token.start, end: token.end, item });
  });
  return marks;
}
