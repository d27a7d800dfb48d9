import type { OpenIndex } from './engine.ts';
import { createThesaurus, type Thesaurus } from './query/synonyms.ts';
import { Vocabulary } from './query/vocabulary.ts';
import type { QueryLanguage } from './ranking/default-profile.ts';
import { type Analyser, createAnalyser } from './results/tokens.ts';
import { commonWords } from './text/common-words.ts';
import { perLanguage } from './text/stemmers.ts';

/** What reading queries and pages of one index takes. Each piece is loaded when it is first needed. */
export class IndexLanguage {
  static readonly #known = new WeakMap<OpenIndex, IndexLanguage>();

  readonly analyserFor: (language: string) => Promise<Analyser>;
  readonly #index: OpenIndex;
  #thesaurus: Thesaurus | undefined;
  #vocabulary: Vocabulary | undefined;

  private constructor(index: OpenIndex) {
    this.#index = index;
    this.analyserFor = perLanguage(index.info.settings.profile, createAnalyser);
  }

  static of(index: OpenIndex): IndexLanguage {
    const language = IndexLanguage.#known.get(index) ?? new IndexLanguage(index);
    IndexLanguage.#known.set(index, language);
    return language;
  }

  /** For a query in one of the index's languages, or else in any of them. */
  async forQuery(language: string | undefined): Promise<QueryLanguage> {
    const { languages, settings } = this.#index.info;
    const main = languages[0] ?? settings.language;
    const candidates = language && languages.includes(language) ? [language] : [main, ...languages.slice(1)];
    const stemmers = await Promise.all(candidates.map(async (each) => (await this.analyserFor(each)).stem));
    this.#thesaurus ??= createThesaurus(settings.synonyms, (await this.analyserFor(main)).stem);
    return { stemmers, common: commonWords(candidates[0] ?? main), thesaurus: this.#thesaurus };
  }

  async vocabulary(): Promise<Vocabulary> {
    this.#vocabulary ??= new Vocabulary(await this.#index.vocabulary());
    return this.#vocabulary;
  }
}
