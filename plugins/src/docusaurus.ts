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
  const folder = isNested ? `${basename(outDir)}/` : '';
  const [output, base] = isNested ? [dirname(outDir), baseUrl.slice(0, -folder.length)] : [outDir, baseUrl];
  // A locale that is built alone is not nested, and must not take the place of the others in a cluster.
  const isLast = isNested && currentLocale === locales.findLast((locale) => locale !== defaultLocale);
  const part = locales.length > 1 ? { folder, isLast } : undefined;
  const isDev = process.env.NODE_ENV !== 'production';
  const search = createSiteSearch({ root, output, base, generator: 'docusaurus', isDev }, options);
  return {
    name: 'freshfind',
    getThemePath: () => browserFile('docusaurus-theme'),
    getClientModules: () => [browserFile('docusaurus.css')],
    contentLoaded: async ({ actions }) => actions.setGlobalData(await search.box(part)),
    configureWebpack: () => ({
      devServer: {
        // In place: what this returns is joined to the end of Docusaurus's own list, which answers every URL.
        setupMiddlewares(middlewares: unknown[]): unknown[] {
          middlewares.unshift(search.middleware);
          return middlewares;
        },
      },
    }),
    postBuild: () => search.indexBuild(part),
  };
}
