// `npm run bench [-- SITE... FLAGS]`: builds, then measures Freshfind beside its peers. See docs/benchmarks.md.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { main, root } from './lib/shell.js';
import { build, install } from './lib/workspace.js';

await main(async () => {
  await install('everything');
  await build();
  const { bundleBenchmark } = await import('./build/bundles.js');
  await bundleBenchmark();

  process.chdir(process.env.INIT_CWD ?? '.');
  await import(pathToFileURL(join(root, 'e2e', 'dist', 'main.js')).href);
});
