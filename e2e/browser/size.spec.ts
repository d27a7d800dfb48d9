import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, PROXY, test } from './support/box.ts';

for (const mode of ['dropdown', 'dialog']) {
  test(`all that a ${mode} loads, with its styles, is at most 16 kB gzipped`, async ({ box, host, page }) => {
    await box.visit(`${PROXY} mode="${mode}"`);
    await box.search('kettle');
    await box.input.press('Enter');
    await expect(page).toHaveTitle(/manual/);
    const files = host.requests.filter(({ path }) => path.startsWith('/freshfind/'));
    const bytes = files.reduce((sum, { path }) => sum + gzipSync(readFileSync(join(host.folder, path))).length, 0);
    expect(bytes).toBeGreaterThan(10_000);
    expect(bytes).toBeLessThanOrEqual(16_000);
  });
}
