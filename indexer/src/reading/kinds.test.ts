import { expect, test } from 'vitest';
import { folderOf, htmlPage, jsonLines } from '../testing/folders.ts';
import { discover } from './discover.ts';
import { detectKind } from './kinds.ts';

const page = htmlPage('<p>Text</p>');
const post = '---\ntitle: A\n---\nText';
const node = JSON.stringify({ uuid: [{ value: 'a' }], type: [{ target_id: 'page' }], title: [{ value: 'A' }] });
const documents = jsonLines({ url: '/a/', title: 'A' });
const many = (name, content) => Object.fromEntries([1, 2, 3].map((n) => [name.replace('N', n), content]));

test.each([
  [
    'a Jekyll project with layouts and its output',
    'markdown',
    {
      '_config.yml': '',
      'index.html': page,
      'a.md': post,
      ...many('_layouts/N.html', page),
      ...many('_site/N.html', page),
    },
  ],
  [
    'a Hugo project with its output and Drupal data',
    'markdown',
    { 'hugo.toml': '', 'content/a.md': post, ...many('public/N.html', page), ...many('data/N.json', node) },
  ],
  ['an unknown generator with its output', 'markdown', { 'src/a.md': post, ...many('dist/N.html', page) }],
  ['notes with one HTML demo', 'markdown', { ...many('N.md', post), 'demo.html': page }],
  ['a lone README', 'markdown', { 'README.md': post, 'package.json': '{}' }],
  [
    'a built site with stray files',
    'html',
    { 'index.html': page, 'README.md': post, 'docs.jsonl': documents, ...many('api/N.json', node) },
  ],
  [
    'a built site with a Markdown copy of each page',
    'html',
    { 'index.html': page, 'index.md': post, ...many('N.html', page), ...many('N.md', post) },
  ],
  ['built pages without a home page', 'html', { ...many('N.html', page), 'README.md': post, 'data.json': '[]' }],
  ['pages that are bare fragments', 'html', many('N.html', '<h1>A</h1>')],
  [
    'a Drupal export with HTML bodies and a README',
    'drupal',
    { 'node.1.json': node, ...many('bodies/N.html', '<p>Text</p>'), 'README.md': post },
  ],
  ['JSON Lines with a README', 'jsonl', { 'docs.jsonl': documents, 'README.md': post }],
  ['JSON Lines under another name', 'jsonl', { 'docs.txt': documents }],
  ['JSON Lines saved as .json', 'jsonl', { 'docs.json': documents + documents }],
  ['pictures', undefined, many('N.png', 'x')],
])('%s: %s', async (_, kind, files) => {
  expect(await detectKind(discover(folderOf(files), {}))).toBe(kind);
});
