import { posix } from 'node:path';
import { scalarText } from '../../shared/record-values.ts';
import { joinUrl, partsOf, within } from '../paths.ts';
import { literalIn, readEntry, readText } from './config-file.ts';
import type { Generator, Page, Project } from './generator.ts';
import { segmentsOf } from './plain.ts';

const CONFIG = /^docusaurus\.config\.[cm]?[jt]s$/;
const TRANSLATED = /^i18n\/([^/]+)\/docusaurus-plugin-content-(docs|blog|pages)\/(.*)/;
/** `01-intro`, but not a date or a version. */
const NUMBER_PREFIX = /^(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s])/;
const DATED_POST = /^(.*?)(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?(.*)$/;

/** A folder that one of the content plugins publishes. */
interface Route {
  type: 'docs' | 'blog' | 'pages';
  folder: string;
  base: string;
}

export const docusaurus: Generator = {
  isConfigured: ({ entries }) => entries.some((name) => CONFIG.test(name)),

  open(project) {
    const config = readEntry(project, CONFIG);
    const routes = routesOf(project, config);
    const main = literalIn(config, 'defaultLocale');
    const ending = literalIn(config, 'trailingSlash');
    return {
      dialect: { anchors: 'github', mdx: true },
      basePath: literalIn(config, 'baseUrl'),
      contentPath: (path) => locate(path, routes)?.path,
      place(page) {
        const { route, lang = main } = locate(page.path, routes) as Located;
        const url = joinUrl(
          lang === main ? '' : lang,
          route.base,
          URLS[route.type](page),
          ending === 'true' ? '/' : '',
        );
        return { url: ending === 'false' ? url.replace(/(?<=.)\/$/, '') : url, type: route.type, lang };
      },
    };
  },
};

/** With versions, the newest is served at the docs' base, and the unreleased docs under `next`. */
function routesOf({ root }: Project, config: string): Route[] {
  const route = (type: Route['type'], folder: string, base: string): Route => {
    const options =
      new RegExp(`\\b${type}\\s*:\\s*\\{([^]*?)(\\b(docs|blog|pages|theme|versions)\\s*:|$)`).exec(config)?.[1] ?? '';
    return { type, folder: literalIn(options, 'path') ?? folder, base: literalIn(options, 'routeBasePath') ?? base };
  };
  const docs = route('docs', 'docs', 'docs');
  const versions: string[] = readText(root, 'versions.json').match(/(?<=")[^\s",]+(?=")/g) ?? [];
  const newest = literalIn(config, 'lastVersion') ?? versions[0] ?? 'current';
  const versioned = (version: string, folder: string, name: string): Route => ({
    type: 'docs',
    folder,
    base: joinUrl(docs.base, version === newest ? '' : name),
  });
  return [
    versioned('current', docs.folder, 'next'),
    route('blog', 'blog', 'blog'),
    route('pages', 'src/pages', ''),
    ...versions.map((version) => versioned(version, `versioned_docs/version-${version}`, version)),
  ];
}

interface Located {
  route: Route;
  path: string;
  lang?: string;
}

function locate(projectPath: string, routes: Route[]): Located | undefined {
  const [, lang, type, rest = ''] = TRANSLATED.exec(projectPath) ?? [];
  const folder = routes.find((route) => route.type === type)?.folder;
  const translated = rest.startsWith('version-')
    ? `versioned_docs/${rest}`
    : posix.join(folder ?? '', rest.replace(/^current\//, ''));
  for (const route of routes) {
    const path = within(route.folder, lang ? translated : projectPath);
    if (path) return /(^|\/)_/.test(path) ? undefined : { route, path, lang };
  }
  return undefined;
}

const URLS: Record<Route['type'], (page: Page) => string> = {
  docs({ contentPath, field }) {
    const { folders, name } = partsOf(contentPath);
    const folder = joinUrl(...folders.map((own) => own.replace(NUMBER_PREFIX, '')), '/');
    const slug = scalarText(field('slug'));
    if (slug) return slug.startsWith('/') ? slug : posix.join(folder, slug);
    const isIndex = ['index', 'readme', folders.at(-1)?.toLowerCase()].includes(name.toLowerCase());
    return isIndex ? folder : folder + (scalarText(field('id')) ?? name.replace(NUMBER_PREFIX, ''));
  },
  blog({ contentPath, field }) {
    const path = segmentsOf(contentPath).join('/');
    return scalarText(field('slug')) ?? path.replace(DATED_POST, '$2/$3/$4/$1$5');
  },
  pages: ({ contentPath, field }) =>
    scalarText(field('slug')) ?? contentPath.replace(/(^|\/)index\.mdx?$|\.mdx?$/, '$1'),
};
