import { expect, FILES, PROXY, test } from './support/box.ts';
import type { Host } from './support/host.ts';

/** Holds back the proxy's answers to `query` until the function that it gives is called. */
function hold(host: Host, query: string): () => void {
  let release = () => {};
  const released = new Promise<false>((resolve) => {
    release = () => resolve(false);
  });
  host.options.intercept = ({ url = '' }) => url.includes(`q=${query}`) && released;
  return release;
}

for (const mode of ['dropdown', 'dialog']) {
  test(`one Enter opens the first hit of the ${mode}`, async ({ box, page }) => {
    await box.visit(`${FILES} mode="${mode}"`);
    await box.search('lighthouse');
    await expect(box.status).toHaveText('1 result');
    await box.input.press('Enter');
    await expect(page).toHaveTitle('The lighthouse keeper');
  });
}

for (const [keys, attributes, earlier] of [
  [['Enter'], '', 'garden'],
  [['ArrowDown', 'Enter'], '', 'garden'],
  [['ArrowDown', 'Enter'], 'results-page="/walk/"', 'garden'],
  [['ArrowDown', 'Enter'], 'results-page="/walk/"', ''],
] as const) {
  test(`${keys.join(', ')} waits for the answer to what was typed after "${earlier}" ${attributes}`, async ({
    box,
    host,
    page,
  }) => {
    const release = hold(host, 'lighthouse');
    await box.visit(`${PROXY} ${attributes}`);
    await box.search(earlier);
    await expect(box.hits).toHaveCount(earlier ? 10 : 0);
    await box.search('lighthouse');
    for (const key of keys) await box.input.press(key);
    release();
    await expect(page).toHaveTitle('The lighthouse keeper');
  });
}

test('Enter straight after typing opens the first hit of a folder at its place', async ({ box, page }) => {
  await box.visit(FILES);
  await box.input.pressSequentially('descaling');
  await box.input.press('Enter');
  await expect(page).toHaveURL(/manuals.*#part-2$/);
});

test('typing on, or Escape, takes back an Enter that is waiting', async ({ box, host, page }) => {
  const release = hold(host, 'lighthouse');
  await box.visit(PROXY);
  await box.search('lighthouse');
  await box.input.press('Enter');
  await box.search('garden');
  await expect(box.hits).toHaveCount(10);
  await box.search('lighthouse');
  await box.input.press('Enter');
  await box.input.press('Escape');
  release();
  await expect(box.status).toHaveText('1 result');
  await box.input.press('ArrowDown');
  await expect(box.hits).toBeVisible();
  await expect(page).toHaveTitle('A site');
});
