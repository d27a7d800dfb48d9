import { expect, test } from 'vitest';
import { createClient, defineElement } from './index.ts';

test('on a server the entry loads, defines nothing, and makes a client that waits to be used', async () => {
  expect(defineElement).not.toThrow();
  expect(() => createClient({ endpoint: '/search', index: '/freshfind/' })).not.toThrow();
  await expect(createClient({}).search({ q: 'fox' })).rejects.toMatchObject({ name: 'ClientError', code: 'no_index' });
});
