import { existsSync } from 'node:fs';
import { build } from 'vite';

const entries = {
  cli: 'indexer/src/cli.ts',
  index: 'indexer/src/index.ts',
  'parse-worker': 'indexer/src/sources/parse-worker.ts',
};
const input = Object.fromEntries(Object.entries(entries).filter(([, path]) => existsSync(path)));

await build({
  configFile: false,
  logLevel: 'warn',
  ssr: { noExternal: [/^@freshfind\//] },
  build: { ssr: true, target: 'node20', rolldownOptions: { input, output: { chunkFileNames: '[name]-[hash].js' } } },
});
if (existsSync('widget/vite.config.ts')) await build({ configFile: 'widget/vite.config.ts', logLevel: 'warn' });
