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

test("the box follows the system's colour scheme until the page declares one", async ({ box, page }) => {
  await box.visit(FILES);
  await expect(box.part('field')).toHaveCSS('background-color', LIGHT);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(box.part('field')).toHaveCSS('background-color', DARK);
  await page.evaluate(() => document.documentElement.style.setProperty('color-scheme', 'light'));
  await expect(box.part('field')).toHaveCSS('background-color', LIGHT);
});

test("the box speaks the page's language, also when that changes", async ({ box, page }) => {
  await box.visit(FILES);
  const words = {
    de_DE: 'Suchen',
    fr: 'Rechercher',
    'ES-mx': 'Buscar',
    ja: '検索',
    'zh-CN': '搜索',
    ar: 'بحث',
    fi: 'Search',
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
