import { expect, test } from 'vitest';
import { withoutKeystrokes } from './typing.ts';

/** Each step is a query, a search, or the seconds of a pause. */
async function meant(...steps) {
  let at = 0;
  const searches = steps.flatMap((step) => {
    at += typeof step === 'number' ? step * 1000 : 150;
    return typeof step === 'number' ? [] : { at, total: 1, ...(typeof step === 'string' ? { q: step } : step) };
  });
  const queries = [];
  for await (const { q } of withoutKeystrokes(searches)) queries.push(q);
  return queries.sort();
}

test('keeps only the end of a run of keystrokes', async () => {
  expect(await meant('r', 'ra', 'rain', 'rain ', 'rain b', 'rain barrel')).toEqual(['rain barrel']);
});

test('tells apart visitors who type at the same time', async () => {
  expect(await meant('s', 's', 'sl', 'se', 'slu', 'see', 'seed', 'slug')).toEqual(['seed', 'slug']);
});

test('counts a query again for each visitor', async () => {
  expect(await meant('p', 'po', 'pond', 'p', 'po', 'pond', 'pond')).toEqual(['pond', 'pond', 'pond']);
});

test('a pause ends a search', async () => {
  expect(await meant('rain', 30, 'rain barrel')).toEqual(['rain', 'rain barrel']);
});

test('deleting a query does not replace it', async () => {
  expect(await meant('pond', 'pon', 'po', 'p', 'b', 'bee')).toEqual(['bee', 'pond']);
});

test('a typo that was mended at once is no search', async () => {
  expect(await meant('com', { q: 'comsp', total: 0 }, 'comp', 'compost')).toEqual(['compost']);
});

test('a miss that was followed by other words stays', async () => {
  expect(await meant({ q: 'aubergine', total: 0 }, 'a', 'ap', 'apple')).toEqual(['apple', 'aubergine']);
});

test('choosing a filter is no new search', async () => {
  expect(await meant('pond', { q: 'pond', filters: 'tag=water' })).toEqual(['pond']);
});
