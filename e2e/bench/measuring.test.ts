import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generateSite } from './generate.ts';
import { median, percentile, sideBySide, spread } from './statistics.ts';
import { tableLine } from './table.ts';

const generatedText = (pages) => readFileSync(join(generateSite(pages), 'pages-0.jsonl'), 'utf8');

test('percentiles are taken by rank, in numeric order', () => {
  const values = Array.from({ length: 100 }, (_, at) => 100 - at);
  expect([percentile(values, 95), median([9, 100, 10])]).toEqual([95, 10]);
});

test('a sample is drawn from the whole list', () => {
  expect(spread([...'aabbcc'], 3)).toEqual([...'abc']);
  expect(spread([...'ab'], 3)).toEqual([...'ab']);
});

test('the sides take turns to go first', async () => {
  const order = [];
  const side = (name) => async (input) => order.push(`${name} ${input}`);
  await sideBySide([1, 2], side('ours'), side('theirs'));
  expect(order).toEqual(['ours 1', 'theirs 1', 'theirs 2', 'ours 2']);
});

test('a ratio that only rounds to its target has missed it', () => {
  const line = tableLine('site', { what: 'Index', unit: 'ms', ours: 1004, peer: 'Peer', theirs: 1000, target: 1 });
  expect(line).toBe('| Index | site | 1 s | Peer: 1 s | 1.00 | 1.00 | missed |');
});

test('a larger generated site starts with the pages of a smaller one', () => {
  expect(generatedText(20).startsWith(generatedText(10))).toBe(true);
});

test("generated words follow Zipf's law", () => {
  const counts = new Map();
  for (const line of generatedText(200).trim().split('\n')) {
    for (const word of JSON.parse(line).body.match(/\w+/g)) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const byRank = [...counts.values()].sort((a, b) => b - a);
  expect(Math.log10(byRank[9] / byRank[99])).toBeCloseTo(1, 0);
});
