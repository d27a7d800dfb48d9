import type { Field, Plan } from '@freshfind/core';
import { isStemField } from './format.ts';
import { NO_POSTINGS, type Postings, positionsIn } from './postings.ts';
import { compile, type Scope } from './scorer.ts';

/** A term's postings within one page, with passages in the place of pages. Passages count from 1. */
function byPassage(postings: Postings, field: Field, page: number, spans: number[]): Postings {
  const positions = positionsIn(postings, page);
  if (positions.length === 0) return NO_POSTINGS;
  if (!isStemField(field)) return { pages: positions, offsets: [0, 1], positions };
  const split: Postings = { pages: [], offsets: [], positions };
  let [passage, end] = [0, spans[0] ?? 0];
  positions.forEach((position, index) => {
    while (position >= end && passage < spans.length) end += spans[++passage] ?? 0;
    if (split.pages.at(-1) === passage) return;
    split.pages.push(passage);
    split.offsets.push(index);
  });
  split.offsets.push(positions.length);
  return split;
}

/** The number of the passage that fits the clues best, or 0, the summary, if none fits at all. It reads no text. */
export function bestPassage(clues: Plan['passageClues'], page: number, spans: number[], scope: Scope): number {
  const known = new Map<Postings, Postings>();
  const within = (field: Field, postings: Postings): Postings => {
    const split = known.get(postings) ?? byPassage(postings, field, page, spans);
    known.set(postings, split);
    return split;
  };
  const score = compile(
    { kind: 'any', queries: clues.map((clue) => ({ kind: 'constant', ...clue })) },
    {
      ...scope,
      similarity: () => () => 0,
      terms: {
        get: (field, term) => within(field, scope.terms.get(field, term)),
        startingWith: (field, prefix) => scope.terms.startingWith(field, prefix).map((each) => within(field, each)),
      },
    },
  );
  let best = { passage: 0, score: 0 };
  for (let passage = 1; passage < spans.length; passage++) {
    const candidate = { passage, score: score(passage) };
    if (candidate.score > best.score) best = candidate;
  }
  return best.passage;
}
