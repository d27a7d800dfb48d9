import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import { runCliOk } from '../support/cli.ts';
import { GENERATORS } from './generators.ts';
import { BASE, folderOf, runGenerator, serveBuild, startDevServer } from './site.ts';

const part = (page: Page, name: string) => page.locator(`freshfind-search [part~=${name}]`);
const pathsOfHits = (page: Page) =>
  part(page, 'hit').evaluateAll((hits: HTMLAnchorElement[]) =>
    hits.map(({ pathname }) => pathname.replace(/(\.html|\/)$/, '')),
  );

async function search(page: Page, query: string, timeout?: number) {
  if (!(await part(page, 'input').isVisible())) await part(page, 'button').click({ timeout });
  await part(page, 'input').fill(query, { timeout });
}

async function expectHits(page: Page, query: string, paths: string[]) {
  await search(page, query);
  await expect.poll(() => pathsOfHits(page)).toEqual(paths.map((path) => BASE + path));
}

/** A dev server reloads the page when it sees fit, and the visitor then starts again. */
async function findInDev(page: Page, query: string, path: string) {
  await expect(async () => {
    await search(page, query, 2000);
    await expect.poll(() => pathsOfHits(page), { timeout: 2000 }).toEqual([BASE + path]);
  }).toPass({ timeout: 60_000 });
}

async function expectSectionToBeOpen(page: Page, timeout?: number) {
  await expect(page).toHaveURL(/\/garden\/compost(\.html|\/)?#turning-the-heap$/, { timeout });
  await expect(page.locator('#turning-the-heap')).toBeInViewport({ timeout });
  await expect(page.getByRole('dialog')).toBeHidden({ timeout });
}

const brightnessOf = (page: Page) =>
  part(page, 'button').evaluate((button) => Number(/\d+/.exec(getComputedStyle(button).backgroundColor)[0]));

// No site may send a browser anywhere but to the test's own server.
test.beforeEach(({ context }) =>
  context.route(
    (url) => url.hostname !== '127.0.0.1',
    (route) => route.abort(),
  ),
);

for (const generator of GENERATORS) {
  const inSite = (path: string) => join(folderOf(generator), path);

  test.describe(`${generator.name}, built`, () => {
    let host: Awaited<ReturnType<typeof serveBuild>>;

    test.beforeAll(async () => {
      expect(await runGenerator(generator, generator.build).exited).toMatchObject({ code: 0 });
      host = await serveBuild(generator);
    });
    test.afterAll(() => host?.stop());

    test('a hit opens at its section, through the router if there is one', async ({ page }) => {
      await page.goto(host.url + BASE);
      await expectHits(page, 'pitchfork', ['compost']);
      const loaded = await page.evaluate(() => performance.timeOrigin);
      await part(page, 'hit').click();
      await expectSectionToBeOpen(page);
      expect((await page.evaluate(() => performance.timeOrigin)) === loaded).toBe(generator.hasRouter ?? false);
      await expectHits(page, 'peelings', ['compost']);
    });

    if (generator.page.endsWith('.md')) {
      test('a page has the date and the tags that only its source states', async () => {
        const cli = { cwd: folderOf(generator), bin: inSite('node_modules/freshfind/dist/cli.js') };
        const found = await runCliOk(['search', 'peelings', '--dir', `${generator.output}/freshfind`, '--json'], cli);
        expect(JSON.parse(found).hits[0]).toMatchObject({
          created: expect.stringMatching(/^2024-03-01/),
          tags: ['soil'],
        });
      });
    }

    if (generator.hasFrench) {
      test('a French page finds French pages', async ({ page }) => {
        await page.goto(`${host.url}${BASE}fr/compost${generator.name === 'vitepress' ? '.html' : '/'}`);
        await expectHits(page, 'pitchfork', ['fr/compost']);
      });
    }

    if (generator.name === 'docusaurus') {
      test('a page of another version finds that version', async ({ page }) => {
        await page.goto(`${host.url}${BASE}next/`);
        await expectHits(page, 'pitchfork', ['next/compost']);
      });
    }

    if (generator.switchToDark) {
      test("the box is in the header, and follows the theme's switch", async ({ page }) => {
        await page.goto(host.url + BASE);
        await expect(page.locator('header freshfind-search, nav freshfind-search')).toHaveCount(1);
        expect(await brightnessOf(page)).toBeGreaterThan(200);
        const control = page.locator(generator.switchToDark);
        if (generator.switchToDark.endsWith('select')) await control.selectOption('dark');
        else await control.click();
        await expect.poll(() => brightnessOf(page)).toBeLessThan(60);
      });
    }
  });

  test(`${generator.name}, in the dev server: an edit is found and opens, and no index is written`, async ({
    page,
  }) => {
    rmSync(inSite(generator.output), { recursive: true, force: true });
    const source = readFileSync(inSite(generator.page), 'utf8');
    const server = await startDevServer(generator);
    try {
      await page.goto(server.url + BASE);
      await findInDev(page, 'pitchfork', 'compost');
      await search(page, 'mattock');
      writeFileSync(inSite(generator.page), source.replace('pitchfork', 'mattock'));
      await expect(async () => {
        await findInDev(page, 'mattock', 'compost');
        await part(page, 'hit').click({ timeout: 2000 });
        await expectSectionToBeOpen(page, 10_000);
      }).toPass({ timeout: 60_000 });
      expect(readdirSync(inSite('.')).filter((name) => name.includes('freshfind'))).toEqual([]);
      expect(existsSync(inSite(`${generator.output}/freshfind`))).toBe(false);
    } finally {
      await server.stop();
      writeFileSync(inSite(generator.page), source);
    }
  });

  test(`${generator.name}: the config file is read, and a failed index fails the build with its message`, async () => {
    const config = inSite('freshfind.config.json');
    writeFileSync(config, '{ "html": { "title": "h1[" } }');
    const { code, stdout, stderr } = await runGenerator(generator, generator.build).exited;
    rmSync(config);
    expect(stdout + stderr).toContain('html.title in the config, "h1[", is not a CSS selector');
    expect(code).not.toBe(0);
  });
}
