/** A query that names a series gets its posts from the newest on. A number or a month in it names one of them. */
import type { Query } from '../plan.ts';
import { wordsOf } from '../query/syntax.ts';
import { nameTerm } from '../text/names.ts';
import { everyWord, titleHasEveryWord } from './boosts.ts';
import { all, any, role, term, unless } from './queries.ts';
import { type Boost, boost, type Ranking } from './ranking.ts';
import type { Wanted } from './text-score.ts';

/** Enough to pass an older page with the same words in its title that is linked to, or has them in a heading too. */
const NEWEST = 3;
/** Makes up for what an old post loses by its age. */
const NAMED_POST = 4;
/** A query that is longer than this is some post's whole title, which the title boosts find. */
const MOST_SERIES_WORDS = 12;

/** `byTitle` is what the older posts keep of their boosts. */
export function seriesRanking(wanted: Wanted, byTitle: Boost[]): Pick<Ranking, 'boosts' | 'exception'> {
  const { items, matcher, weights } = wanted;
  const parts = items.flatMap(wordsOf);
  if (parts.length === 0 || parts.length > MOST_SERIES_WORDS) return { boosts: [] };
  const inTitle = titleHasEveryWord(wanted);
  const namesPost = any(parts.map(({ base }) => term('names', nameTerm('seriesMark', base))));
  const asksForSeries = (member: Query): Query => unless(all([member, inTitle]), [namesPost]);
  return {
    boosts: [
      boost('it is the newest of its series', asksForSeries(role('newestOfSeries')), NEWEST),
      boost('the query names this post of a series', all([namesPost, inTitle]), NAMED_POST),
    ],
    // Their titles are alike, so with nothing else counted they stay in the order of their dates.
    exception: {
      when: asksForSeries(role('olderOfSeries')),
      text: everyWord(wanted, (item) => matcher.anywhere({ ...item, titleOnly: true }, weights)),
      boosts: byTitle,
      pageFactors: ['series', 'boost'],
    },
  };
}
