import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Config, sourcePaths } from '../config/schema.ts';
import { UsageError } from '../errors.ts';
import { stepsWithin } from '../paths.ts';
import { discover } from '../reading/discover.ts';
import { detectKind } from '../reading/kinds.ts';
import { HTML_FILE, isBuiltPage } from '../sources/html/reader.ts';
import { generatorAt } from '../sources/markdown/generators/find-site.ts';
import { readOpening } from '../sources/shared/file-openings.ts';
import type { SourceFile } from '../sources/shared/reader.ts';
import { compileSelector } from './add-box.ts';

/** The built site that is to get the box. */
export interface BuiltFolder {
  path: string;
  pages: SourceFile[];
  /** The index folder, which lies within it. */
  dir: string;
  selector: string | undefined;
  /** Whether the pages go to a cluster too, which a box may search through a proxy. */
  hasCluster: boolean;
}

const TEMPLATE_TAG = /\{\{-?\s*(block|partial|define|template|content)\b|\{%-?\s*(block|extends|include)\b/;

function chooseFolder(config: Config): string {
  const [source, other] = sourcePaths(config);
  const path = config.site || (other === undefined ? source : undefined);
  if (!path) {
    throw new UsageError(
      'To inject the box, name one built folder, as in "freshfind index public --inject". With other sources, name it with --site.',
    );
  }
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(
      `Cannot inject the box into ${path}: it is not a folder. Check the path, or build the site first.`,
    );
  }
  return path;
}

/** Why a folder is taken for a site's sources, if it is. */
async function signOfSources(path: string, files: SourceFile[], pages: SourceFile[]): Promise<string | undefined> {
  if (pages.length === 0) return 'it has no HTML pages';
  const kind = await detectKind({ root: path, files });
  if (kind !== 'html') return `it is read as ${kind}`;
  if (existsSync(join(path, 'package.json')) && ['src', 'node_modules'].some((name) => existsSync(join(path, name)))) {
    return 'it is a project, with a package.json';
  }
  const openings = pages.map(readOpening);
  if (openings.filter((opening) => isBuiltPage(opening) && !TEMPLATE_TAG.test(opening)).length * 2 <= pages.length) {
    return 'its HTML files are templates';
  }
  // A generator may copy a config into its output, but then there is a home page beside it.
  const hasHome = pages.some((page) => /^index\.html?$/i.test(page.path));
  const generator = hasHome ? undefined : generatorAt(path);
  return generator && `it is a project of ${generator.name}`;
}

/** Refuses, before anything is written, a folder whose files are the owner's own work. */
export async function openBuiltFolder(config: Config): Promise<BuiltFolder> {
  const path = chooseFolder(config);
  const selector = typeof config.inject === 'string' ? config.inject : undefined;
  if (selector !== undefined) compileSelector(selector);
  const { dir = join(path, 'freshfind') } = config;
  const { files } = discover(path, { ignore: [dir] });
  const pages = files.filter((file) => HTML_FILE.test(file.path));
  const sign = await signOfSources(path, files, pages);
  if (sign) {
    throw new UsageError(
      `Cannot inject the box into ${path}, which looks like a folder of sources: ${sign}. Build the site, and name the generator's output, such as "public".`,
    );
  }
  if (!stepsWithin(path, dir)?.[0]) {
    throw new UsageError(
      `The index folder ${dir} is not below ${path}, so an injected box cannot use it. Leave out --dir and "dir", or name a folder within the site.`,
    );
  }
  return { path, pages, dir, selector, hasCluster: Boolean(config.elasticsearch) };
}
