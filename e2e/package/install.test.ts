import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { build } from 'vite';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { binOf } from '../../scripts/lib/workspace.js';
import { runCli, runCliOk, startCli } from '../support/cli.ts';
import { createSite, demoSite, writeFiles } from '../support/site.ts';
import { freshClone, INSTALL_TIMEOUT_MS, run } from './clone.ts';

const USE_EXPORTS = `
  import { defineConfig } from 'freshfind';
  import { createSearchHandler } from 'freshfind/proxy';
  import { createClient } from 'freshfind/widget';`;

// An import that did not resolve would be `any`, and leave the expected errors unraised.
const TYPED_USE = `${USE_EXPORTS}
  import freshfind from 'freshfind/vitepress';
  freshfind({ endpoint: '/search' });
  // @ts-expect-error
  freshfind({ endpoint: 1 });

  defineConfig({ profile: 'classic' });
  // @ts-expect-error
  defineConfig({ profile: 'fancy' });

  export const answer = (handler: ReturnType<typeof createSearchHandler>): Promise<Response> => handler(new Request(''));
  // @ts-expect-error
  createSearchHandler('a string');

  export async function firstTitle(): Promise<string | undefined> {
    const { hits } = await createClient({ endpoint: '/search' }).search({ q: 'soil' });
    // @ts-expect-error
    hits[0]?.headline;
    return hits[0]?.title;
  }`;

const SPECIFIERS = {
  'the tarball': async (clone) => join(clone, (await run(clone, 'npm', 'pack', '--silent')).trim()),
  'a git URL': async (clone) => `git+${pathToFileURL(clone)}`,
};

describe.each(Object.keys(SPECIFIERS))('installed from %s', (origin) => {
  let cwd: string;
  let installed: string;
  let bin: string;

  beforeAll(async () => {
    cwd = createSite({ 'package.json': '{ "type": "module" }' });
    await run(cwd, 'npm', 'install', '--prefer-offline', await SPECIFIERS[origin](await freshClone()));
    cpSync(demoSite, join(cwd, 'content'), { recursive: true });
    installed = join(cwd, 'node_modules', 'freshfind');
    bin = join(installed, 'dist', 'cli.js');
  }, INSTALL_TIMEOUT_MS);

  test('the command indexes a site and searches it', async () => {
    const freshfind = (...args) => run(cwd, 'npx', '--no', '--', 'freshfind', ...args);
    await freshfind('index', 'content', '--dir', 'public');
    const { hits } = JSON.parse(await freshfind('search', 'harvest', '--dir', 'public', '--json'));
    expect(hits[0].title).toBe('Harvest report 2026');
  });

  test('no generator is installed with it', () => {
    const { peerDependencies } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
    expect(peerDependencies).toHaveProperty('astro');
    expect(Object.keys(peerDependencies).filter((name) => existsSync(join(cwd, 'node_modules', name)))).toEqual([]);
  });

  test('the preview serves pages, the search box and results', async () => {
    const preview = await startCli(['preview', 'content', '--port', '0'], { cwd, bin });
    onTestFinished(() => void preview.stop());
    const get = (path) => fetch(new URL(path, preview.url)).then((response) => response.text());

    const { hits } = JSON.parse(await get('/search?q=compost'));
    const page = await get(hits[0].url);
    expect(page).toContain('How to make compost');
    expect(await get(/src="([^"]*widget\.js)"/.exec(page)[1])).toContain('freshfind-search');
  });

  test('a TypeScript config imports defineConfig', async () => {
    const config = "import { defineConfig } from 'freshfind';\nexport default defineConfig({ base: '/garden' });";
    writeFiles(cwd, { 'garden.config.ts': config });
    const documents = await runCliOk(['extract', 'content', '--config', 'garden.config.ts'], { cwd, bin });
    expect(documents).toContain('"url":"/garden/about/"');
  });

  test('each export loads in Node', async () => {
    writeFiles(cwd, {
      'load.js': `${USE_EXPORTS}\nconsole.log([defineConfig, createSearchHandler, createClient].map((value) => typeof value).join());`,
    });
    expect(await runCliOk([], { cwd, bin: 'load.js' })).toBe('function,function,function\n');
  });

  test.each(['nodenext', 'preserve'])(
    'the types accept right use and refuse wrong use, with module %s',
    async (module) => {
      const compilerOptions = { module, strict: true, noEmit: true, skipLibCheck: false, types: [] };
      writeFiles(cwd, {
        'tsconfig.json': JSON.stringify({ compilerOptions, files: ['typed.ts'] }),
        'typed.ts': TYPED_USE,
      });
      const tsc = binOf('node_modules/typescript', 'tsc');
      expect(await runCli([], { cwd, bin: tsc })).toMatchObject({ code: 0, stdout: '' });
    },
  );

  test('freshfind/proxy bundles with no import left, so with none of Node', async () => {
    writeFiles(cwd, { 'edge.js': "export * from 'freshfind/proxy';" });
    const { output } = await build({
      root: cwd,
      configFile: false,
      logLevel: 'silent',
      ssr: { noExternal: true },
      build: { ssr: 'edge.js', write: false, rolldownOptions: { platform: 'neutral' } },
    });
    const bundled = output.map(({ fileName }) => fileName);
    const imported = output.flatMap((chunk) => [...chunk.imports, ...chunk.dynamicImports]);
    expect(output[0].exports).toContain('createSearchHandler');
    expect(imported.filter((name) => !bundled.includes(name))).toEqual([]);
  });

  test('publint has nothing to say', async () => {
    const { messages } = await publint({ pkgDir: installed, pack: false, level: 'suggestion' });
    expect(messages).toEqual([]);
  });

  test("the config's JSON Schema describes its keys and allows no others", () => {
    const schema = JSON.parse(readFileSync(join(installed, 'dist', 'config.schema.json'), 'utf8'));
    expect(schema.additionalProperties).toBe(false);
    expect(schema.properties.profile).toMatchObject({ enum: ['default', 'classic'], description: expect.any(String) });
  });

  test('the search box comes with the licences of what it and its worker bundle', () => {
    const assets = join(installed, 'dist', 'widget', 'assets');
    const notices = readFileSync(
      join(
        assets,
        readdirSync(assets).find((name) => name.startsWith('licenses')),
      ),
      'utf8',
    );
    expect(notices).toMatch(/^# preact\n\nThe MIT License/m);
    expect(notices).toContain('# @orama/stemmers');
  });
});
