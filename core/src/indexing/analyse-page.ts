import type { SearchDocument } from '../document.ts';
import type { Passage } from '../engine.ts';
import type { SetField, StemField } from '../plan.ts';
import type { Analyser, Chunk } from '../text/analyser.ts';
import { splitPassages } from './passages.ts';

export interface AnalysedPassage {
  passage: Passage;
  stems: string[];
  /** The unstemmed terms that no earlier passage has. */
  words: string[];
}

export interface PageTerms {
  /** Each field is a list of values; no phrase reaches from one value into the next. The body is the last of `text`. */
  stems: Record<StemField, string[][]>;
  /** `words` lists only the terms that no passage has. */
  sets: Record<Exclude<SetField, 'keys'>, string[]>;
  passages: AnalysedPassage[];
}

const SPACE = /\s+/;

/** Collects a field's unstemmed terms, each once. */
class TermSet {
  readonly #chunks = new Set<Chunk>();
  readonly #terms = new Set<string>();

  /** Gives the terms that were new. */
  add(chunks: Chunk[]): string[] {
    const added: string[] = [];
    for (const chunk of chunks) {
      if (this.#chunks.has(chunk)) continue;
      this.#chunks.add(chunk);
      for (const term of chunk.terms) {
        if (this.#terms.has(term)) continue;
        this.#terms.add(term);
        added.push(term);
      }
    }
    return added;
  }
}

/** `flatMap`, which is several times slower in V8, over every word of the site. */
function concatStems(items: { stems: string[] }[]): string[] {
  const stems: string[] = [];
  for (const item of items) for (const stem of item.stems) stems.push(stem);
  return stems;
}

export function analysePage(document: SearchDocument, analyser: Analyser): PageTerms {
  const chunksOf = (text: string): Chunk[] => text.split(SPACE).map(analyser.chunk);
  const words = new TermSet();
  const passages = splitPassages(document).map((passage): AnalysedPassage => {
    const chunks = chunksOf(passage.text);
    return { passage, stems: concatStems(chunks), words: words.add(chunks) };
  });
  const title = chunksOf(document.title);
  const description = chunksOf(document.description ?? '');
  const tags = document.tags.map(chunksOf);
  const headings = document.sections.map((section) => chunksOf(section.heading));
  return {
    stems: {
      text: [concatStems(title), concatStems(description), concatStems(passages)],
      title: [concatStems(title)],
      headings: headings.map(concatStems),
      tags: tags.map(concatStems),
    },
    sets: { words: words.add([title, description, ...tags].flat()), titleWords: new TermSet().add(title) },
    passages,
  };
}
