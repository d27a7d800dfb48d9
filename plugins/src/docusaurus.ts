import { basename, dirname } from 'node:path';
import type { PluginOptions } from './options.ts';
import { browserFile, createSiteSearch } from './site-search.ts';

export interface DocusaurusContext {
  siteDir: string;
  outDir: string;
  baseUrl: string;
  i18n: { currentLocale: string; defaultLocale: string; locales: string[] };
}

export interface DocusaurusPlugin {
  name: string;
  getThemePath(): string;
  getClientModules(): string[];
  contentLoaded(loaded: { actions: { setGlobalData(data: unknown): void } }): Promise<void>;
  configureWebpack(): object;
  postBuild(): Promise<void>;
}

export default function freshfind(context: DocusaurusContext, options: PluginOptions = {}): DocusaurusPlugin {
  const { siteDir: root, outDir, baseUrl } = context;
  const { currentLocale, defaultLocale, locales } = context.i18n;
  // Each locale is a build of its own. All but the default one go into a folder of that one's output.
  const isNested = currentLocale !== defaultLocale && baseUrl.endsWith(`/${basename(outDir)}/`);
  const [output, base] = isNested ? [dirname(outDir), baseUrl.replace(/[^/]+\/$/, '')] : [outDir, baseUrl];
  const isLast = currentLocale === locales.findLast((locale) => locale !== defaultLocale);
  const isDev = process.env.NODE_ENV !== 'production';
  const search = createSiteSearch({ root, output, base, generator: 'docusaurus', isDev }, options);
  return {
    name: 'freshfind',
    getThemePath: () => browserFile('docusaurus-theme'),
    getClientModules: () => [browserFile('docusaurus.css')],
    contentLoaded: async ({ actions }) => actions.setGlobalData(await search.box(baseUrl)),
    configureWebpack: () => ({
      devServer: { setupMiddlewares: (others: unknown[]) => [search.middleware, ...others] },
    }),
    postBuild: () => search.indexBuild(locales.length > 1 ? { output: outDir, base: baseUrl, isLast } : undefined),
  };
}
