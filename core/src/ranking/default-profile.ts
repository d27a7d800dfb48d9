import type { IndexInfo } from '../engine.ts';
import type { Query } from '../plan.ts';
import { type Thesaurus, toDemands } from '../query/synonyms.ts';
import { type ParsedQuery, wordsOf } from '../query/syntax.ts';
import type { Settings } from '../settings.ts';
import type { Stemmer } from '../text/stemmers.ts';
import { pinKey, titleKey } from '../text/terms.ts';
import { splitParts } from '../text/words.ts';
import { typedFilters } from './filters.ts';
import { Matcher } from './matcher.ts';
import { passageClues, visibleItems } from './passage-clues.ts';
import { namingOf, placeClues } from './places.ts';
import { any, best, term } from './queries.ts';
import { LISTING, type Ranking } from './ranking.ts';
import { factorsFor } from './scoring.ts';
import { fullMatch, partialMatch, type Wanted } from './text-score.ts';

/** What a query is read with. */
export interface QueryLanguage {
  /** One for each language that the query may be in, the likeliest first. */
  stemmers: Stemmer[];
  common: Set<string>;
  thesaurus: Thesaurus;
}

export interface Rankings {
  full: Ranking;
  /** The ranking that lets partial matches follow the full ones, if the query has a word to do without. */
  widen(): Ranking | undefined;
}

/** Words times languages: keeps the longest query in the most languages under a cluster's limit of 1,024 clauses. */
const STEMS_PER_QUERY = 40;

function pinsFor(wanted: Wanted, { pins }: Settings): Query[] {
  const key = titleKey(wanted.items.flatMap(wordsOf));
  const urls = pins.filter((pin) => key && titleKey(splitParts(pin.query)) === key).flatMap((pin) => pin.urls);
  return urls.map((url) => term('keys', pinKey(url)));
}

export function defaultRanking(parsed: ParsedQuery, language: QueryLanguage, info: IndexInfo): Rankings {
  const { settings } = info;
  const typed = parsed.groups.flat();
  const demands = toDemands(parsed.groups, language.thesaurus);
  const size = typed.length + parsed.excluded.length + demands.flatMap((demand) => demand.synonyms).length;
  const matcher = new Matcher(language.stemmers.slice(0, Math.max(1, STEMS_PER_QUERY / size)), language.common);
  const items = typed.length === parsed.groups.length ? typed : [];
  const wanted: Wanted = { typed: parsed.typed, demands, items, matcher, weights: settings.weights };
  const { floor } = settings.recency;
  const listing: Ranking = { ...LISTING, filter: typedFilters(parsed, matcher) };
  if (typed.length === 0) return { full: listing, widen: () => undefined };

  const naming = namingOf(wanted);
  const { signs, ...factors } = factorsFor(wanted, naming, info);
  const namedPlaces = naming ? placeClues(naming) : [];
  const pinned = pinsFor(wanted, settings);
  const full: Ranking = {
    ...listing,
    // A page need not have the words by which others link to it.
    text: naming ? best([fullMatch(wanted), naming.link]) : fullMatch(wanted),
    age: { base: floor, fresh: 1 - floor },
    ...factors,
    pinned,
    passageClues: [...namedPlaces, ...passageClues(wanted, false)],
    marked: visibleItems(wanted, false),
    tally: any([...signs, ...pinned]),
  };
  const widen = (): Ranking | undefined => {
    const partial = partialMatch(wanted);
    if (!partial) return undefined;
    const text = best([full.text, partial]);
    return {
      ...full,
      text,
      tally: undefined,
      passageClues: [...namedPlaces, ...passageClues(wanted, true)],
      marked: visibleItems(wanted, true),
    };
  };
  return { full, widen };
}
