import { chmod } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'vite';
import { root } from '../lib/shell.js';
import { PUBLIC_ENTRIES, VITE_BASE } from './entries.js';
import { licenceNotices } from './licences.js';

/**
 * The CLI, `freshfind` and `freshfind/proxy`, in one build so that they share one copy of each class. Chunks lie flat
 * beside the entries, because the program finds its worker and the widget from `import.meta.url`.
 * @returns {Promise<void>}
 */
export async function bundleProgram() {
  const input = {
    cli: join(root, 'indexer/src/cli.ts'),
    'parse-worker': join(root, 'indexer/src/sources/parse-worker.ts'),
    index: PUBLIC_ENTRIES.index,
    proxy: PUBLIC_ENTRIES.proxy,
  };
  await build({
    ...VITE_BASE,
    root,
    configFile: false,
    build: { ssr: true, target: 'node20', rolldownOptions: { input, output: { chunkFileNames: '[name]-[hash].js' } } },
  });
  await chmod(join(root, 'dist/cli.js'), 0o755);
}

/**
 * The files that a site serves: the only ones with other people's code inside.
 * @returns {Promise<void>}
 */
export async function bundleWidgetScript() {
  const { collect, emit } = licenceNotices();
  await build({
    ...VITE_BASE,
    configFile: join(root, 'widget/vite.config.ts'),
    plugins: [collect, emit],
    worker: { plugins: () => [collect] },
  });
}

/**
 * `freshfind/widget`, for a site's own bundler and its own copy of Preact.
 * @returns {Promise<void>}
 */
export async function bundleWidgetLibrary() {
  await build({
    ...VITE_BASE,
    configFile: join(root, 'widget/vite.config.ts'),
    build: {
      outDir: join(root, 'dist/widget-library'),
      lib: { entry: PUBLIC_ENTRIES.widget },
      rolldownOptions: { external: /^preact\b/, output: { entryFileNames: 'index.js', minify: false } },
    },
  });
}

/**
 * Compiled ahead, so that what it measures in its own process runs as fast as the published build. e2e/dist lies as
 * deep as e2e/support and scripts/lib, whose code finds the checkout from `import.meta.url`.
 * @returns {Promise<void>}
 */
export async function bundleBenchmark() {
  const input = ['bench/main.ts', 'bench/remark-parse.ts', 'bench/peak-memory.ts'];
  await build({
    ...VITE_BASE,
    root: join(root, 'e2e'),
    configFile: false,
    build: { ssr: true, target: 'node20', rolldownOptions: { input, output: { chunkFileNames: '[name]-[hash].js' } } },
  });
}
