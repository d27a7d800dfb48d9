import { existsSync, readFileSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { openIndex } from '../../indexer/src/index.ts';
import { createProject, edition, filesIn, liveEdition, snapshot, writeEdition } from '../publishing/editions.ts';
import { runCli, runCliOk } from '../support/cli.ts';
import { createSite, jsonLines, repoRoot, writeFiles } from '../support/site.ts';

async function published(config = {}) {
  const cwd = createProject({ dir: 'out', ...config });
  const dir = join(cwd, 'out');
  const run = (...args) => runCli(args, { cwd });
  const publish = (name, pages?) => {
    writeEdition(cwd, name, pages);
    return runCliOk(['index'], { cwd });
  };
  await publish('first');
  return { cwd, dir, run, publish };
}

const readManifest = (dir) => JSON.parse(readFileSync(join(dir, 'manifest.json'), 'utf8'));
const dataFiles = (dir) => filesIn(join(dir, 'data')).map((name) => join(dir, 'data', name));
const builtWidget = () => readFileSync(join(repoRoot, 'dist', 'widget', 'widget.js'), 'utf8');

describe('publishing to a folder', () => {
  test('the folder holds the index and the box, and nothing of a replaced edition', async () => {
    const { dir, publish } = await published();
    await publish('second');
    expect(await liveEdition({ dir })).toBe('second');
    expect(readFileSync(join(dir, 'widget.js'), 'utf8')).toBe(builtWidget());
    const stored = dataFiles(dir).map((path) => String(gunzipSync(readFileSync(path))));
    expect(stored.join()).toContain('second');
    expect(stored.join()).not.toContain('first edition');
  });

  test('nothing is written when nothing changed', async () => {
    const { cwd, run } = await published();
    const before = snapshot(cwd);
    expect((await run('index')).stdout).toContain('Nothing changed');
    expect(snapshot(cwd)).toEqual(before);
  });

  test('an outdated box is replaced even when no page changed', async () => {
    const { dir, run } = await published();
    writeFiles(dir, { 'widget.js': '// an older <freshfind-search>' });
    await run('index');
    expect(readFileSync(join(dir, 'widget.js'), 'utf8')).toBe(builtWidget());
  });

  test("the assets of the box before stay, older ones go, and the site's own are left alone", async () => {
    const { dir, run } = await published();
    const current = filesIn(join(dir, 'assets'));
    const others = () => filesIn(join(dir, 'assets')).filter((name) => !current.includes(name));
    const upgradeFrom = async (hash) => {
      writeFiles(dir, {
        'widget.js': `// <freshfind-search>\nnew Worker("assets/worker-${hash}.js")`,
        [`assets/worker-${hash}.js`]: `import("./de-${hash}.js"); import("./both-shared00.js")`,
        [`assets/de-${hash}.js`]: '',
        [`assets/licenses-${hash}.txt`]: '',
      });
      await run('index');
    };
    writeFiles(dir, { 'assets/both-shared00.js': '', 'assets/site-12345678.js': '' });
    await upgradeFrom('aaaaaaaa');
    await upgradeFrom('bbbbbbbb');
    await run('index');
    expect(others()).toEqual([
      'both-shared00.js',
      'de-bbbbbbbb.js',
      'freshfind-retired.txt',
      'licenses-bbbbbbbb.txt',
      'site-12345678.js',
      'worker-bbbbbbbb.js',
    ]);
  });

  test('the summary says how many files there are to deploy', async () => {
    const { dir, run } = await published();
    expect((await run('index')).stderr).toContain(`out holds ${filesIn(dir).length} files`);
  });

  test('a change of settings alone is published', async () => {
    const { run } = await published();
    expect((await run('index', '--profile', 'classic')).stdout).toContain('Published 10 documents');
  });

  test('files that a change does not touch are not written again', async () => {
    const { cwd, dir, run } = await published();
    const before = snapshot(join(dir, 'data'));
    writeFiles(cwd, { 'site.jsonl': jsonLines(edition('first').with(3, { ...edition('first')[3], type: 'news' })) });
    await run('index');
    const shared = Object.entries(snapshot(join(dir, 'data'))).filter(([name]) => name !== '.' && name in before);
    expect(shared.length).toBeGreaterThan(0);
    expect(before).toMatchObject(Object.fromEntries(shared));
  });

  test('a folder that CI makes anew gets the same bytes from the state folder', async () => {
    const { dir, run } = await published();
    const [manifest, files] = [readManifest(dir), filesIn(dir)];
    rmSync(dir, { recursive: true });
    await run('index');
    expect([readManifest(dir), filesIn(dir)]).toEqual([manifest, files]);
  });

  test("a reader that holds the last deploy's manifest moves to the new one whole", async () => {
    const { dir, publish } = await published();
    const reader = await openIndex({ dir });
    await reader.search({ q: '' });
    await publish('second');
    const { hits } = await reader.search({ q: 'walrus' });
    expect(hits.map(({ title }) => title.split(' ')[0])).toEqual(Array(10).fill('second'));
  });

  test.each([
    ['a missing data file', (dir) => rmSync(dataFiles(dir)[0])],
    ['truncated data files', (dir) => dataFiles(dir).map((path) => truncateSync(path, statSync(path).size - 1))],
    ['a truncated manifest', (dir) => truncateSync(join(dir, 'manifest.json'), 30)],
  ])('status reports %s, and the next run mends it', async (_, damage) => {
    const { dir, run, publish } = await published();
    damage(dir);
    expect(await run('status')).toMatchObject({ code: 1, stderr: expect.stringContaining('damaged') });
    await publish('first');
    expect((await run('status')).code).toBe(0);
    await publish('second');
    await run('rollback');
    expect(await liveEdition({ dir })).toBe('first');
  });

  test('a state folder that cannot be written costs only the history', async () => {
    const cwd = createProject({ dir: 'out', stateDir: 'site.jsonl/state' });
    expect(await runCli(['index'], { cwd })).toMatchObject({ code: 0, stderr: expect.stringContaining('history') });
    expect(await liveEdition({ dir: join(cwd, 'out') })).toBe('first');
  });
});

describe('guards', () => {
  test('a loss of over 30% is refused unless forced, and one of 30% is not', async () => {
    const { cwd, dir, run, publish } = await published();
    writeEdition(cwd, 'second', 6);
    expect(await run('index')).toMatchObject({ code: 1, stderr: expect.stringMatching(/from 10 to 6 .*--force/) });
    expect(await liveEdition({ dir })).toBe('first');
    await publish('second', 7);
    writeEdition(cwd, 'third', 1);
    await run('index', '--force');
    expect(await liveEdition({ dir }, 1)).toBe('third');
  });

  test('without the folder, the guard compares with the state folder, and warns if that is gone too', async () => {
    const { cwd, dir, run } = await published();
    rmSync(dir, { recursive: true });
    writeEdition(cwd, 'second', 2);
    expect((await run('index')).code).toBe(1);
    rmSync(join(cwd, '.freshfind'), { recursive: true });
    expect(await run('index')).toMatchObject({ code: 0, stderr: expect.stringContaining('no earlier publish') });
  });

  test('a dry run lists the changes with no state, and writes nothing', async () => {
    const { cwd, run } = await published();
    const [, changed, ...rest] = edition('first');
    writeFiles(cwd, {
      'site.jsonl': jsonLines([{ ...changed, body: 'New' }, ...rest, { url: '/new/', title: 'New' }]),
    });
    rmSync(join(cwd, '.freshfind'), { recursive: true });
    const before = snapshot(cwd);
    expect((await run('index', '--dry-run')).stdout).toBe(
      '+ /new/\n~ /page-1/\n- /page-0/\nWould publish 10 documents to out: 1 added, 1 changed, 1 removed\n',
    );
    expect(snapshot(cwd)).toEqual(before);
  });

  test('a dry run fails where the publish would be refused', async () => {
    const { cwd, run } = await published();
    writeEdition(cwd, 'first', 2);
    expect(await run('index', '--dry-run')).toMatchObject({ code: 1, stdout: expect.stringContaining('8 removed') });
  });

  test.each([
    [{ 'index.html': '<h1>Home</h1>' }],
    [{ 'manifest.json': '{ "name": "A web app" }' }],
    [{ 'data/prices.csv': '1,2' }],
    [{ 'assets/logo.svg': '<svg/>' }],
    [{ 'widget.js': 'showWeather()' }],
  ])('a folder that holds %j is refused, even with --force', async (files) => {
    const dir = createSite(files);
    const before = snapshot(dir);
    const result = await runCli(['index', '--force'], { cwd: createProject({ dir }) });
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('is not a Freshfind index') });
    expect(snapshot(dir)).toEqual(before);
  });

  test('files that somebody adds to an index folder survive a publish', async () => {
    const { dir, publish } = await published();
    writeFiles(dir, { _headers: 'a', 'data/notes.txt': 'b', 'assets/theme.css': 'c' });
    await publish('second');
    expect(filesIn(dir)).toEqual(
      expect.arrayContaining(['_headers', join('data', 'notes.txt'), join('assets', 'theme.css')]),
    );
  });

  test('a state folder inside the index folder is refused', async () => {
    const result = await runCli(['index', '--dir', '.freshfind'], { cwd: createProject({}) });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('must not be deployed') });
  });

  test('an index of a newer format is refused by every command', async () => {
    const { dir, run } = await published();
    writeFiles(dir, { 'manifest.json': JSON.stringify({ ...readManifest(dir), format: 99 }) });
    for (const args of [['index', '--force'], ['status'], ['rollback'], ['search', 'walrus']]) {
      expect(await run(...args)).toMatchObject({ code: 1, stderr: expect.stringContaining('Upgrade Freshfind') });
    }
  });
});

