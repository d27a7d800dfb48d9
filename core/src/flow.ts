/** The default profile's flow: the words as typed, else respelt, else only some of them. */
import type { IndexInfo, PlanResult } from './engine.ts';
import type { Plan } from './plan.ts';
import { type Correction, corrections } from './query/spelling.ts';
import { type ParsedQuery, parseQuery } from './query/syntax.ts';
import type { Vocabulary } from './query/vocabulary.ts';
import { defaultRanking, type QueryLanguage, type Rankings } from './ranking/default-profile.ts';
import type { Ranking } from './ranking/ranking.ts';
import { DEFAULT_PAGE_SIZE } from './request.ts';

export interface Attempt {
  ranking: Ranking;
  plan: Plan;
  result: PlanResult;
  corrected?: string;
  relaxed?: boolean;
}

export interface FlowContext {
  info: IndexInfo;
  language: QueryLanguage;
  vocabulary(): Promise<Vocabulary>;
  run(ranking: Ranking): Promise<Attempt>;
}

type FullAttempt = Attempt & Pick<Rankings, 'widen'>;

/** From this many words on, a query is a question, which few good answers repeat in full. */
const QUESTION_WORDS = 5;

/** A hit that earned a boost, or is pinned, is the sign of a page that the visitor had in mind. */
const isConvincing = ({ result }: Attempt): boolean => result.tally > 0;
const hasHits = ({ result }: Attempt): boolean => result.total > 0;

async function tryFull(parsed: ParsedQuery, { language, info, run }: FlowContext): Promise<FullAttempt> {
  const { full, widen } = defaultRanking(parsed, language, info);
  return { ...(await run(full)), widen };
}

/** Of the nearest spellings that find anything, one that is convincing, or else the commonest. */
async function tryCorrections(versions: Correction[], context: FlowContext): Promise<FullAttempt | undefined> {
  const attempts: FullAttempt[] = [];
  let nearestWithHits = Number.POSITIVE_INFINITY;
  for (const { text, edits } of versions) {
    if (edits >= nearestWithHits + 1) break;
    const attempt = { ...(await tryFull(parseQuery(text, context.info.filterNames), context)), corrected: text };
    if (isConvincing(attempt)) return attempt;
    if (hasHits(attempt)) nearestWithHits = Math.min(nearestWithHits, edits);
    attempts.push(attempt);
  }
  return attempts.find(hasHits) ?? attempts[0];
}

export async function findBest(parsed: ParsedQuery, context: FlowContext): Promise<Attempt> {
  const asTyped = await tryFull(parsed, context);
  const needsSpelling = !hasHits(asTyped) && parsed.groups.length > 0;
  const versions = needsSpelling
    ? corrections(parsed.typed, parsed, await context.vocabulary(), context.language.stemmers)
    : [];
  const full = (await tryCorrections(versions, context)) ?? asTyped;

  const isQuestion = parsed.groups.length >= QUESTION_WORDS && !isConvincing(full);
  const ranking = full.result.total < (isQuestion ? DEFAULT_PAGE_SIZE : 1) ? full.widen() : undefined;
  const wider = ranking && (await context.run(ranking));
  if (wider && wider.result.total > full.result.total) return { ...wider, corrected: full.corrected, relaxed: true };
  return hasHits(full) ? full : asTyped;
}
