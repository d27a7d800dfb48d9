/** Splits compounds by the words of the site itself. */
import type { Vocabulary } from '../query/vocabulary.ts';
import type { Stemmer } from '../text/stemmers.ts';
import type { Relatives } from './rules.ts';

/** Each costs a folder a file. A word with more compounds than this has many pages of its own. */
const MOST_COMPOUNDS = 24;
const MOST_FORMS = 4;
const SHORTEST_PART = 3;
/** A part that the site does not have is believed when it and the known part are this long together. */
const UNLIKELY_BY_CHANCE = 8;
/** What joins two parts: `Arbeit-s-zeit`, `Straße-n-bahn`, `barn-e-vogn`. */
const JOINTS = ['', 's', 'es', 'n', 'en', 'e', 'er'];
/** What the first part may have lost: `Fahr(en)rad`, `Schul(e)bus`, `skol(a)buss`. */
const ENDINGS = ['', 'e', 'en', 'a'];
/** These make a new word or a form of one, and no compound. Some are words too. */
const AFFIX = new RegExp(
  `^(?:${[
    'ver ent zer emp miss auf aus ein vor nach mit bei uber unter ont her uit aan voor over for und pro kon con sub',
    '(?:un|an|ab|auf|aus|ein|vor|zu|um)?(?:ge|be)',
    '(?:ung|heit|keit|lich|isch|bar|sam|haft|los|schaft|chen|lein|end|ig|ier|ion|tion|nis|in|inn|ern|st|est|ten|ter)(?:e[mnrs]?|s)?',
    '(?:r?ing|ling|ning|heid|hed|het|lijk|lig|baar|loos|schap|skap|skab|else|ande|tje|je|[aeo]rn|en|et)(?:e[nrt]?|ar|a|s)?',
  ]
    .join('|')
    .replaceAll(' ', '|')})$`,
);

const mayBePart = (text: string): boolean => text.length >= SHORTEST_PART && /[aeiouy]/.test(text) && !AFFIX.test(text);

function withoutJoint(text: string): string[] {
  return JOINTS.filter((joint) => text.endsWith(joint)).map((joint) => text.slice(0, text.length - joint.length));
}

class Splitter {
  readonly #vocabulary: Vocabulary;
  readonly #stem: Stemmer;

  constructor(vocabulary: Vocabulary, stem: Stemmer) {
    this.#vocabulary = vocabulary;
    this.#stem = stem;
  }

  #has(word: string): boolean {
    return this.#vocabulary.pagesWith(word) > 0;
  }

  /** The site's words that a compound may begin with in this way. */
  #firstParts(text: string): string[] {
    return withoutJoint(text)
      .filter(mayBePart)
      .flatMap((bare) => ENDINGS.map((ending) => bare + ending))
      .filter((word) => this.#has(word));
  }

  #isBelievable(unknown: string, known: string): boolean {
    return known.length > SHORTEST_PART && unknown.length + known.length >= UNLIKELY_BY_CHANCE;
  }

  #mayPrecede(before: string, word: string, rest: string): boolean {
    if (!mayBePart(before)) return false;
    if (this.#firstParts(before).length > 0) return true;
    // `Verkaufspreis` has `Preis`, not `Reis`.
    if ([1, 2].some((letters) => this.#has(before.slice(-letters) + rest))) return false;
    // A vowel usually belongs to the syllable before it: `Adressen` has no `Essen`.
    return this.#isBelievable(before, /^[aeiouy]/.test(word) ? this.#stem(word) : word);
  }

  #mayFollow(after: string, word: string): boolean {
    if (!mayBePart(after)) return false;
    const rests = JOINTS.filter((joint) => after.startsWith(joint)).map((joint) => after.slice(joint.length));
    if (rests.some((rest) => AFFIX.test(rest) && !this.#has(after))) return false;
    return rests.some((rest) => mayBePart(rest) && this.#has(rest)) || this.#isBelievable(after, word);
  }

  /** Whether `word`, which shows as `core`, is the first, the last or a middle part of `compound`. */
  #isPartOf(compound: string, word: string, core: string): boolean {
    const at = compound.lastIndexOf(core);
    const [before, rest] = [compound.slice(0, at), compound.slice(at)];
    if (this.#stem(rest) === this.#stem(word)) return at > 0 && this.#mayPrecede(before, word, rest);
    // A stem that is shorter still is in too many other words.
    const first = rest.startsWith(word) ? word : core.length > SHORTEST_PART && core;
    return (
      first !== false &&
      (at === 0 || this.#mayPrecede(before, word, word)) &&
      this.#mayFollow(rest.slice(first.length), first)
    );
  }

  /** The commonest first. */
  compoundsWith(word: string): string[] {
    const found = new Set<string>();
    for (const core of new Set([this.#stem(word), word])) {
      for (const compound of core.length < SHORTEST_PART ? [] : this.#vocabulary.containing(core)) {
        if (found.size < MOST_COMPOUNDS && this.#isPartOf(compound, word, core)) found.add(compound);
      }
    }
    return [...found];
  }

  /** The longest last part that the site has, which says what the thing is, and the part before it. */
  partsOf(compound: string): Required<Relatives> {
    for (let at = SHORTEST_PART; at <= compound.length - SHORTEST_PART; at++) {
      const [before, last] = [compound.slice(0, at), compound.slice(at)];
      const words = mayBePart(last) ? this.#vocabulary.formsOf(last, this.#stem).slice(0, MOST_FORMS) : [];
      if (words.length > 0 && this.#mayPrecede(before, last, last))
        return { words, besides: [...new Set(this.#firstParts(before))].slice(0, MOST_FORMS) };
    }
    return { words: [], besides: [] };
  }
}

/** The compounds that have the word, and the parts that it has. */
export function compoundRelatives(word: string, stem: Stemmer, vocabulary: Vocabulary): Relatives | undefined {
  if (!mayBePart(word)) return undefined;
  const splitter = new Splitter(vocabulary, stem);
  const { words, besides } = splitter.partsOf(word);
  return { words: [...words, ...splitter.compoundsWith(word)], besides };
}
