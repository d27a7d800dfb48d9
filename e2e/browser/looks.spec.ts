import { expect, FILES, test } from './support/box.ts';

const [LIGHT, DARK] = ['rgb(255, 255, 255)', 'rgb(23, 27, 33)'];

test("the page's CSS does not change the box", async ({ box }) => {
  const looks = async (css: string) => {
    await box.visit(FILES, { head: `<style>${css}</style>` });
    await box.search('lighthouse');
    return box.titles.evaluate((title) => {
      const { font, color, letterSpacing, textTransform, textAlign, whiteSpace } = getComputedStyle(title);
      return { font, color, letterSpacing, textTransform, textAlign, whiteSpace };
    });
  };
  const loud = `html { font-size: 62.5% } b, a { display: none }
    * { font: italic 9px/3 serif !important; color: red !important; letter-spacing: 4px; text-transform: uppercase;
        text-align: center; white-space: pre }`;
  expect(await looks(loud)).toEqual(await looks(''));
});

test('custom properties and parts theme the box', async ({ box }) => {
  await box.visit(FILES, {
    head: '<style>:root { --freshfind-accent: rgb(1, 2, 3) } ::part(date) { color: rgb(4, 5, 6) }</style>',
  });
  await box.search('lighthouse');
  await expect(box.part('mark').first()).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(box.part('date')).toHaveCSS('color', 'rgb(4, 5, 6)');
});

for (const [page, css, system, expected] of [
  ['a plain page on a dark system', '', 'dark', LIGHT],
  ['a page that follows a dark system', ':root { color-scheme: light dark }', 'dark', DARK],
  ['a page made dark by CSS', 'body { background: #111 }', 'light', DARK],
  ['a page made dark in oklch', 'html { background: oklch(0.2 0.02 none) }', 'light', DARK],
  ['a page made light in lab', 'html { color-scheme: dark; background: lab(97 -2 1) }', 'dark', LIGHT],
  ['a dark gradient', 'body { background: linear-gradient(#000, #123); color: #eee }', 'light', DARK],
  ['a dark wrapper', 'main { min-height: 100vh; background: color(srgb 0.1 0.1 0.1) }', 'light', DARK],
  ['a light page with a dark header', 'header { background: #111; color: #fff }', 'light', LIGHT],
  ['a light page whose owner wants it dark', 'freshfind-search { color-scheme: dark }', 'light', DARK],
] as const) {
  test(`the box suits ${page}`, async ({ box, page: tab }) => {
    await tab.emulateMedia({ colorScheme: system });
    await box.visit(FILES, { head: `<style>${css}</style>`, around: '<header>%</header>' });
    await expect(box.part('field')).toHaveCSS('background-color', expected);
  });
}

test("the box follows the page's theme switch, however it works", async ({ box, page }) => {
  const css = `body { background: #fff; transition: background 0.1s } .night, body:has(:checked) { background: #111 }
    @media (prefers-color-scheme: dark) { body { background: #111 } }`;
  await box.visit(FILES, {
    head: `<style>${css}</style><style media="none">body { background: #111 }</style>`,
    around: '<input type="checkbox">%',
  });
  const switches = [
    (on: boolean) => page.evaluate((force) => void document.body.classList.toggle('night', force), on),
    (on: boolean) => page.getByRole('checkbox').setChecked(on),
    (on: boolean) => page.emulateMedia({ colorScheme: on ? 'dark' : 'light' }),
    (on: boolean) =>
      page.locator('style[media]').evaluate((style, media) => style.setAttribute('media', media), on ? 'all' : 'none'),
  ];
  for (const turn of switches) {
    await turn(true);
    await expect(box.part('field')).toHaveCSS('background-color', DARK);
    await turn(false);
    await expect(box.part('field')).toHaveCSS('background-color', LIGHT);
  }
});

for (const [what, inside, css] of [
  ['a plain form', '<form><input aria-label="Search"> <button>Search</button></form>', ''],
  ['room kept by CSS', '', 'freshfind-search:not(:defined) { display: block; width: 14em; height: 40px }'],
]) {
  for (const mode of ['dropdown', 'dialog']) {
    test(`a header with ${what} stays as it is when the ${mode} loads`, async ({ box, page }) => {
      await box.visit(`${FILES} mode="${mode}"`, {
        html: 'lang="fr"',
        head: `<style>header { display: flex; align-items: center; justify-content: end } ${css}</style>`,
        around: '<header><b>Menu</b>%</header>',
        inside,
        script: 'data:text/javascript,',
      });
      const layout = () =>
        Promise.all([page.getByText('Menu').boundingBox(), page.getByText('After the box').boundingBox()]);
      const before = await layout();
      await page.addScriptTag({ url: '/freshfind/widget.js', type: 'module' });
      await expect(box.input).toHaveAttribute('placeholder', 'Rechercher');
      expect(await layout()).toEqual(before);
    });
  }
}

test("the box speaks the page's language, also when that changes", async ({ box, page }) => {
  await box.visit(FILES);
  const words = {
    de_DE: 'Suchen',
    fr: 'Rechercher',
    'ES-mx': 'Buscar',
    ja: '検索',
    'zh-CN': '搜索',
    ar: 'بحث',
    tlh: 'Search',
  };
  for (const [lang, word] of Object.entries(words)) {
    await page.evaluate((tag) => document.documentElement.setAttribute('lang', tag), lang);
    await expect(box.input).toHaveAttribute('placeholder', word);
  }
});

test('a Hebrew page gets Hebrew words, laid out from the right', async ({ box }) => {
  await box.visit(FILES, { html: 'lang="he"' });
  await box.search('lighthouse');
  await expect(box.status).toHaveText('תוצאה אחת');
  await expect(box.part('panel')).toHaveCSS('direction', 'rtl');
});

test("a hit runs in its own language's direction, not the page's", async ({ box }) => {
  await box.visit(FILES, { html: 'lang="ar"' });
  await box.search('anemone');
  await expect(box.part('panel')).toHaveCSS('direction', 'rtl');
  const left = async (part: string) => (await box.part(part).boundingBox())?.x;
  expect(await left('title')).toBe(await left('excerpt'));
});

test('any string can be replaced', async ({ box }) => {
  await box.visit(`${FILES} strings='{"search":"Zoeken","results":{"one":"één","other":"{count} stuks"}}'`);
  await expect(box.input).toHaveAccessibleName('Zoeken');
  await box.search('garden');
  await expect(box.status).toHaveText('24 stuks');
});

test('an element that is moved or given another mode goes on working', async ({ box, page }) => {
  await box.visit(FILES);
  await page.locator('freshfind-search').evaluate((element) => {
    document.body.append(element);
    element.setAttribute('mode', 'dialog');
  });
  await page.keyboard.press('/');
  await page.keyboard.type('lighthouse');
  await expect(box.dialog.getByRole('option')).toHaveCount(1);
});
