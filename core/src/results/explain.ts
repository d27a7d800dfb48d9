import type { EngineHit, OpenIndex } from '../engine.ts';
import { DAY } from '../period.ts';
import type { Factor, Plan, Query } from '../plan.ts';
import { any } from '../ranking/queries.ts';
import type { Ranking } from '../ranking/ranking.ts';
import { freshness } from '../recency.ts';
import type { Explanation } from '../response.ts';

/** Asks the engine for each piece of the ranking by itself, so that what is shown is what was computed. */
export async function explain(
  index: OpenIndex,
  plan: Plan,
  ranking: Ranking,
  hits: EngineHit[],
): Promise<Explanation[]> {
  const ids = hits.map((hit) => hit.id);
  const scoresOf = async (query: Query, classic?: string): Promise<Map<number, number>> => {
    const result = await index.run({
      ...plan,
      query,
      classic,
      recency: { ...plan.recency, shape: 'none' },
      filter: [{ kind: 'ids', ids }],
      tally: undefined,
      passageClues: [],
      offset: 0,
    });
    return new Map(result.hits.map((hit) => [hit.id, hit.score]));
  };
  const [text, pinned, ...boosted] = await Promise.all([
    scoresOf(ranking.text, ranking.classic),
    scoresOf(any(ranking.pinned)),
    ...ranking.boosts.map((boost) => scoresOf(boost.when)),
  ]);
  return hits.map(({ id, agesFrom = plan.origin, boost = 1 }) => {
    const factorOf = ({ base, fresh }: Factor): number =>
      base + fresh * freshness(plan.recency, (plan.origin - agesFrom) / DAY);
    const boosts = ranking.boosts
      .filter((_, at) => boosted[at]?.has(id))
      .map((earned) => ({ reason: earned.reason, factor: factorOf(earned) }));
    if (ranking.pageBoost && boost !== 1) boosts.push({ reason: "the page's own boost", factor: boost });
    return { text: text.get(id) ?? 0, age: factorOf(ranking.age), boosts, pinned: pinned.has(id) };
  });
}
