import { existsSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import { scalarText } from '../../shared/record-values.ts';
import { joinUrl, partsOf, withoutDate } from '../paths.ts';
import { asciiSlug } from '../slugs.ts';
import { type Data, listOf } from '../values.ts';
import { literalIn, readConfig, readEntry, readText } from './config-file.ts';
import type { Generator, Page } from './generator.ts';
import { plainRules, segmentsOf, UNKNOWN_PERMALINK } from './plain.ts';

const CONFIG = /^(\.eleventy|eleventy\.config)\.[cm]?js$/;

export const eleventy: Generator = {
  isConfigured: ({ entries }) => entries.some((name) => CONFIG.test(name)),

  open(project) {
    const config = readEntry(project, CONFIG);
    const input = literalIn(config, 'input') ?? /setInputDirectory\(["']([^"']*)/.exec(config)?.[1] ?? '';
    const rules = plainRules(project.paths, input, urlOf);
    const isIgnored = ignoreRules(readText(project.root, '.eleventyignore'));
    const folderData = new Map<string, Data>();
    const dataOf = (folder: string): Data => {
      if (!folderData.has(folder)) folderData.set(folder, readFolderData(project.root, folder));
      return folderData.get(folder) as Data;
    };
    return {
      ...rules,
      dialect: { anchors: 'github', liquid: true },
      basePath: literalIn(config, 'pathPrefix'),
      contentPath: (path) => (isIgnored(path) ? undefined : rules.contentPath(path)),
      inherit(path, data) {
        const { folders } = partsOf(path);
        const layers = [...folders.map((_, depth) => dataOf(folders.slice(0, depth + 1).join('/'))), data];
        const tags = layers.flatMap((layer) => listOf(layer.tags));
        return Object.assign({}, ...layers, tags.length > 1 ? { tags } : {});
      },
    };
  },
};

function ignoreRules(file: string): (path: string) => boolean {
  const globs = file.split('\n').map((line) => line.trim().replace(/^\.?\/|\/$/g, ''));
  return picomatch(globs.filter((glob) => /^[^#!]/.test(glob)).flatMap((glob) => [glob, `${glob}/**`]));
}

/** `posts/posts.json` holds defaults for all of `posts`. */
function readFolderData(root: string, folder: string): Data {
  const stem = join(root, folder, folder.split('/').at(-1) ?? '');
  const file = [`${stem}.11tydata.json`, `${stem}.json`].find((name) => existsSync(name));
  return file ? readConfig(file) : {};
}

function urlOf(page: Page): string {
  const segments = segmentsOf(page.contentPath);
  const usual = joinUrl(...(segments.at(-1) === segments.at(-2) ? segments.slice(0, -1) : segments), '/');
  const permalink = scalarText(page.field('permalink'));
  if (!permalink) return usual;
  const url = permalink.replace(/\{\{\s*([\w.]+)\s*(\|\s*slug(?:ify)?\s*)?\}\}/g, (written, name, slugify) => {
    const value = variable(page, name);
    return value !== undefined && slugify
      ? asciiSlug(value.replace(/['’]/g, '').replaceAll('&', ' and '))
      : (value ?? written);
  });
  if (!/\{[{%]/.test(url)) return joinUrl(url).replace(/\/index\.html$/, '/');
  page.warn(UNKNOWN_PERMALINK, JSON.stringify(permalink));
  return usual;
}

function variable({ contentPath, field }: Page, name: string): string | undefined {
  const { folders, name: fileName } = partsOf(contentPath);
  if (name === 'page.filePathStem') return joinUrl(...folders, withoutDate(fileName));
  return name === 'page.fileSlug' ? withoutDate(segmentsOf(contentPath).at(-1) ?? '') : scalarText(field(name));
}
