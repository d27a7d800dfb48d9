import type { SearchResponse } from '@freshfind/core';
import { expect, test } from 'vitest';
import { createMemory } from './memory.ts';

test('the oldest answer makes room for the hundred and first', () => {
  const memory = createMemory();
  for (let total = 0; total <= 100; total++) memory.keep(`${total}`, { total } as SearchResponse);
  expect(['0', '1', '100'].map((key) => memory.recall(key)?.total)).toEqual([undefined, 1, 100]);
});
