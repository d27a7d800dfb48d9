import type { Profile } from '../settings.ts';
import { cut } from './fold.ts';
import { loadStemmer, type Stemmer, unstemmed } from './stemmers.ts';
import { linkTerm, prefixTerm, STORED_PREFIX_LENGTH } from './terms.ts';
import { splitWords, type Word } from './words.ts';

/** The analysis of what stands between two spaces. Offsets count from its start. */
export interface Chunk {
  words: Word[];
  /** One for each part of each word. */
  stems: string[];
  /** What it adds to a field of unstemmed terms. */
  terms: string[];
}

export interface Analyser {
  stem: Stemmer;
  chunk(text: string): Chunk;
}

const REMEMBERED_CHUNKS = 100_000;
const REMEMBERED_LENGTH = 80;

function termsOf({ parts, links = [], joined, unspaced }: Word): string[] {
  if (unspaced) return parts.map((part) => part.text);
  const plain = parts.flatMap((part) => [part.text, ...part.pieces]);
  if (joined) plain.push(joined);
  const prefixes = plain.flatMap((word) => [cut(word, 1), cut(word, STORED_PREFIX_LENGTH)]).filter(Boolean);
  return [...plain, ...prefixes.map(prefixTerm), ...links.map(linkTerm)];
}

/** Most chunks of a site recur, so remembering them makes analysis cost little more than splitting at spaces. */
function createAnalyser(stem: Stemmer): Analyser {
  const remembered = new Map<string, Chunk>();
  const analyse = (text: string): Chunk => {
    const words = splitWords(text);
    const stems = words.flatMap((word) => word.parts.map((part) => stem(part.base)));
    return { words, stems, terms: [...new Set(words.flatMap(termsOf))] };
  };
  return {
    stem,
    chunk(text) {
      let chunk = remembered.get(text);
      if (chunk) return chunk;
      if (text.length > REMEMBERED_LENGTH) return analyse(text);
      if (remembered.size === REMEMBERED_CHUNKS) remembered.clear();
      // A substring keeps its whole page alive in V8; slicing a fresh concatenation copies it.
      const copy = ` ${text}`.slice(1);
      chunk = analyse(copy);
      remembered.set(copy, chunk);
      return chunk;
    },
  };
}

/** Gives each language's analyser, made when it is first asked for. `classic` does not stem. */
export function createAnalysers(profile: Profile): (language: string) => Promise<Analyser> {
  const analysers = new Map<string, Analyser>();
  return async (language) => {
    const analyser =
      analysers.get(language) ?? createAnalyser(profile === 'classic' ? unstemmed : await loadStemmer(language));
    analysers.set(language, analyser);
    return analyser;
  };
}