describe('history', () => {
  test('rollback goes back one publish at a time, as far as "keep" allows', async () => {
    const { dir, run, publish } = await published({ keep: 2 });
    for (const name of ['second', 'third', 'fourth']) await publish(name);
    expect(JSON.parse((await run('status', '--json')).stdout).targets).toMatchObject([
      { kind: 'folder', live: { documents: 10 }, history: [{ documents: 10 }, { documents: 10 }] },
    ]);
    for (const name of ['third', 'second']) {
      await run('rollback');
      expect(await liveEdition({ dir })).toBe(name);
    }
    expect(await run('rollback')).toMatchObject({ code: 1, stderr: expect.stringContaining('no earlier publish') });
    expect(await liveEdition({ dir })).toBe('second');
  });

  test('a publish that was rolled back is never returned to', async () => {
    const { dir, run, publish } = await published();
    await publish('broken');
    await run('rollback');
    await publish('third');
    await run('rollback');
    expect(await liveEdition({ dir })).toBe('first');
  });

  test('a damaged history is refused, and the live index stays', async () => {
    const { cwd, dir, run, publish } = await published();
    const { catalog } = readManifest(dir);
    await publish('second');
    rmSync(
      join(
        cwd,
        filesIn(cwd).find((name) => name.endsWith(`${catalog}.bin`)),
      ),
    );
    expect(await run('rollback')).toMatchObject({ code: 1, stderr: expect.stringContaining('damaged') });
    expect(await liveEdition({ dir })).toBe('second');
  });
});

describe('--widget', () => {
  test("writes the box's files alone", async () => {
    const cwd = createSite();
    await runCliOk(['index', '--widget', 'box'], { cwd });
    expect(filesIn(join(cwd, 'box'))).toEqual(filesIn(join(repoRoot, 'dist', 'widget')));
    expect(existsSync(join(cwd, '.freshfind'))).toBe(false);
  });

  test("leaves a site's own widget.js alone", async () => {
    const cwd = createSite({ 'box/widget.js': 'showWeather()' });
    expect((await runCli(['index', '--widget', 'box'], { cwd })).code).toBe(1);
    expect(readFileSync(join(cwd, 'box', 'widget.js'), 'utf8')).toBe('showWeather()');
  });
});
