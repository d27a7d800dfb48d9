import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, edition, liveEdition } from '../publishing/editions.ts';
import { runCli, runCliOk, spawnCli } from '../support/cli.ts';
import { createSite, jsonLines } from '../support/site.ts';

const HOSTILE = '\x1b]0;owned\x07\x9b2J\u202e';
const pages = [
  {
    url: '/otter/',
    title: 'Otter',
    body: 'A river animal.',
    created: '2020-01-01',
    tags: ['fur', 'swims'],
    type: 'note',
  },
  { url: '/trout/', title: 'Trout', body: 'A river fish.', created: '2024-06-01', tags: ['swims'], boost: 2 },
  { url: '/aal/', title: 'Aal', body: 'Ein Fisch im river.', created: '2022-01-01', lang: 'de' },
  { url: '/odd/', title: `Odd ${HOSTILE}`, body: `Strange ${HOSTILE} text`, tags: [`tag${HOSTILE}`] },
];
const controlsIn = (text) => text.match(/[^\P{Cc}\n]|\u202e/gu) ?? [];

describe('usage', () => {
  test.each(['index', 'search', 'extract', 'status', 'rollback'])('%s --help gives an example', async (command) => {
    expect(await runCliOk([command, '--help'])).toMatch(new RegExp(`Examples?:\n  freshfind ${command} `));
  });

  test.each([
    [['idnex'], 2, 'Did you mean index?'],
    [['index'], 2, 'No source is given'],
    [['index', 'x', '--dri', 'y'], 2, 'Did you mean --dir?'],
    [['index', 'x', '--dir', ''], 2, 'cannot be empty'],
    [['index', 'x', '--index', 'blog'], 2, 'has no address'],
    [['index', 'x', '--config', 'none.json'], 2, 'none.json does not exist'],
    [['search'], 2, 'nothing to search for'],
    [['search', 'x', '--size', 'many'], 2, '"size" must be a whole number'],
    [['search', 'x', '--now', 'soon'], 2, 'Give a date'],
    [['index', 'missing'], 1, 'missing'],
    [['search', 'x'], 1, 'Run "freshfind index"'],
    [['status'], 1, 'has no index'],
    [['rollback'], 1, 'no earlier publish'],
  ])('%j exits with %i and one message, and writes nothing', async (args, code, message) => {
    const cwd = createSite();
    const result = await runCli(args, { cwd });
    expect(result).toMatchObject({ code, stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
    expect(existsSync(join(cwd, '.freshfind'))).toBe(false);
  });
});

describe('search', () => {
  const cwd = createSite({ 'site.jsonl': jsonLines(pages) });
  const search = (...args) => runCliOk(['search', '--now', '2024-12-30', ...args], { cwd });
  beforeAll(() => runCliOk(['index', 'site.jsonl'], { cwd }));

  test('a hit shows its title, URL, date, tags and excerpt', async () => {
    expect(await search('river', 'animal')).toBe(
      '1. Otter\n   /otter/ · 2020-01-01 · fur, swims\n   A river animal.\n\n1 result\n',
    );
  });

  test.each([
    [['--tag', 'swims', '--tag', 'fur'], ['/otter/']],
    [['--type', 'note'], ['/otter/']],
    [['--lang', 'de'], ['/aal/']],
    [['--from', '2021', '--to', '2023'], ['/aal/']],
    [['--sort', 'oldest', '--size', '1', '--page', '3'], ['/trout/']],
  ])('%j reaches the engine', async (flags, urls) => {
    expect(JSON.parse(await search('river', '--json', ...flags)).hits.map(({ url }) => url)).toEqual(urls);
  });

  test('--explain gives the factors of each score, at the time of --now', async () => {
    const output = await search('river', '--explain');
    expect(output).toMatch(/A river fish\.\n {3}score [\d.]+ = text [\d.]+ × age 1\.000 × .* 2\.000\n/);
    expect(output).toMatch(/A river animal\.\n {3}score [\d.]+ = text [\d.]+ × age 0\.750\n/);
  });

  test('text from a page, a file name or an argument cannot control the terminal', async () => {
    const outputs = [
      await search('strange'),
      await search('strange', '--json'),
      await runCliOk(['extract', 'site.jsonl'], { cwd }),
      (await runCli(['index', `missing${HOSTILE}`], { cwd })).stderr,
      (await runCli(['index', `--odd${HOSTILE}`], { cwd })).stderr,
    ];
    for (const output of outputs) expect([output.includes('owned'), controlsIn(output)]).toEqual([true, []]);
  });
});

describe('output', () => {
  test('index puts its result on stdout, and its progress and summary on stderr', async () => {
    const { stdout, stderr } = await runCli(['index', '--json', '--force'], { cwd: createProject({}) });
    expect(JSON.parse(stdout)).toMatchObject({ documents: 10, targets: [{ kind: 'folder', changed: true }] });
    expect(stderr).toMatch(
      /Read 10 documents from site\.jsonl \(jsonl\)\n\S+ holds \d+ files\nDone in [\d.]+ s, with no warnings\n$/,
    );
  });

  test('extract prints documents that read back the same, and writes no file', async () => {
    const cwd = createSite({ 'site.jsonl': jsonLines(pages) });
    const first = await runCliOk(['extract', 'site.jsonl'], { cwd });
    expect(await runCliOk(['extract', 'again.jsonl'], { cwd: createSite({ 'again.jsonl': first }) })).toBe(first);
    expect([first.split('\n').length, existsSync(join(cwd, '.freshfind'))]).toEqual([5, false]);
  });

  test('extract stops quietly when its reader goes', async () => {
    const cli = spawnCli(['extract', 'site.jsonl'], {
      cwd: createSite({ 'site.jsonl': jsonLines(edition('a', 5000)) }),
    });
    cli.child.stdout.once('data', () => cli.child.stdout.destroy());
    expect(await cli.exited).toMatchObject({ code: 0, stderr: expect.not.stringContaining('EPIPE') });
  });

  test('index finishes even if nobody reads its output', async () => {
    const cwd = createProject({ dir: 'out' });
    const { child, exited } = spawnCli(['index'], { cwd });
    child.stdout.destroy();
    child.stderr.destroy();
    expect([(await exited).code, await liveEdition({ dir: join(cwd, 'out') })]).toEqual([0, 'first']);
  });
});

describe('config', () => {
  const source = { 'site.jsonl': jsonLines(edition('first')) };

  test.each([
    ['freshfind.config.json', Buffer.from('\ufeff{ "sources": ["site.jsonl"], "base": "/docs" }\r\n', 'utf16le')],
    ['freshfind.config.js', "export default { sources: ['site.jsonl'], base: '/docs' };"],
    ['freshfind.config.js', "module.exports = { sources: ['site.jsonl'], base: '/docs' };"],
    [
      'freshfind.config.ts',
      `import { defineConfig } from 'freshfind';
       const base: string = '/docs';
       export default defineConfig({ sources: ['site.jsonl'], base });`,
    ],
  ])('%s is found in the working folder', async (name, content) => {
    expect(await runCliOk(['extract'], { cwd: createSite({ ...source, [name]: content }) })).toContain(
      '"/docs/page-0/"',
    );
  });

  test('paths in a config are relative to it, and flags win over it', async () => {
    const project = createProject({ dir: 'out', base: '/docs' });
    const config = ['--config', join(project, 'freshfind.config.json')];
    await runCliOk(['index', '--base', '/manual', ...config]);
    expect(await runCliOk(['search', 'walrus', '--dir', 'out'], { cwd: project })).toContain('/manual/page-0/');
  });

  test.each([
    [{ 'freshfind.config.json': '{\n  "keep": 1,\n}' }, /freshfind\.config\.json.*line 3/],
    [{ 'freshfind.config.ts': 'throw new Error("Not today")' }, /freshfind\.config\.ts: Not today/],
    [{ 'freshfind.config.json': '{}', 'freshfind.config.js': '' }, /Keep one/],
    [{ 'freshfind.config.json': '{ "synonym": [] }' }, /nearest is "synonyms"/],
  ])('%j is refused with its cause', async (files, message) => {
    const result = await runCli(['extract', 'site.jsonl'], { cwd: createSite({ ...source, ...files }) });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });

  test('a pinned URL that no page has is a warning', async () => {
    const cwd = createProject({ pins: [{ query: 'walrus', urls: ['/page-1/', '/gone/'] }] });
    const { code, stderr } = await runCli(['index'], { cwd });
    expect([code, stderr.match(/\S+ \(pinned to "walrus"\)/g)]).toEqual([0, ['/gone/ (pinned to "walrus")']]);
  });
});
