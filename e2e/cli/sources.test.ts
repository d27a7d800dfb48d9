import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runCli, runCliOk } from '../support/cli.ts';
import { createSite, writeFiles } from '../support/site.ts';

const POSTGRESQL_MANUAL = '/usr/share/doc/postgresql-doc-15/html';

const documentsIn = (stdout) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('a site large enough for worker threads', () => {
  const numbers = Array.from({ length: 300 }, (_, n) => String(1000 + n));
  const page = (n) =>
    `<!doctype html><title>Page ${n}</title><p>Number ${n}</p>${'<p>Some <b>more</b> text</p>'.repeat(500)}`;
  const files = Object.fromEntries(numbers.map((n) => [`public/${n}.html`, page(n)]));

  test('gives each page its own text, and what it prints reads back the same', async () => {
    const cwd = createSite(files);
    const stdout = await runCliOk(['extract', 'public', '--base', '/handbook/'], { cwd });
    expect(documentsIn(stdout).map(({ url, title, body }) => [url, title, body.slice(0, 11)])).toEqual(
      numbers.map((n) => [`/handbook/${n}.html`, `Page ${n}`, `Number ${n}`]),
    );
    writeFiles(cwd, { 'docs.jsonl': stdout });
    expect((await runCliOk(['extract', 'docs.jsonl', '--base', '/handbook'], { cwd })) === stdout).toBe(true);
  });

  test('loses no page when a worker dies', async () => {
    const dies =
      "require('node:worker_threads').parentPort?.on('message', () => { throw new Error('Out of memory'); });";
    const cwd = createSite({ ...files, 'dies.cjs': dies });
    const stdout = await runCliOk(['extract', 'public'], { cwd, env: { NODE_OPTIONS: '--require ./dies.cjs' } });
    expect(documentsIn(stdout).map(({ title }) => title)).toEqual(numbers.map((n) => `Page ${n}`));
  });

  test('names every invalid file, whichever thread met it', async () => {
    const invalid = numbers.filter((_, n) => n % 30 === 29).map((n) => `${n}.html`);
    const cwd = createSite({
      ...files,
      ...Object.fromEntries(invalid.map((name) => [`public/${name}`, '<div>'.repeat(3000)])),
    });
    const { code, stdout, stderr } = await runCli(['extract', 'public'], { cwd });
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr.match(/\d+\.html(?=: Elements are nested)/g).toSorted()).toEqual(invalid);
  });
});

test('a date without a zone is the same day west of Greenwich', async () => {
  const cwd = createSite({ 'a.html': '<title>A</title><meta name="date" content="March 1, 2024">' });
  const stdout = await runCliOk(['extract', 'a.html'], { cwd, env: { TZ: 'America/Los_Angeles' } });
  expect(documentsIn(stdout)[0].created).toBe('2024-03-01T00:00:00.000Z');
});

test("Debian's PostgreSQL manual has no navigation in its bodies", async ({ skip }) => {
  skip(!existsSync(POSTGRESQL_MANUAL), 'the package postgresql-doc-15 is not installed');
  const documents = documentsIn(await runCliOk(['extract', POSTGRESQL_MANUAL]));
  expect(documents.length).toBeGreaterThan(1100);
  expect(
    documents.filter(({ body }) => /^(Prev|Up|Home|Next|Table of Contents)$/m.test(body)).map(({ url }) => url),
  ).toEqual([]);
  expect(documents.find(({ url }) => url === '/sql-select.html')).toMatchObject({
    title: 'SELECT',
    body: expect.stringContaining('retrieve rows from a table or view'),
    sections: expect.arrayContaining([expect.objectContaining({ heading: 'WHERE Clause', anchor: 'SQL-WHERE' })]),
  });
});

test('extract and index say which URLs the built site lacks, and go on', async () => {
  const cwd = createSite({
    'content/a.md': '# A',
    'content/b.md': '# B',
    'www/index.html': '<html>',
    'www/a/index.html': '',
  });
  for (const args of [
    ['extract', 'content', '--site', 'www'],
    ['index', 'content', '--dir', 'www/search'],
  ]) {
    expect(await runCli(args, { cwd })).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/1 of 2 URLs are not in the built site www.*\n {2}\/b\/ \(content.b\.md\)/),
    });
  }
});
