import { expect, it } from 'vitest';
import { read } from './testing/read.ts';
import { page } from './testing/sites.ts';

const SITES = {
  Jekyll: ['_config.yml', ''],
  Hugo: ['hugo.toml', 'content/'],
  Zola: ['zola.toml', 'content/'],
  Docusaurus: ['docusaurus.config.js', 'docs/'],
  Eleventy: ['.eleventy.js', ''],
  MkDocs: ['mkdocs.yml', 'docs/'],
  plain: ['notes.txt', ''],
};

async function readEach(matter) {
  const results = [];
  for (const [name, [config, folder]] of Object.entries(SITES)) {
    const { pages, warnings } = await read({
      [config]: '',
      [`${folder}a.md`]: page(matter),
      [`${folder}b.md`]: page(),
    });
    results.push({ name, isOut: pages.length === 1, isWarned: warnings.length > 0 });
  }
  return results;
}

it.each([
  ['status: Draft', [], ['plain']],
  ['draft: true', ['Hugo', 'Zola', 'Docusaurus', 'Eleventy', 'plain'], ['Jekyll', 'MkDocs']],
  ['published: false', ['Jekyll', 'Hugo', 'Eleventy', 'plain'], ['Zola', 'Docusaurus', 'MkDocs']],
  ['params: { searchHidden: true }', Object.keys(SITES), []],
  ['search: false', Object.keys(SITES), []],
])('%s keeps a page out under %j, and is a warning under %j', async (matter, out, warned) => {
  const results = await readEach(matter);
  expect(results.filter(({ isOut }) => isOut).map(({ name }) => name)).toEqual(out);
  expect(results.filter(({ isWarned }) => isWarned).map(({ name }) => name)).toEqual(warned);
});

it("keeps out a draft of Material's blog, and one of Pelican", async () => {
  const blog = { 'mkdocs.yml': 'plugins: [blog]', 'docs/blog/posts/a.md': page('draft: true'), 'docs/b.md': page() };
  const pelican = { 'pelicanconf.py': '', 'content/a.md': page('status: draft'), 'content/b.md': page() };
  expect([(await read(blog)).skipped, (await read(pelican)).skipped]).toEqual([{ draft: 1 }, { draft: 1 }]);
});
