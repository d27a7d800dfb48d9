/** All that the plugins have in common. Each only tells it about the site, and calls it from its generator's hooks. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type BoxOptions,
  type Config,
  createDevSearch,
  FreshfindError,
  fieldsFromSources,
  findConfigFile,
  indexSite,
  inform,
  loadConfig,
  namesCluster,
  reportSite,
} from '@freshfind/indexer/for-plugins';
import type { Middleware, PluginOptions } from './options.ts';

export interface Project {
  root: string;
  /** The generator's output folder. */
  output: string;
  /** The path that the site is served under, as the generator's config has it. */
  base: string;
  /** Whose rules give the Markdown its URLs. Without one, the sources are HTML. */
  generator?: 'astro' | 'docusaurus' | 'eleventy' | 'vitepress';
  /** For a dev server that keeps the output folder current: its pages are searched, not the Markdown. */
  servesOutput?: boolean;
  isDev: boolean;
}

/** One of several builds that make up a site. It is searched by itself, unless a cluster has them all. */
export interface Part {
  output: string;
  base: string;
  isLast: boolean;
}

export interface SiteSearch {
  box(base?: string): Promise<BoxOptions>;
  indexBuild(part?: Part): Promise<void>;
  middleware: Middleware;
  close(): Promise<void>;
}

/** The build copies `browser/` to beside this module's chunk. */
export function browserFile(name: string): string {
  return join(dirname(fileURLToPath(import.meta.url)), 'browser', name);
}

/** With a slash at each end. A relative base, or a CDN's, says nothing of where the pages are. */
const pathOf = (base: string): string => (/^(\.|(\w+:)?\/\/.)/.test(base) ? '/' : `/${base}/`.replace(/\/+/g, '/'));
/** Messages show paths as they are given. */
const shortened = (path: string): string => relative('.', path) || '.';

export function createSiteSearch(project: Project, options: PluginOptions): SiteSearch {
  const [root, output] = [shortened(project.root), shortened(project.output)];
  const configFile = options.config ? resolve(root, options.config) : (findConfigFile(root) ?? findConfigFile());
  // Hosts keep this folder between builds, and no generator watches or copies it.
  const cache = join(root, 'node_modules', '.cache', 'freshfind');

  /** The config, with the sources that the generator builds set apart from those of other sites. */
  async function readConfig(): Promise<Config & { own: NonNullable<Config['sources']>; stateDir: string }> {
    const { sources = [], ...config } = await loadConfig(configFile);
    const others = sources.filter((source) => typeof source !== 'string' && source.base !== undefined);
    const pathOfSource = (source: (typeof sources)[number]): string =>
      typeof source === 'string' ? source : source.path;
    const named = sources.filter(
      (source) => !others.includes(source) && resolve(pathOfSource(source)) !== resolve(output),
    );
    return {
      ...config,
      own: named.length > 0 ? named : [{ path: root, kind: project.generator ? 'markdown' : 'html' }],
      sources: others,
      base: config.base ?? pathOf(project.base),
      markdown: { generator: project.generator, ...config.markdown },
      stateDir: config.stateDir ?? cache,
    };
  }

  async function ofSources(): Promise<Config> {
    const { own, sources = [], ...config } = await readConfig();
    // What is named as `dir` is neither read nor watched.
    return { ...config, sources: [...own, ...sources], dir: output, stateDir: join(config.stateDir, 'sources') };
  }

  async function ofBuild(part?: Part): Promise<Config> {
    const { own, sources = [], ...config } = await readConfig();
    const path = part ? shortened(part.output) : output;
    const base = part && new URL(part.base, new URL(config.base ?? '/', 'file:')).href.replace('file://', '');
    return {
      ...config,
      sources: [{ path, kind: 'html', base }, ...sources],
      dir: join(path, 'freshfind'),
      site: false,
      inject: false,
      transform: project.generator
        ? await fieldsFromSources({ ...(await ofSources()), sources: own })
        : config.transform,
    };
  }

  async function publish(config: Config): Promise<void> {
    const { force = Boolean(process.env.FRESHFIND_FORCE) } = options;
    const result = await indexSite(config, { force }).catch((error: unknown) => {
      if (!(error instanceof FreshfindError)) throw error;
      error.message = `Freshfind: ${error.message.replace('--force', 'FRESHFIND_FORCE=1 in the environment')}`;
      // Generators print the stack, which would bury a message that says all there is to do.
      error.stack = error.message;
      throw error;
    });
    reportSite(result);
    for (const { location } of result.targets) inform(`Freshfind's index is in ${location}`);
  }

  const devSearch = createDevSearch({
    loadConfig: project.servesOutput ? ofBuild : ofSources,
    configFile,
    siteFolder: undefined,
  });

  return {
    async box(base = project.base) {
      const { inject } = await loadConfig(configFile);
      const index = `${pathOf(base)}freshfind/`;
      const { endpoint } = options;
      return {
        script: `${index}widget.js`,
        // The live index lacks the edits that a dev server is there to show.
        attributes: { index, ...(endpoint && !project.isDev && { endpoint }), ...options.attributes },
        selector: typeof inject === 'string' ? inject : undefined,
      };
    },
    async indexBuild(part) {
      const config = await ofBuild(part);
      await publish(part ? { ...config, elasticsearch: undefined } : config);
      if (part?.isLast && namesCluster(config.elasticsearch)) await publish({ ...(await ofBuild()), dir: undefined });
    },
    middleware: (request, response, next) =>
      devSearch.handle(request as IncomingMessage, response as ServerResponse, next),
    close: devSearch.close,
  };
}
