import type { Section } from '../document.ts';
import type { PlaceField } from '../plan.ts';
import type { Rules } from '../settings.ts';
import { commonWords } from '../text/common-words.ts';
import {
  LONGEST_NAME,
  literalKey,
  type NameKind,
  nameTerm,
  ownNames,
  speltKey,
  stemsKey,
  tailsOf,
} from '../text/names.ts';
import type { Stemmer } from '../text/stemmers.ts';
import { splitParts } from '../text/words.ts';
import type { ListedPage } from './page-list.ts';
import type { TermTable } from './term-table.ts';

export type PlaceTerms = Record<PlaceField, number[]>;

/** Gives the terms of the page's own names, and then those of each of its sections. */
export type PlaceNamer = (page: ListedPage) => { page: PlaceTerms; sections: PlaceTerms[] };

/** Headings recur across a manual, and the words of links even more. */
const REMEMBERED_NAMES = 100_000;

export function joinPlaces(places: PlaceTerms[]): PlaceTerms {
  if (places.length === 1) return places[0] as PlaceTerms;
  const joined = (field: PlaceField): number[] => [...new Set(places.flatMap((place) => place[field]))];
  return { names: joined('names'), nameWords: joined('nameWords') };
}

function remembering(analyse: (text: string) => PlaceTerms): typeof analyse {
  const known = new Map<string, PlaceTerms>();
  return (text) => {
    if (known.size === REMEMBERED_NAMES) known.clear();
    const terms = known.get(text) ?? analyse(text);
    known.set(text, terms);
    return terms;
  };
}

export function createPlaceNamer(language: string, stem: Stemmer, table: TermTable, rules: Rules): PlaceNamer {
  const common = commonWords(language);

  function termsOf(names: [NameKind, string | undefined][], worded: string[]): PlaceTerms {
    const terms = names.flatMap(([kind, key]) => (key ? [nameTerm(kind, key)] : []));
    const words = worded.flatMap(splitParts).flatMap(({ text, base }) => [text, stem(base)]);
    const numbered = (texts: string[]): number[] => [...new Set(texts)].map((text) => table.idOf(text));
    return { names: numbered(terms), nameWords: numbered(words) };
  }

  const ofHeading = remembering((heading) => {
    const own = ownNames(heading);
    const names = own.flatMap((name): [NameKind, string | undefined][] => {
      const parts = splitParts(name);
      return [
        ['own', speltKey(parts)],
        ['stems', stemsKey(parts, stem, common)],
        ['literal', literalKey(name)],
        ...tailsOf(name).map((tail): [NameKind, string] => ['tail', speltKey(splitParts(tail))]),
      ];
    });
    // The names of a function's arguments are not what it is called.
    return termsOf(names, /\S\(/.test(heading) ? own.filter((name) => !name.includes('(')) : own);
  });

  const ofLink = remembering((text) => {
    const own = ownNames(text);
    const names = [...own, ...own.flatMap(tailsOf)];
    return termsOf(
      names.map((name) => ['link', stemsKey(splitParts(name), stem, common)]),
      own,
    );
  });

  return ({ document, standing }) => {
    const linked = (anchor: string | undefined): PlaceTerms[] =>
      (standing.names ?? []).filter((name) => name.anchor === anchor).map(({ text }) => ofLink(text));
    const ofSection = ({ heading, anchor }: Section): PlaceTerms =>
      joinPlaces([...(rules.places ? [ofHeading(heading)] : []), ...linked(anchor)]);
    const keywords = (document.keywords ?? []).filter(({ length }) => length <= LONGEST_NAME).map(ofLink);
    const marks = (standing.seriesMarks ?? [])
      .flatMap(splitParts)
      .map(({ base }): [NameKind, string] => ['seriesMark', base]);
    return {
      // The words of the title have a field of their own.
      page: joinPlaces([
        { ...ofHeading(document.title), nameWords: [] },
        ...linked(undefined),
        ...keywords,
        termsOf(marks, []),
      ]),
      sections: document.sections.map(ofSection),
    };
  };
}
