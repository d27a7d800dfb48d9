import { dirname, join } from 'node:path';
import { readOpening } from '../../shared/file-openings.ts';
import type { SourceFile } from '../../shared/reader.ts';
import type { MarkdownOptions } from '../options.ts';
import { partsOf, pathFrom } from '../paths.ts';
import { astro } from './astro.ts';
import { listFolder } from './config-file.ts';
import { docusaurus } from './docusaurus.ts';
import { eleventy } from './eleventy.ts';
import type { Generator, Project, SiteRules } from './generator.ts';
import { hugo } from './hugo.ts';
import { jekyll } from './jekyll.ts';
import { POST_NAME } from './jekyll-urls.ts';
import { mkdocs } from './mkdocs.ts';
import { plain } from './plain.ts';
import { vitepress } from './vitepress.ts';
import { looksLikeZola, zola } from './zola.ts';

type GeneratorName = NonNullable<MarkdownOptions['generator']>;

/** Jekyll comes late, because sites of other generators keep a `_config.yml` for GitHub Pages. */
const GENERATORS: Record<GeneratorName, Generator> = {
  docusaurus,
  vitepress,
  astro,
  eleventy,
  mkdocs,
  zola,
  hugo,
  jekyll,
  plain,
};
const MOST_LEVELS_UP = 6;
const SAMPLED_FILES = 20;

export interface FoundSite {
  /** The folder that the rules' paths are from. */
  root: string;
  rules: SiteRules;
}

/** The rules of the site that the files belong to. Its config may be in the source's folder, below it or above it. */
export function findSite(sourceRoot: string, files: SourceFile[], name: GeneratorName | undefined): FoundSite {
  const projectAt = (root: string): Project => ({
    root,
    entries: listFolder(root),
    get paths() {
      return files.map((file) => pathFrom(root, file.absolutePath));
    },
  });
  const generators = name ? [GENERATORS[name]] : Object.values(GENERATORS);
  for (const root of [sourceRoot, ...foldersBelow(sourceRoot, files), ...foldersAbove(sourceRoot)]) {
    const project = projectAt(root);
    const rules = generators.find((generator) => generator.isConfigured(project))?.open(project);
    // A site further up that publishes none of these files is some other site.
    if (rules && (root === sourceRoot || project.paths.some((path) => rules.contentPath(path)))) return { root, rules };
  }
  const root = contentFolder(sourceRoot, files);
  const generator = name
    ? GENERATORS[name]
    : guessGenerator(files.filter((file) => file.absolutePath.startsWith(root)));
  return { root, rules: generator.open(projectAt(root)) };
}

/** The folders that each hold most of the files, as `docs` does in the repository of a program. */
function* foldersBelow(sourceRoot: string, files: SourceFile[]): Iterable<string> {
  const middle = files[files.length >> 1]?.path.split('/').slice(0, -1) ?? [];
  for (let depth = 1; depth <= middle.length; depth++) {
    const folder = `${middle.slice(0, depth).join('/')}/`;
    if (files.filter(({ path }) => path.startsWith(folder)).length * 2 >= files.length)
      yield join(sourceRoot, ...middle.slice(0, depth));
  }
}

/** Up to the root of the repository. */
function* foldersAbove(sourceRoot: string): Iterable<string> {
  let folder = sourceRoot;
  for (let level = 0; level < MOST_LEVELS_UP && !listFolder(folder).includes('.git'); level++) {
    folder = dirname(folder);
    yield folder;
  }
}

/** `content`, if nothing but a repository's own notes lies beside it. */
function contentFolder(sourceRoot: string, files: SourceFile[]): string {
  const pages = files.filter(({ path }) => !/^([A-Z_-]+|readme)\.md$|^archetypes\//.test(path));
  return pages.length > 0 && pages.every(({ path }) => path.startsWith('content/'))
    ? join(sourceRoot, 'content')
    : sourceRoot;
}

function guessGenerator(files: SourceFile[]): Generator {
  const posts = files.filter(({ path }) => path.includes('_posts/'));
  if (posts.length > 0 && posts.every(({ path }) => POST_NAME.test(partsOf(path).name))) return jekyll;
  const step = Math.ceil(files.length / SAMPLED_FILES);
  return looksLikeZola(files.filter((_, index) => index % step === 0).map(readOpening)) ? zola : plain;
}
