import { InvalidArgumentError } from 'commander';
import type { KindScore } from './score.ts';

export interface Minimum {
  /** Every kind, if absent. */
  kind?: string;
  measure: 'mrr' | 'ndcg';
  value: number;
}

export const MEASURE_NAMES = { mrr: 'MRR@10', ndcg: 'nDCG@10' };

/** Reads `0.9`, `title=0.99`, `ndcg=0.8` or `question.ndcg=0.4`. */
export function parseMinimum(text: string): Minimum {
  const [, kind, measure = 'mrr', number] = /^(?:(.*?)(?:(?:^|\.)(mrr|ndcg))?=)?(\d*\.?\d+)$/.exec(text) ?? [];
  const value = Number(number);
  if (!(value <= 1))
    throw new InvalidArgumentError('Give a score from 0 to 1, as in 0.9, title=0.99 or question.ndcg=0.4.');
  return { kind: kind || undefined, measure: measure as Minimum['measure'], value };
}

/** A sentence for each score that is below its minimum. */
export function shortfalls(scores: KindScore[], minimums: Minimum[]): string[] {
  return minimums.flatMap(({ kind, measure, value }) =>
    scores
      .filter((score) => (kind ?? score.kind) === score.kind && score[measure] < value)
      .map(
        (score) =>
          `${score.kind}: ${MEASURE_NAMES[measure]} is ${score[measure].toFixed(4)}, below the minimum of ${value}.`,
      ),
  );
}
