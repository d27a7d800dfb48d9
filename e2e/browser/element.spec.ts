import { expect, FILES, test } from './support/box.ts';

const SUGGESTIONS = `suggestions='[{"title":"A good walk","url":"/walk/"},{"title":"Script","url":"javascript:ran=1"}]'`;

test('filter and path hold for every search, and can be changed', async ({ box, page }) => {
  const element = page.locator('freshfind-search');
  await box.visit(`${FILES} filter="material:Steel, material:Glass" results-page="/all/"`);
  await box.search('kettle');
  await expect(box.status).toHaveText('4 results');
  await element.evaluate((search) => Object.assign(search, { path: '/manuals/home/' }));
  await expect(box.status).toHaveText('2 results');
  await element.evaluate((search) => Object.assign(search, { filter: ['material:Glass'] }));
  await expect(box.titles).toHaveText(['The Brio manual']);
  await expect(box.part('more')).toHaveAttribute('href', /q=kettle&filter=material%3AGlass&path=%2Fmanuals%2Fhome%2F$/);
});

for (const mode of ['dropdown', 'dialog', 'page']) {
  test(`the ${mode} offers suggestions until something is typed`, async ({ box, page }) => {
    await box.visit(`${FILES} mode="${mode}" ${SUGGESTIONS}`);
    await box.search('garden');
    await expect(box.hits).toHaveCount(10);
    await expect(box.part('suggestion')).toHaveCount(0);
    await box.search('');
    await expect(box.part('suggestion').last()).not.toHaveAttribute('href');
    await box.part('suggestion').first().click();
    await expect(page).toHaveTitle('A long walk');
  });

  test(`a script sets and reads the query of the ${mode}, opens it and draws its hits`, async ({ box, page }) => {
    // This runs before the element is defined.
    const early = `<script>Object.assign(document.querySelector('freshfind-search'), { query: 'lighthouse',
      renderHit: (hit) => hit.created ? Object.assign(document.createElement('em'), { textContent: hit.url }) : '<i>text</i>' })</script>`;
    await box.visit(`${FILES} mode="${mode}"`, { around: `%${early}` });
    await expect(box.input).toHaveValue('lighthouse');
    await page.evaluate(() => document.querySelector('freshfind-search')?.open());
    await expect(box.input).toBeFocused();
    await expect(box.hits.locator('em')).toHaveText(['/lighthouse/']);
    await page.locator('freshfind-search').evaluate((search) => Object.assign(search, { query: 'anemone' }));
    await expect(box.titles).toHaveText(['A long walk']);
    await box.input.fill('garden');
    await expect(page.locator('freshfind-search')).toHaveJSProperty('query', 'garden');
    await page.evaluate(() => document.querySelector('freshfind-search')?.close());
    await expect(mode === 'page' ? page.locator('input:focus') : box.hits.first()).toBeHidden();
  });
}

test('a router takes over hits, suggestions and the way to the results page', async ({ box, host, page }) => {
  await box.visit(`${FILES} mode="dialog" results-page="/all/" ${SUGGESTIONS}`);
  const urls = await page.evaluateHandle(() => {
    const seen: string[] = [];
    document.addEventListener('freshfind-navigate', (event) => {
      seen.push(event.detail.url);
      event.preventDefault();
    });
    return seen;
  });
  await box.search('');
  await box.part('suggestion').first().click();
  await box.search('anemone');
  await box.part('section').click();
  await box.search('garden');
  await box.input.press('Enter');
  await expect(box.dialog).toBeHidden();
  expect(await urls.jsonValue()).toEqual(['/walk/', '/walk/#tides', '/all/?q=garden'].map((path) => host.url + path));
  await expect(page).toHaveTitle('A site');
});

test("a visitor reads of a failure in the page's language, and the console has its cause", async ({ box }) => {
  await box.visit('endpoint="/missing"', { html: 'lang="de"' });
  await box.search('garden');
  await expect(box.part('message')).toHaveText('Die Suche ist gerade nicht verfügbarErneut versuchen');
  await expect.poll(() => box.logged.join()).toContain('/missing did not answer with search results');
});
