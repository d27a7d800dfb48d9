import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findOtherGenerator, foldersOutside, generatorAt } from '../sources/markdown/generators/find-site.ts';
import { builtOutput, hasHomePage, type OtherGenerator } from '../sources/markdown/generators/other-generators.ts';
import { pathFrom } from '../sources/markdown/paths.ts';
import { notImitated } from '../sources/markdown/site-warnings.ts';
import { readOpening } from '../sources/shared/file-openings.ts';
import type { Source, SourceFile, SourceKind } from '../sources/shared/reader.ts';
import { byCodeUnit, type DiscoveryOptions, discover } from './discover.ts';
import { detectKind } from './kinds.ts';
import type { SourceOptions } from './options.ts';

type Options = DiscoveryOptions & Pick<SourceOptions, 'kind' | 'markdown' | 'transform'>;

export interface OpenedSource {
  /** The path that was given, or the output folder that is read in its place. */
  path: string;
  source: Source;
  kind: SourceKind | undefined;
  /** How many pages were left out for lying where the generator puts its drafts. */
  drafts: number;
}

/** The files that a path stands for, and their kind. For a project, that depends on its generator. */
export async function openSource(path: string, options: Options): Promise<OpenedSource> {
  const { kind: namedKind, markdown, transform, include } = options;
  const root = resolve(path);
  // Whoever has said how to read the sources gets them read.
  const isOpenChoice = !(markdown?.url ?? markdown?.generator ?? transform ?? include?.length) && !hasHomePage(root);
  const output = isOpenChoice && (namedKind ?? 'html') === 'html' && outputInPlaceOf(path);
  if (output) return withoutDrafts(output, discover(output, options));
  const mayRefuse = isOpenChoice && !namedKind;
  const own = mayRefuse ? otherGeneratorAt(root) : undefined;
  if (own && !own.mayBePlain) throw notImitated(own, root);

  const source = discover(path, options);
  const kind = namedKind ?? (await detectKind(source));
  if (kind === 'html') return withoutDrafts(path, source);
  if (kind !== 'markdown') return { path, source, kind, drafts: 0 };
  const other = mayRefuse ? findOtherGenerator(source) : undefined;
  if (other && !other.mayBePlain) throw notImitated(other, other.root);
  const outside = root === source.root ? foldersOutside(root, markdown?.generator) : [];
  return { path, source: withFolders(source, outside, options), kind, drafts: 0 };
}

function otherGeneratorAt(root: string): OtherGenerator | undefined {
  const generator = generatorAt(root);
  return generator && 'outputs' in generator ? generator : undefined;
}

/** The build of a project whose generator is not imitated, if `path` is that project or all its sources. */
function outputInPlaceOf(path: string): string | undefined {
  for (const root of [path, join(path, '..')]) {
    const generator = otherGeneratorAt(root);
    const isWhole = generator && (root === path || resolve(root, generator.content) === resolve(path));
    const output = isWhole && builtOutput(generator, root);
    if (output) return join(root, output);
  }
  return undefined;
}

function withoutDrafts(path: string, { root, files }: Source): OpenedSource {
  const isDraft = (file: SourceFile): boolean =>
    /^drafts\/.*\.html$/.test(file.path) &&
    (otherGeneratorAt(dirname(root))?.hasDraftsFolder || /"generator" content="Pelican"/.test(readOpening(file)));
  const kept = files.filter((file) => !isDraft(file));
  return { path, source: { root, files: kept }, kind: 'html', drafts: files.length - kept.length };
}

function withFolders({ root, files }: Source, folders: string[], options: Options): Source {
  const found = folders.filter((folder) => existsSync(folder)).flatMap((folder) => discover(folder, options).files);
  const outside = found
    .map(({ absolutePath }) => ({ path: pathFrom(root, absolutePath), absolutePath }))
    .filter(({ path }) => path.startsWith('../'));
  const all = new Map([...outside, ...files].map((file) => [file.path, file]));
  return { root, files: [...all.values()].sort((a, b) => byCodeUnit(a.path, b.path)) };
}
