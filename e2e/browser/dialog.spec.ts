import { expect, FILES, test } from './support/box.ts';

const DIALOG = `${FILES} mode="dialog"`;

test('type, Down, Escape: nothing is preselected, Down reaches the first hit, the opener gets the focus back', async ({
  box,
  page,
}) => {
  await box.visit(DIALOG);
  await box.opener.click();
  await page.keyboard.type('garden');
  await expect(box.status).toHaveText('24 results');
  await expect(box.part('field')).not.toHaveAttribute('data-loading');
  await expect(box.part('active')).toHaveCount(0);
  await page.keyboard.press('ArrowDown');
  await expect(box.hits.first()).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('Escape');
  await expect(box.dialog).toBeHidden();
  await expect(box.opener).toBeFocused();
});

for (const key of ['/', 'Control+k', 'Meta+k']) {
  test(`${key} opens the dialog, ready for typing`, async ({ box, page }) => {
    await box.visit(DIALOG);
    await page.keyboard.press(key);
    await expect(box.input).toBeFocused();
    await expect(box.input).toHaveValue('');
  });
}

test('Ctrl-K works with Caps Lock and a Cyrillic layout, and goes by the letter on a Latin one', async ({
  box,
  page,
}) => {
  await box.visit(DIALOG);
  const press = (key: string, code: string) =>
    page.locator('body').dispatchEvent('keydown', { key, code, ctrlKey: true });
  await press('K', 'KeyK');
  await expect(box.dialog).toBeVisible();
  await press('л', 'KeyK');
  await expect(box.dialog).toBeHidden();
  await press('t', 'KeyK');
  await expect(box.dialog).toBeHidden();
});

test('a slash typed into a field stays there', async ({ box, page }) => {
  await box.visit(DIALOG, { around: '<textarea></textarea>%' });
  await page.locator('textarea').press('/');
  await expect(page.locator('textarea')).toHaveValue('/');
  await box.opener.click();
  await page.keyboard.type('a/b');
  await expect(box.input).toHaveValue('a/b');
});

test('of several boxes, the first one on show answers the shortcut', async ({ box, page }) => {
  const another = `<freshfind-search ${DIALOG}></freshfind-search>`;
  await box.visit(DIALOG, { around: `<div hidden>${another}</div>%${another}` });
  await page.keyboard.press('Control+k');
  await expect(box.input.nth(1)).toBeFocused();
  await expect(page.locator('dialog[open]')).toHaveCount(1);
  await page.keyboard.press('Control+k');
  await expect(page.locator('dialog[open]')).toHaveCount(0);
});

test('the backdrop and the Close button close the dialog, and a click inside does not', async ({ box, page }) => {
  await box.visit(DIALOG);
  await box.opener.click();
  await box.part('message').click();
  await expect(box.input).toBeFocused();
  await page.mouse.click(5, 5);
  await expect(box.dialog).toBeHidden();
  await box.opener.click();
  await page.getByRole('button', { name: 'Close' }).click();
  await expect(box.dialog).toBeHidden();
});

test('while an input method composes, Enter and Escape are its own, and searching goes on', async ({ box, page }) => {
  await box.visit(`${DIALOG} results-page="/walk/"`, { html: 'lang="ja"' });
  await box.opener.click();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.imeSetComposition', { text: '灯台', selectionStart: 2, selectionEnd: 2 });
  await expect(box.titles).toHaveText(['灯台の話']);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Enter');
  await devtools.send('Input.insertText', { text: '灯台' });
  await expect(box.hits).toBeVisible();
  await expect(page).toHaveTitle('A site');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true });

  test('the dialog is in view at the bottom of a long page, with an input too large to be zoomed in on', async ({
    box,
    page,
  }) => {
    await box.visit(`${DIALOG} style="--freshfind-font-size:10px"`, { around: '<div style="height:4000px"></div>%' });
    await box.opener.tap();
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(3000);
    await expect(box.input).toBeInViewport({ ratio: 1 });
    await expect(box.input).toHaveCSS('font-size', '16px');
    await box.input.fill('lighthouse');
    await box.hits.tap();
    await expect(page).toHaveTitle('The lighthouse keeper');
  });
});
