import { expect, test } from 'vitest';
import { PageStore } from './page-store.ts';

test('documents past the memory allowance come back from disk as they were, in any order', () => {
  const documents = ['é', '数据', 'c'].map((body) => ({ url: `/${body}`, title: 'T', body, tags: [], sections: [] }));
  const store = new PageStore(100);
  const pages = documents.map((document) => store.keep(document));
  expect(pages.toReversed().map((page) => page.load())).toEqual(documents.toReversed());
  expect(pages.map((page, at) => page.load() === documents[at])).toEqual([false, false, false]);
  store.close();
});
