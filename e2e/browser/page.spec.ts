import { expect, FILES, onBothEngines, test } from './support/box.ts';

const PAGE = `${FILES} mode="page"`;

onBothEngines((source) => {
  test('facets narrow the results, and reload and Back restore each step', async ({ box, page }) => {
    await box.visit(`${source} mode="page"`, { queryString: '?q=garden&utm_source=letter' });
    await expect(box.status).toHaveText('24 results');
    await page.getByRole('checkbox', { name: 'Roses 6' }).check();
    await expect(box.status).toHaveText('6 results');
    await page.getByRole('checkbox', { name: '2023 2' }).check();
    await expect(box.status).toHaveText('2 results');
    await page.getByRole('checkbox', { name: 'note 1' }).check();
    await expect(box.titles).toHaveText(['Garden diary 2']);
    await expect(page).toHaveURL(/\?utm_source=letter&q=garden&tag=Roses&type=note&from=2023&to=2023$/);

    await page.reload();
    await expect(box.titles).toHaveText(['Garden diary 2']);
    await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(3);
    await page.goBack();
    await expect(box.status).toHaveText('2 results');
    await page.getByRole('checkbox', { name: 'Roses' }).uncheck();
    await expect(box.status).toHaveText('8 results');
  });

  test('results are sorted and paged, and a new sort starts at the first page', async ({ box, page }) => {
    await box.visit(`${source} mode="page"`, { queryString: '?q=garden' });
    await box.part('sort').selectOption('Oldest');
    await expect(box.titles.first()).toHaveText('Garden diary 1');
    await page.getByRole('button', { name: '3', exact: true }).click();
    await expect(box.titles).toHaveText([15, 18, 21, 24].map((number) => `Garden diary ${number}`));
    await expect(page).toHaveURL(/\?q=garden&sort=oldest&page=3$/);
    await page.keyboard.press('Tab');
    await expect(box.part('sort')).toBeFocused();
    await box.part('sort').selectOption('Newest');
    await expect(page).toHaveURL(/\?q=garden&sort=newest$/);
    await expect(box.titles.first()).toHaveText('Garden diary 24');
  });
});

test('a run of keystrokes is one step for Back', async ({ box, page }) => {
  await box.visit(PAGE, { queryString: '?q=garden' });
  await box.input.selectText();
  await page.keyboard.type('the lighthouse');
  await expect(page).toHaveURL(/\?q=the\+lighthouse$/);
  await page.goBack();
  await expect(box.input).toHaveValue('garden');
  await expect(box.status).toHaveText('24 results');
});

test('a tag alone, in any letter case, lists its pages', async ({ box, page }) => {
  await box.visit(PAGE, { queryString: '?tag=roses' });
  await expect(box.hits).toHaveCount(6);
  await expect(page.getByRole('checkbox', { name: 'Roses' })).toBeChecked();
});

test('a filter that leaves nothing, or is refused, can be turned off', async ({ box, page }) => {
  await box.visit(PAGE, { queryString: '?q=garden&tag=Gone&from=soon&sort=wrong&page=x' });
  await expect(box.part('message')).toContainText('"from" must be a date');
  await page.getByRole('checkbox', { name: 'soon' }).click();
  await expect(box.part('message')).toContainText('No results');
  await page.getByRole('checkbox', { name: 'Gone' }).click();
  await expect(box.status).toHaveText('24 results');
});

test('a link to a page past the last one shows the last', async ({ box }) => {
  await box.visit(PAGE, { queryString: '?q=garden&page=5000' });
  await expect(box.hits).toHaveCount(4);
});
