import { fileURLToPath } from 'node:url';
import { CORNER } from '@freshfind/indexer/for-plugins';
import type { PluginOptions, ViteServer } from './options.ts';
import { browserFile, createSiteSearch, type SiteSearch } from './site-search.ts';

interface Setup {
  command: string;
  config: { root: URL; outDir: URL; base: string };
  injectScript(stage: 'page', content: string): void;
}

export interface AstroIntegration {
  name: string;
  hooks: {
    'astro:config:setup'(setup: Setup): Promise<void>;
    'astro:server:setup'(setup: { server: ViteServer }): void;
    'astro:server:done'(): Promise<void>;
    'astro:build:done'(build: { dir: URL }): Promise<void>;
  };
}

export default function freshfind(options: PluginOptions = {}): AstroIntegration {
  let searchOf: (output: URL) => SiteSearch;
  let search: SiteSearch;
  return {
    name: 'freshfind',
    hooks: {
      async 'astro:config:setup'({ command, config, injectScript }) {
        const project = { root: fileURLToPath(config.root), base: config.base, isDev: command === 'dev' };
        searchOf = (output) =>
          createSiteSearch({ ...project, output: fileURLToPath(output), generator: 'astro' }, options);
        search = searchOf(config.outDir);
        const [module, box] = [browserFile('astro.js'), { ...(await search.box()), corner: CORNER }];
        injectScript('page', `import { showBox } from ${JSON.stringify(module)}; showBox(${JSON.stringify(box)});`);
      },
      'astro:server:setup'({ server }) {
        server.middlewares.use(search.middleware);
      },
      'astro:server:done': () => search.close(),
      // With an adapter, the pages are in a folder below `outDir`.
      'astro:build:done': ({ dir }) => searchOf(dir).indexBuild(),
    },
  };
}
