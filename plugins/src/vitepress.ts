import { resolve } from 'node:path';
import type { PluginOptions, ViteServer } from './options.ts';
import { browserFile, createSiteSearch, type SiteSearch } from './site-search.ts';

interface SiteConfig {
  root: string;
  outDir: string;
  site: { base: string };
  transformHtml?(page: string, file: string, context: { pageData: { frontmatter: { search?: unknown } } }): unknown;
  buildEnd?(config: SiteConfig): unknown;
}

export interface VitePressPlugin {
  name: string;
  config(): object;
  configResolved(config: { command: string; vitepress?: unknown }): void;
  configureServer(server: ViteServer): void;
  resolveId(id: string): string | undefined;
  load(id: string): Promise<string | undefined>;
  closeBundle(): Promise<void>;
}

const BOX = 'virtual:freshfind/box';
/** How VitePress documents the replacing of a part of its default theme. */
const THEME_SEARCH = /^.*\/VPNavBarSearch\.vue$/;

/** A Vite plugin, so that it fits on one line of `vite.plugins`, and the site keeps its own theme file and `buildEnd`. */
export default function freshfind(options: PluginOptions = {}): VitePressPlugin {
  let search: SiteSearch;
  const unsearched = new Set<string>();
  const isUnsearched = (file: string): boolean => unsearched.has(file);
  let hooked: SiteConfig | undefined;
  return {
    name: 'freshfind',
    config: () => ({ resolve: { alias: [{ find: THEME_SEARCH, replacement: browserFile('vitepress.js') }] } }),
    configResolved({ command, vitepress }) {
      const config = vitepress as SiteConfig | undefined;
      if (!config) throw new Error('freshfind/vitepress is for VitePress. For Vite alone, use freshfind/vite.');
      const { root, outDir: output, site, transformHtml, buildEnd } = config;
      search = createSiteSearch(
        { root, output, base: site.base, generator: 'vitepress', isUnsearched, isDev: command === 'serve' },
        options,
      );
      // A build runs Vite twice, for the browser and for the server.
      if (hooked === config) return;
      hooked = config;
      config.transformHtml = (page, file, context) => {
        if (context.pageData.frontmatter.search === false) unsearched.add(resolve(file));
        return transformHtml?.(page, file, context);
      };
      config.buildEnd = async (built) => {
        await buildEnd?.(built);
        await search.indexBuild();
      };
    },
    configureServer(server) {
      server.middlewares.use(search.middleware);
    },
    resolveId: (id) => (id === BOX ? `\0${BOX}` : undefined),
    load: async (id) => (id === `\0${BOX}` ? `export default ${JSON.stringify(await search.box())}` : undefined),
    closeBundle: () => search.close(),
  };
}
