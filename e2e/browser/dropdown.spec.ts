import { expect, FILES, test } from './support/box.ts';

test('nothing is preselected, and the arrows go round the list while the input keeps the focus', async ({ box }) => {
  await box.visit(FILES);
  await box.search('garden');
  await expect(box.input).toHaveAttribute('aria-expanded', 'true');
  await expect(box.part('active')).toHaveCount(0);
  await box.input.press('ArrowDown');
  await expect(box.options.first()).toHaveAttribute('aria-selected', 'true');
  await expect(box.input).toHaveAttribute('aria-activedescendant', `${await box.options.first().getAttribute('id')}`);
  await box.input.press('ArrowUp');
  await expect(box.part('active')).toHaveText('Show more');
  await expect(box.part('active')).toBeInViewport();
  await expect(box.input).toBeFocused();
});

test('Escape closes the list, Down opens it again, and Escape on a closed list empties the input', async ({ box }) => {
  await box.visit(FILES);
  await box.search('lighthouse');
  await expect(box.hits).toBeVisible();
  await box.input.press('Escape');
  await expect(box.input).toHaveAttribute('aria-expanded', 'false');
  await expect(box.input).toHaveValue('lighthouse');
  await box.input.press('ArrowDown');
  await expect(box.hits).toBeVisible();
  await box.input.press('Escape');
  await box.input.press('Escape');
  await expect(box.input).toHaveValue('');
});

test("once the box is closed and empty, Escape closes the page's own dialog around it", async ({ box, page }) => {
  await box.visit(FILES, { around: '<dialog id="menu">%</dialog><script>menu.showModal()</script>' });
  await box.search('lighthouse');
  await expect(box.hits).toBeVisible();
  for (let presses = 0; presses < 3; presses++) {
    await expect(box.dialog).toBeVisible();
    await page.keyboard.press('Escape');
  }
  await expect(box.dialog).toBeHidden();
});

test('Tab and a click elsewhere close the list', async ({ box, page }) => {
  await box.visit(FILES);
  await box.search('garden');
  await expect(box.hits).toHaveCount(10);
  await box.input.press('Tab');
  await expect(page.getByRole('link', { name: 'After the box' })).toBeFocused();
  await expect(box.hits).toHaveCount(0);
  await box.input.click();
  await expect(box.hits).toHaveCount(10);
  await page.getByRole('heading').click();
  await expect(box.hits).toHaveCount(0);
});

test('"Show more" lengthens the list and leaves the selection on the first new hit', async ({ box }) => {
  await box.visit(FILES);
  await box.search('garden');
  await expect(box.hits).toHaveCount(10);
  await box.input.press('ArrowUp');
  await box.input.press('Enter');
  await expect(box.hits).toHaveCount(20);
  await expect(box.hits.nth(10)).toHaveAttribute('aria-selected', 'true');
  await box.part('more').click();
  await expect(box.hits).toHaveCount(24);
  await expect(box.part('more')).toHaveCount(0);
});

test('with a results page, Enter and "See all results" lead there', async ({ box, page }) => {
  await box.visit(`${FILES} results-page="/walk/?from=box"`);
  await box.search('garden & co');
  await box.input.press('Enter');
  await expect(page).toHaveURL(/\/walk\/\?from=box&q=garden\+%26\+co$/);
  await page.goBack();
  await box.search('garden');
  await expect(box.part('more')).toHaveAttribute('href', /\/walk\/\?from=box&q=garden$/);
});

test('Ctrl-Enter opens the hit in a new tab', async ({ box, context }) => {
  await box.visit(FILES);
  await box.search('lighthouse');
  await box.hits.waitFor();
  await box.input.press('ArrowDown');
  const [tab] = await Promise.all([context.waitForEvent('page'), box.input.press('ControlOrMeta+Enter')]);
  await expect(tab).toHaveTitle('The lighthouse keeper');
  await expect(box.hits).toBeVisible();
});

test('a query that led to a page is offered again, until the history is cleared', async ({ box, page }) => {
  await box.visit(FILES);
  await box.search('lighthouse');
  await box.hits.click();
  await expect(page).toHaveTitle('The lighthouse keeper');
  await box.visit(FILES);
  await box.input.click();
  await expect(box.options).toHaveText(['lighthouse']);
  await box.options.click();
  await expect(box.titles).toHaveText(['The lighthouse keeper']);
  await page.getByRole('button', { name: 'Clear', exact: true }).click();
  await page.getByRole('button', { name: 'Clear history' }).click();
  await expect(box.options).toHaveCount(0);
  await expect(box.input).toBeFocused();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test('the box works where storage is forbidden', async ({ box, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  await box.visit(FILES);
  await box.search('lighthouse');
  await box.hits.click();
  await expect(page).toHaveTitle('The lighthouse keeper');
});

test("a header's overflow and transform do not cut the list off", async ({ box }) => {
  await box.visit(FILES, {
    around: '<div style="overflow:hidden;height:44px;width:200px;margin-left:auto;transform:scale(1)">%</div>',
  });
  await box.search('garden');
  await expect(box.hits.nth(2)).toBeInViewport({ ratio: 1 });
});

test("typing does not set off the page's own shortcuts", async ({ box, page }) => {
  await box.visit(FILES, { head: '<script>onkeydown = (e) => e.key === "s" && e.preventDefault()</script>' });
  await box.input.focus();
  await page.keyboard.type('slugs');
  await expect(box.input).toHaveValue('slugs');
});
