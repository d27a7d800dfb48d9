import { type Item, wordsOf } from '../query/syntax.ts';
import type { Part } from '../text/words.ts';
import type { Analyser, Token } from './tokens.ts';

/** A stretch of text that matches the item with this index. */
export interface Mark {
  start: number;
  end: number;
  item: number;
}

/** Finds every whole word that matches an item, in order. A phrase's parts are marked only where they stand together. */
export type Marker = (text: string) => Mark[];

/** What may stand within a word that is matched without it. */
const JOINERS = "['._-]{0,3}";

type TokenTest = (token: Token | undefined) => boolean;

function partTest(wanted: Part | null, open: boolean, analyser: Analyser): TokenTest {
  if (!wanted) return () => true;
  const stem = analyser.stem(wanted.base);
  const fits = (form: string): boolean => (open ? form.startsWith(wanted.text) : form === wanted.text);
  // `readonly` marks both halves of `read-only`, but `read` only the first.
  const fitsJoined = ({ word }: Token): boolean =>
    word.joined !== undefined && fits(word.joined) && !fits((word.parts[0] as Part).text);
  return (token) =>
    token !== undefined &&
    (token.stem === stem || fits(token.part.text) || token.part.pieces.some(fits) || fitsJoined(token));
}

/** Analysing all ten passages of an answer would be most of a search's time. Only what this finds can match. */
function clueFor(items: Item[], analyser: Analyser): RegExp {
  // A gap must count the words in it.
  if (items.some((item) => item.parts.includes(null))) return /\S+/g;
  const beginnings = items.flatMap(wordsOf).flatMap(({ text, base }) => {
    const stem = analyser.stem(base);
    // A stemmer may rewrite the last letter that it keeps, and of a long word the last two.
    return [text, stem.slice(0, Math.max(2, stem.length - (stem.length > 5 ? 2 : 1)))];
  });
  const patterns = [...new Set(beginnings)].map((form) => [...form].join(JOINERS).replaceAll('+', '\\+'));
  // Whatever is not plain ASCII may be folded into a match.
  return new RegExp([...patterns, String.raw`[^\s -~]+`].join('|'), 'gi');
}

function toMarks(tokens: (Token | undefined)[], itemAt: (number | undefined)[]): Mark[] {
  const marks: Mark[] = [];
  tokens.forEach((token, at) => {
    const item = itemAt[at];
    if (!token || item === undefined) return;
    const last = marks.at(-1);
    const continuesWord = itemAt[at - 1] !== undefined && token.part !== token.word.parts[0];
    if (last && continuesWord) last.end = token.end;
    else marks.push({ start: token.start, end: token.end, item });
  });
  return marks;
}

export function createMarker(items: Item[], analyser: Analyser): Marker {
  const clue = clueFor(items, analyser);
  const patterns = items.map(({ parts, open, joined }) => ({
    parts,
    joined,
    tests: parts.map((part, index) => partTest(part, open && index === parts.length - 1, analyser)),
  }));
  return (text) => {
    const tokens = analyser.tokenise(text, clue);
    const itemAt: (number | undefined)[] = [];
    patterns.forEach(({ parts, joined, tests }, item) => {
      tokens.forEach((token, at) => {
        if (token && token.part.text === joined) itemAt[at] = item;
        if (!tests.every((test, step) => test(tokens[at + step]))) return;
        for (const [step, part] of parts.entries()) if (part) itemAt[at + step] = item;
      });
    });
    return toMarks(tokens, itemAt);
  };
}
