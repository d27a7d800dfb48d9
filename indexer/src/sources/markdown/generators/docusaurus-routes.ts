import { resolve } from 'node:path';
import picomatch from 'picomatch';
import { joinUrl, pathFrom } from '../paths.ts';
import { NO_SETTING, type Setting } from '../script/setting.ts';
import { readText } from './config-file.ts';
import type { Placement, Project } from './generator.ts';
import type { ScriptFile } from './script-file.ts';

const DEFAULTS = {
  docs: { path: 'docs', routeBasePath: 'docs' },
  blog: { path: 'blog', routeBasePath: 'blog' },
  pages: { path: 'src/pages', routeBasePath: '' },
};
export type RouteType = keyof typeof DEFAULTS;
const TYPES = Object.keys(DEFAULTS) as RouteType[];
const DEFAULT_EXCLUDE = ['**/_*.{md,mdx}', '**/_*/**', '**/__tests__/**'];
const CLASSIC = /^(@docusaurus\/preset-)?classic\b/;
const CONTENT_PLUGIN = /^(?:@docusaurus\/plugin-)?content-(docs|blog|pages)\b/;
/** Plugins that make pages which have no file, or whose files the build writes. */
const PAGE_MAKER = /openapi|typedoc|redocusaurus|remote-content|graphql/;

/** A folder that one of the content plugins publishes. */
export interface Route {
  type: RouteType;
  folder: string;
  /** Where its translations lie, within `i18n/LOCALE`. */
  translations: string;
  base: string;
  publishes(path: string): boolean;
  keepsNumberPrefixes?: boolean;
  /** The file that lists the docs by category. */
  sidebars?: string;
  version?: Placement['version'];
  /** The version asks not to be indexed. */
  isUnsearched?: boolean;
}

/** Each preset or plugin is a name, or a list of its name and options. */
function entriesOf(list: Setting): { name: string; options: Setting }[] {
  return list.items().map((entry) => {
    const named = entry.isList ? entry.at(0) : entry;
    const name = named.origin ?? named.reportedTo().text() ?? '';
    return { name, options: entry.isList ? entry.at(1) : NO_SETTING };
  });
}

/** The deepest folder comes first. */
export function routesOf(project: Project, file: ScriptFile): Route[] {
  const config = file.exported();
  const entries = [...entriesOf(config.at('presets')), ...entriesOf(config.at('plugins'))];
  const instances = entries.flatMap(({ name, options }): [RouteType, Setting][] => {
    if (CLASSIC.test(name)) return TYPES.map((type) => [type, options.at(type).named(type)]);
    const type = CONTENT_PLUGIN.exec(name)?.[1] as RouteType | undefined;
    if (type) return [[type, options.named(type)]];
    const hasRoutes = options.at('routeBasePath').isSet || options.at('docs').at('routeBasePath').isSet;
    if (hasRoutes || PAGE_MAKER.test(name))
      file.doubt(`the plugin ${name || 'of its own'} makes pages, and is not run`);
    return [];
  });
  if (instances.length === 0) {
    if (entries.length > 0) file.doubt('no preset or plugin is known, so the classic one is assumed');
    instances.push(...TYPES.map((type): [RouteType, Setting] => [type, config.at(type)]));
  }
  return instances
    .filter(([, options]) => options.reportedTo().text() !== 'false')
    .flatMap(([type, options]) => routesOfPlugin(project, type, options))
    .sort((a, b) => b.folder.length - a.folder.length);
}

function routesOfPlugin({ root }: Project, type: RouteType, options: Setting): Route[] {
  const id = options
    .at('id')
    .text()
    ?.replace(/^default$/, '');
  const route: Route = {
    type,
    folder: pathFrom(root, resolve(root, options.at('path').text() ?? DEFAULTS[type].path)),
    translations: `docusaurus-plugin-content-${type}${id ? `-${id}` : ''}`,
    base: options.at('routeBasePath').text() ?? DEFAULTS[type].routeBasePath,
    publishes: picomatch(options.at('include').texts()?.filter(Boolean) ?? '**/*.{md,mdx}', {
      ignore: options.at('exclude').texts()?.filter(Boolean) ?? DEFAULT_EXCLUDE,
    }),
  };
  if (type !== 'docs') return [route];
  const keepsNumberPrefixes = options.at('numberPrefixParser').text() === 'false';
  return versionsOf({ ...route, keepsNumberPrefixes }, options, root, id ? `${id}_` : '');
}

/** The last version is served at the docs' base, and the unreleased docs, which Docusaurus calls current, under `next`. */
function versionsOf(docs: Route, options: Setting, root: string, prefix: string): Route[] {
  const listed = readText(root, `${prefix}versions.json`).match(/(?<=")[^\s",]+(?=")/g) ?? [];
  const only = options.at('onlyIncludeVersions').texts();
  const names = [
    ...(options.at('includeCurrentVersion').text() === 'false' ? [] : ['current']),
    ...(options.at('disableVersioning').text() === 'true' ? [] : listed),
  ].filter((name) => only?.includes(name) ?? true);
  const last = options.at('lastVersion').text() ?? names.find((name) => name !== 'current') ?? 'current';
  const sidebars = options.at('sidebarPath').reportedTo().text();
  return names.map((name) => {
    const own = options.at('versions').at(name);
    const isUnreleased = name === 'current';
    const path = own.at('path').text() ?? (name === last ? '' : isUnreleased ? 'next' : name);
    const label = isUnreleased && name === last ? (own.at('label').reportedTo().text() ?? name) : 'next';
    return {
      ...docs,
      folder: isUnreleased ? docs.folder : `${prefix}versioned_docs/version-${name}`,
      translations: `${docs.translations}/${isUnreleased ? name : `version-${name}`}`,
      base: joinUrl(docs.base, path),
      sidebars: isUnreleased ? sidebars : `${prefix}versioned_sidebars/version-${name}-sidebars.json`,
      version: names.length > 1 ? { name: isUnreleased ? label : name, isCurrent: name === last } : undefined,
      isUnsearched: own.at('noIndex').reportedTo().text() === 'true',
    };
  });
}
