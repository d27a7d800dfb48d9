import { resolve } from 'node:path';
import { addBox } from '@freshfind/indexer/for-plugins';
import type { PluginOptions, ViteServer } from './options.ts';
import { createSiteSearch, type SiteSearch } from './site-search.ts';

interface ViteConfig {
  root: string;
  base: string;
  command: string;
  build: { outDir: string };
}

export interface VitePlugin {
  name: string;
  configResolved(config: ViteConfig): void;
  configureServer(server: ViteServer): void;
  transformIndexHtml: { order: 'post'; handler(page: string): Promise<string> };
  writeBundle(options: unknown, bundle: object): void;
  closeBundle(): Promise<void>;
}

export default function freshfind(options: PluginOptions = {}): VitePlugin {
  let search: SiteSearch;
  let hasWrittenPages = false;
  return {
    name: 'freshfind',
    configResolved({ root, base, command, build }) {
      search = createSiteSearch(
        { root, base, output: resolve(root, build.outDir), isDev: command === 'serve' },
        options,
      );
    },
    configureServer(server) {
      server.middlewares.use(search.middleware);
    },
    // After Vite's own, which would look for the box's script among the sources.
    transformIndexHtml: { order: 'post', handler: async (page) => addBox(page, await search.box()).page },
    writeBundle(_options, bundle) {
      hasWrittenPages = Object.keys(bundle).some((name) => name.endsWith('.html'));
    },
    // Also called for a failed build, a server's bundle, and a dev server that stops.
    closeBundle: () => (hasWrittenPages ? search.indexBuild() : search.close()),
  };
}
