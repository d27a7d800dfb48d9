import type { Explanation, Hit, SearchResponse, Segment } from '@freshfind/core';
import { counted } from './format.ts';
import { type Piece, print } from './output.ts';

function marked(segments: Segment[], style?: 'bold'): Piece[] {
  return segments.map(({ text, match }) =>
    match ? { text, style: ['bold', 'yellow'] } : style ? { text, style } : text,
  );
}

function describeScore(score: number, { text, age, boosts, pinned }: Explanation): string {
  const factors = [{ reason: 'text', factor: text }, { reason: 'age', factor: age }, ...boosts];
  const product = factors.map(({ reason, factor }) => `${reason} ${factor.toFixed(3)}`).join(' × ');
  return pinned ? `pinned; otherwise ${product}` : `score ${score.toFixed(3)} = ${product}`;
}

function printHit(hit: Hit, rank: number): void {
  const number = `${rank}. `;
  const indent = ' '.repeat(number.length);
  const heading = hit.section && hit.sections?.[0] ? [' · ', ...marked(hit.sections[0].highlight)] : [];
  const details = [hit.created?.slice(0, 10), hit.tags.join(', ')].filter(Boolean);
  const trail = (hit.breadcrumb ?? []).map((name): Piece => ({ text: `${name} › `, style: 'dim' }));
  print(number, ...trail, ...marked(hit.highlight.title, 'bold'));
  print(
    indent,
    { text: hit.section?.url ?? hit.url, style: 'cyan' },
    ...heading,
    ...details.map((detail) => ` · ${detail}`),
  );
  if (hit.highlight.excerpt.length > 0) print(indent, ...marked(hit.highlight.excerpt));
  for (const { url, highlight } of hit.sections?.slice(hit.section ? 1 : 0) ?? []) {
    print(indent, { text: url, style: 'cyan' }, ' · ', ...marked(highlight));
  }
  if (hit.explanation) print(indent, { text: describeScore(hit.score, hit.explanation), style: 'dim' });
  print();
}

/** `skipped` is the number of hits on earlier pages. */
export function printResults({ hits, total, corrected, relaxed }: SearchResponse, skipped: number): void {
  if (corrected) print(`Showing results for "${corrected}"`);
  if (relaxed) print('Including pages that have only some of the words');
  if (corrected || relaxed) print();
  for (const [position, hit] of hits.entries()) printHit(hit, skipped + position + 1);
  if (total === 0) print('No results');
  else if (hits.length === total) print(counted(total, 'result'));
  else if (hits.length === 0) print(`${counted(total, 'result')}, none on this page`);
  else print(`${skipped + 1} to ${skipped + hits.length} of ${counted(total, 'result')}`);
}
