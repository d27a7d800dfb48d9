import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderOf, htmlPage, readFiles, readPaths, skipCounts } from '../testing/folders.ts';

const post = '---\ntitle: A\n---\nText';
const built = (folder, ...names) =>
  Object.fromEntries(['index.html', ...names].map((name) => [`${folder}/${name}`, htmlPage(`<p>Of ${name}</p>`)]));

describe.each([
  ['Pelican', { 'pelicanconf.py': "OUTPUT_PATH = 'www/'", 'content/a.md': post }, 'content', 'www'],
  ['Hexo', { '_config.yml': '', 'package.json': '{"hexo":{}}', 'source/_posts/a.md': post }, 'source', 'public'],
  [
    'Sphinx',
    { 'source/conf.py': 'extensions = []', 'source/index.rst': '', 'source/a.md': post },
    'source',
    'build/html',
  ],
  ['mdBook', { 'book.toml': '[book]\nsrc = "text"', 'text/a.md': post }, 'text', 'book'],
])('a project of %s', (name, files, content, output) => {
  test.each(['', content])('is refused with the name of its output, from "%s"', async (from) => {
    await expect(readPaths([join(folderOf(files), from)])).rejects.toThrow(
      new RegExp(`${name} site.*and index \\S*${output}/`),
    );
  });

  test.each(['', content])('is read from its output once that is built, from "%s"', async (from) => {
    const { urls, sources } = await readPaths([join(folderOf({ ...files, ...built(output, 'a.html') }), from)]);
    expect(urls).toEqual(['/', '/a.html']);
    expect(sources[0].path).toContain(output);
  });

  test('is read from its sources if the owner gives their URLs', async () => {
    const { urls, warnings } = await readFiles({ ...files, ...built(output) }, { markdown: { url: '/:slug.html' } });
    expect([urls, warnings]).toEqual([['/a.html'], []]);
  });
});

test('the Markdown of a Next.js project is read with a warning, until there is an export', async () => {
  const files = { 'next.config.mjs': '', 'content/a.mdx': post };
  const { urls, warnings } = await readFiles(files);
  expect([urls, warnings[0].message]).toEqual([['/a/'], expect.stringMatching(/Next\.js.*out\//)]);
  expect((await readFiles({ ...files, ...built('out', 'b.html') })).urls).toEqual(['/', '/b.html']);
});

test('Markdown beside the sources of such a project is not part of it', async () => {
  const folder = folderOf({ 'book.toml': '', 'src/a.md': post, 'notes/b.md': post });
  expect((await readPaths([join(folder, 'notes')])).urls).toEqual(['/b/']);
});

test("Pelican's drafts stay out, and no other site's folder of that name", async () => {
  const output = built('output', 'drafts/a.html');
  const pelican = await readPaths([join(folderOf({ ...output, 'pelicanconf.py': '' }), 'output')]);
  expect([pelican.urls, skipCounts(pelican)]).toEqual([['/'], { draft: 1 }]);
  expect((await readPaths([join(folderOf(output), 'output')])).urls).toEqual(['/', '/drafts/a.html']);
});
