import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../testing/folders.ts';
import { discover } from './discover.ts';

const folderWith = (...paths) => folderOf(Object.fromEntries(paths.map((path) => [path, ''])));
const list = (folder, options = {}) => discover(folder, options).files.map(({ path }) => path);

test('files are sorted by path, without dot files and node_modules', () => {
  const folder = folderWith('b.md', 'a/z.md', 'a.md', 'B.txt', '.git/x.md', '._a.md', 'a/node_modules/x.md');
  expect(list(folder)).toEqual(['B.txt', 'a.md', 'a/z.md', 'b.md']);
});

test("Freshfind's own output is not read, whether it is named or found", () => {
  const folder = folderOf({
    'a.md': '',
    'state/x.md': '',
    'search/manifest.json': '{"generator":"freshfind"}',
    'app/manifest.json': '{"name":"App"}',
  });
  expect(list(folder, { ignore: [join(folder, 'state')] })).toEqual(['a.md', 'app/manifest.json']);
});

test.each([
  [{ exclude: ['drafts'] }, ['a.md', 'blog/b.md', 'c.html']],
  [{ exclude: ['./drafts/'] }, ['a.md', 'blog/b.md', 'blog/drafts/e.md', 'c.html']],
  [{ exclude: ['*.md'] }, ['c.html']],
  [{ exclude: ['/*.md', 'blog\\**'] }, ['c.html', 'drafts/d.md']],
  [{ include: ['blog/*.md'] }, ['blog/b.md']],
  [{ include: ['blog'], exclude: ['**/drafts/**'] }, ['blog/b.md']],
])('%j leaves %j', (options, expected) => {
  expect(list(folderWith('a.md', 'blog/b.md', 'blog/drafts/e.md', 'c.html', 'drafts/d.md'), options)).toEqual(expected);
});

test('links are followed, loops end, and a folder reached twice is read under its own name', () => {
  const folder = folderWith('site/v2/a.md', 'outside/b.md', 'beside.md');
  const link = (path, target) => symlinkSync(join(folder, target), join(folder, path), 'junction');
  link('site/latest', 'site/v2');
  link('site/v2/loop', 'site');
  link('site/up', '.');
  link('site/shared', 'outside');
  link('outside/back', 'site');
  link('site/broken', 'nowhere');
  link('site/itself', 'site/itself');
  expect(list(join(folder, 'site'))).toEqual(['shared/b.md', 'v2/a.md']);
});

test('a missing source is named', () => {
  expect(() => list(join(folderOf(), 'public'))).toThrow(/public does not exist/);
});
