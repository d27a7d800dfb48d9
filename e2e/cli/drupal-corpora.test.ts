import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runCli } from '../support/cli.ts';
import { corpus, corpusFile } from '../support/corpora.ts';
import { createSite } from '../support/site.ts';

// The expected counts and samples quote other people's sites, so they are read from the corpora's own description.
const descriptionFile = corpusFile('DRUPAL.md');
const description = descriptionFile ? readFileSync(descriptionFile, 'utf8') : '';

function tableUnder(heading: string): Record<string, string>[] {
  const section = description.split(`## ${heading}\n`)[1]?.split('\n## ')[0] ?? '';
  const lines = section.split('\n').filter((line) => line.startsWith('| '));
  const [names, ...rows] = lines.map((line) => line.slice(2, -2).split(' | '));
  return rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [names[at], cell])));
}

const quoted = (cell: string) => /`([^`]+)`/.exec(cell)?.[1];

async function extract(folder: string, config = {}) {
  const cwd = createSite({ 'freshfind.config.json': JSON.stringify(config) });
  const { code, stdout, stderr } = await runCli(['extract', folder], { cwd });
  expect(code, stderr).toBe(0);
  const documents = stdout.trim().split('\n');
  return { documents: documents.map((line) => JSON.parse(line)), stderr };
}

function timesWarned(stderr: string, phrase: string) {
  const line = stderr.split('\n').find((it) => it.includes(phrase));
  return line ? Number(/\((\d+) times\)/.exec(line)?.[1] ?? 1) : 0;
}

function expectSample(documents, sample: Record<string, string>) {
  const [start, lang] = sample.node.split(' ');
  const alias = quoted(sample.url);
  const prefix = lang && lang !== 'en' ? `/${lang}` : '';
  const found = documents.find(({ url }) => (alias ? url === prefix + alias : url.startsWith(`/by-uuid/${start}`)));
  if (sample.node.includes('unpublished')) {
    expect(documents.map(({ title }) => title)).not.toContain(sample.title);
    return;
  }
  expect(found?.title, sample.node).toBe(sample.title);
  expect(found.body.replaceAll('\n', ' ')).toContain(quoted(sample['phrase, and where it sits']));

  const written = sample.created.replace(/ - (.*)([ap]m)/, ' $1 $2 UTC');
  expect(found.created).toBe(written === 'absent' ? undefined : new Date(written).toISOString());

  const fields = sample.tags.split('; ').filter((field) => !/^none$|unresolved$/.test(field));
  const tags = fields.flatMap((field) => field.replace(/^`.*`: /, '').split(', '));
  expect(found.tags.toSorted()).toEqual(tags.sort());
}

describe.skipIf(!descriptionFile)('real Drupal exports', () => {
  const archives = tableUnder('Sources and counts');
  const samples = tableUnder('Sample nodes');

  it('are all listed, each with samples', () => {
    expect(archives).toHaveLength(17);
    expect(new Set(samples.map(({ archive }) => archive))).toEqual(new Set(archives.map(({ archive }) => archive)));
  });

  it.each(archives)('$archive gives every published node, or counts it in a warning', async (row) => {
    const count = (name: string) => Number.parseInt(row[name], 10) || 0;
    const folder = corpus(`drupal-${row.archive}`);
    const { documents, stderr } = await extract(folder);
    const withoutUrl = timesWarned(stderr, 'has no URL');
    const accountedFor = documents.length + withoutUrl + timesWarned(stderr, 'share a URL');
    const unpublished = Number(/unpublished \((\d+)\)/.exec(stderr)?.[1] ?? 0);

    // The table does not say how many of the translations are published.
    expect(accountedFor + unpublished).toBe(count('published') + count('unpublished') + count('translations'));
    expect(accountedFor).toBeGreaterThanOrEqual(count('published'));
    expect(unpublished).toBeGreaterThanOrEqual(count('unpublished'));
    expect(withoutUrl).toBeLessThanOrEqual(count('no alias'));

    const all = withoutUrl ? (await extract(folder, { drupal: { url: '/by-uuid/:uuid' } })).documents : documents;
    expect(all).toHaveLength(documents.length + withoutUrl);
    for (const sample of samples.filter(({ archive }) => archive === row.archive)) expectSample(all, sample);
  });

  it('do not give the text of an unpublished paragraph', async () => {
    const [, archive, phrase, url] = /Must NOT be found: in (\S+), `(.+?)`.*`(.+?)`/.exec(description);
    const { documents } = await extract(corpus(`drupal-${archive}`));
    expect(documents.map((document) => document.url)).toContain(url);
    expect(JSON.stringify(documents)).not.toContain(phrase);
  });
});
