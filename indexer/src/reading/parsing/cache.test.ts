import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { parse } from '../../sources/html/parse.ts';
import { folderOf, htmlPage, readPaths } from '../../testing/folders.ts';

vi.mock('../../sources/html/parse.ts', { spy: true });

async function cachedSite() {
  const folder = folderOf({ 'a.html': htmlPage('<p>Alpha</p>'), 'b.html': htmlPage('<p>Beta</p>') });
  const stateDir = folderOf();
  const read = async (options = {}) => {
    vi.mocked(parse).mockClear();
    return { ...(await readPaths([folder], { stateDir, ...options })), parses: vi.mocked(parse).mock.calls.length };
  };
  return { folder, stateDir, read, cold: await read(), cacheFile: join(stateDir, 'parse-cache.bin') };
}

test('an unchanged site is neither parsed nor cached again', async () => {
  const { read, cold, cacheFile } = await cachedSite();
  const { ino } = statSync(cacheFile);
  expect(cold.parses).toBe(2);
  expect(await read()).toMatchObject({ parses: 0, documents: cold.documents });
  expect(statSync(cacheFile).ino).toBe(ino);
});

test('only a changed file is parsed, and the others stay cached', async () => {
  const { folder, read } = await cachedSite();
  writeFileSync(join(folder, 'a.html'), htmlPage('<p>Gamma</p>'));
  expect(await read()).toMatchObject({ parses: 1, documents: [{ body: 'Gamma' }, { body: 'Beta' }] });
  expect(await read()).toMatchObject({ parses: 0 });
});

test('the text of a withdrawn page leaves the cache', async () => {
  const { folder, stateDir, read, cacheFile } = await cachedSite();
  expect(readFileSync(cacheFile, 'latin1')).toContain('Alpha');
  rmSync(join(folder, 'a.html'));
  await read();
  expect(readFileSync(cacheFile, 'latin1')).not.toContain('Alpha');
  expect(readdirSync(stateDir)).toEqual(['parse-cache.bin']);
});

test('a changed selector parses again, and a changed base need not', async () => {
  const { read } = await cachedSite();
  expect(await read({ base: '/x' })).toMatchObject({ parses: 0, urls: ['/x/a.html', '/x/b.html'] });
  expect(await read({ html: { ignore: 'p' } })).toMatchObject({ parses: 2, documents: [{ body: '' }, { body: '' }] });
});

test('a cache that is damaged or cut short anywhere gives the same documents', async () => {
  const { read, cold, cacheFile } = await cachedSite();
  const intact = readFileSync(cacheFile);
  const isUnharmed = async (at, isCut) => {
    writeFileSync(cacheFile, isCut ? intact.subarray(0, at) : intact.with(at, intact[at] ^ 1));
    expect(await read()).toMatchObject({ documents: cold.documents, warnings: [] });
  };
  await fc.assert(fc.asyncProperty(fc.nat(intact.length - 1), fc.boolean(), isUnharmed), { seed: 1 });
});

test('a cache that cannot be written is a warning', async () => {
  const { read, cold, cacheFile } = await cachedSite();
  expect(await read({ stateDir: join(cacheFile, 'below-a-file') })).toMatchObject({
    documents: cold.documents,
    warnings: [{ message: expect.stringContaining('cache cannot be written') }],
  });
});
