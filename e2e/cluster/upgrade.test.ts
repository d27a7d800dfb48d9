import { describe, expect, test } from 'vitest';
import { restoreCluster, restoreFolder } from '../publishing/stored.ts';
import { runCli, runCliOk } from '../support/cli.ts';
import { noCluster } from '../support/cluster.ts';
import { createSite } from '../support/site.ts';

const page = (title, canonical) =>
  `<!doctype html><title>${title}</title><link rel="canonical" href="https://example.org${canonical}"><main>All about ${title}.</main>`;

/** The six URLs of the stored index, of which four now turn out to be copies. */
const SITE = {
  'public/pools/index.html': page('Pools', '/pools/'),
  'public/login/index.html': page('Login', '/login/'),
  ...Object.fromEntries(
    ['old-pools', 'de/haus', 'fr/ecole', 'zh/db'].map((path) => [
      `public/${path}/index.html`,
      page('Pools', '/pools/'),
    ]),
  ),
};

for (const [place, restore] of Object.entries({ folder: restoreFolder, cluster: restoreCluster })) {
  describe.skipIf(place === 'cluster' && noCluster)(`the first publish over a ${place} in format 1`, () => {
    test('may fold most of its pages, and can be rolled back', async () => {
      const { flags } = await restore('format-1');
      const cwd = createSite(SITE);
      expect(await runCliOk(['index', 'public', ...flags], { cwd })).toContain('Published 2 documents');
      await runCliOk(['rollback', ...flags], { cwd });
      expect(await runCliOk(['search', 'katze', ...flags], { cwd })).toContain('Die Häuser');
    });

    test('is still refused if pages are really gone', async () => {
      const { flags } = await restore('format-1');
      const cwd = createSite(Object.fromEntries(Object.entries(SITE).slice(0, 3)));
      expect((await runCli(['index', 'public', ...flags], { cwd })).stderr).toContain('would shrink from 6 to 2');
    });
  });
}
