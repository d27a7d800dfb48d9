import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createSite, repoRoot } from './site.ts';

/** Real sites are other people's work, so they stay outside the repository, as NAME.tar.gz. */
const corporaFolder = resolve(repoRoot, process.env.FRESHFIND_CORPORA ?? '../shared/corpora');

/** The path of a file among the corpora. Without it, says that its tests are skipped and returns `undefined`. */
export function corpusFile(name: string): string | undefined {
  const path = join(corporaFolder, name);
  if (existsSync(path)) return path;
  process.stderr.write(`Skipping what needs ${name}: it is not in the folder that FRESHFIND_CORPORA names.\n`);
  return undefined;
}

/** Unpacks an archive of the corpora, and returns the folder that it went into. */
export function unpackCorpus(name: string): string | undefined {
  const archive = corpusFile(`${name}.tar.gz`);
  if (!archive) return undefined;
  const folder = createSite();
  execFileSync('tar', ['-xzf', archive, '-C', folder]);
  return folder;
}

/** A copy of a corpus, such as 'zola-rust-blog' or 'suites', that the caller may change. */
export function corpus(name: string): string | undefined {
  const folder = unpackCorpus(name);
  return folder && join(folder, name);
}
