import { basename, extname, join } from 'node:path';
import { isRecord } from '../../shared/record-values.ts';
import { type Data, isYes, listOf, recordAt, textAt, textsOf, valueAt } from '../values.ts';
import { listFolder, readConfig, readEntry } from './config-file.ts';
import type { Project } from './generator.ts';

const DATA_FILE = /\.(toml|ya?ml|json)$/;
const OWN_NAME = /^hugo\.(toml|ya?ml|json)$/;
const OLD_NAME = /^config\.(toml|ya?ml|json)$/;
/** Files of a config folder that say nothing about URLs. */
const UNUSED = /^(menus?|params)\./;

export interface HugoLanguage {
  /** As in URLs and file names. */
  key: string;
  /** The site's settings, with the language's own over them. */
  settings: Data;
  isDisabled: boolean;
}

/** A folder of content, and where in the site it is put. */
export interface Mount {
  source: string;
  target: string;
  language?: string;
}

export function hasHugoConfig(project: Project): boolean {
  return (
    project.entries.some((name) => OWN_NAME.test(name)) ||
    /^[ \t]*"?(baseurl|languagecode|defaultcontentlanguage|contentdir)"?\s*[=:]|^\[?permalinks\b/im.test(
      readEntry(project, OLD_NAME),
    ) ||
    (project.entries.includes('archetypes') && project.entries.some((name) => OLD_NAME.test(name))) ||
    (project.entries.includes('config') && listFolder(join(project.root, 'config/_default')).length > 0)
  );
}

/** The root's config file, with the config folder's over it, for the production environment. */
export function readHugoConfig({ root, entries }: Project): Data {
  const name = entries.find((entry) => OWN_NAME.test(entry)) ?? entries.find((entry) => OLD_NAME.test(entry));
  const parts = ['config/_default', 'config/production'].flatMap((folder) =>
    listFolder(join(root, folder))
      .filter((file) => DATA_FILE.test(file) && !UNUSED.test(file))
      .map((file) => underItsKey(file, readConfig(root, folder, file))),
  );
  return parts.reduce(merge, merge({}, name ? readConfig(root, name) : {}));
}

/** `permalinks.toml` holds the key `permalinks`, and `permalinks.fr.toml` the same for one language. */
function underItsKey(file: string, data: Data): Data {
  const [key = '', language] = basename(file, extname(file)).split('.');
  const isRoot =
    ['hugo', 'config'].includes(key) || (key === 'languages' && language) || Object.keys(data).join() === key;
  const keyed = isRoot ? data : { [key]: data };
  return language ? { languages: { [language]: keyed } } : keyed;
}

/** Hugo's keys are the same in any letter case. */
function merge(base: Data, over: Data): Data {
  const merged = new Map(Object.entries(base));
  for (const [written, value] of Object.entries(over)) {
    const key = written.toLowerCase();
    merged.set(key, isRecord(value) ? merge(recordAt(merged.get(key)), value) : value);
  }
  return Object.fromEntries(merged);
}

/** The default language comes first. */
export function languagesOf(config: Data): [HugoLanguage, ...HugoLanguage[]] {
  const disabled = textsOf(config.disablelanguages).map((key) => key.toLowerCase());
  const languageOf = (key: string): HugoLanguage => {
    const own = recordAt(config.languages, key);
    return { key, settings: merge(config, own), isDisabled: isYes(own.disabled) || disabled.includes(key) };
  };
  const keys = Object.keys(recordAt(config.languages));
  const main = textAt(config, 'defaultContentLanguage')?.toLowerCase() ?? (keys.length === 1 ? keys[0] : 'en') ?? 'en';
  return [languageOf(main), ...keys.filter((key) => key !== main).map(languageOf)];
}

/** The deepest folder comes first. */
export function mountsOf(config: Data, languages: HugoLanguage[]): Mount[] {
  const mounted = listOf(valueAt(config, 'module', 'mounts')).flatMap((mount) => {
    const target = /^content(?:\/(.*))?$/.exec(textAt(mount, 'target') ?? '');
    const [language] = textsOf(valueAt(mount, 'lang') ?? valueAt(mount, 'sites', 'matrix', 'languages'));
    return target ? { source: textAt(mount, 'source') ?? '', target: target[1] ?? '', language } : [];
  });
  const folders = languages.map(({ key, settings }) => ({
    source: textAt(settings, 'contentDir') ?? 'content',
    target: '',
    language: key,
  }));
  return (mounted.length > 0 ? mounted : folders).sort((a, b) => b.source.length - a.source.length);
}
