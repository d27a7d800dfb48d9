import { resolve } from 'node:path';
import { resolveSettings } from '@freshfind/core';
import { FreshfindError } from '../errors.ts';
import { LinkGraph } from '../site/links.ts';
import type { Site } from '../site/pages.ts';
import { surveySite } from '../site/survey.ts';
import type { Source, SourceKind } from '../sources/shared/reader.ts';
import { BASE_RULE, isValidBase } from '../sources/shared/urls.ts';
import { byCodeUnit, discover } from './discover.ts';
import { detectKind, READERS } from './kinds.ts';
import { PageStore } from './page-store.ts';
import { ParseCache } from './parsing/cache.ts';
import { Report } from './report.ts';
import { type ReadOptions, type Run, SourceRun } from './source-run.ts';

/** Reads the sources into documents. Fails if a source is missing, gives no document, or has invalid files. */
export async function readSite(paths: string[], options: ReadOptions): Promise<Site> {
  // A flag does not pass through the config's schema.
  if (options.base && !isValidBase(options.base)) {
    throw new FreshfindError(`${BASE_RULE}. It is ${JSON.stringify(options.base)}.`);
  }
  const distinct = paths.filter((path, at) => paths.findIndex((other) => resolve(other) === resolve(path)) === at);
  const sources = distinct.map((path) => ({ path, source: discover(path, options) }));
  const run: Run = {
    options,
    report: new Report(),
    store: new PageStore(),
    cache: options.stateDir === undefined ? undefined : new ParseCache(options.stateDir),
    pages: new Map(),
    links: new LinkGraph(),
    progress: { done: 0, total: 0 },
  };
  try {
    const readings: Reading[] = [];
    for (const { path, source } of sources) readings.push(await readSource(path, source, run));
    const cacheError = run.cache?.save();
    if (cacheError) run.report.warn('The parse cache cannot be written, so runs stay slow.', cacheError.message);
    run.report.settleInvalid(options.skipInvalid ?? false);
    for (const reading of readings) refuseIfEmpty(reading);
    const pages = [...run.pages.values()].sort((a, b) => byCodeUnit(a.url, b.url));
    return {
      ...surveySite(pages, run.links, resolveSettings(options)),
      sources: readings.map(({ path, kind, documents }) => ({ path, kind, documents })),
      skipped: run.report.skipped,
      notes: [...run.report.notes],
      warnings: run.report.warnings,
      close: async () => run.store.close(),
    };
  } catch (error) {
    run.store.close();
    throw error;
  } finally {
    run.cache?.close();
  }
}

interface Reading {
  path: string;
  kind: SourceKind;
  documents: number;
  /** Why a source that gave no document did not. */
  emptiness?: string[];
}

async function readSource(path: string, source: Source, run: Run): Promise<Reading> {
  const kind = run.options.kind ?? (await detectKind(source));
  if (!kind || source.files.length === 0) throw nothingToRead(path, source, run.options);
  const { dateOrder, language, base, meta, filters } = run.options;
  const readerOptions = { meta, filters, ...(kind === 'jsonl' ? {} : run.options[kind]), dateOrder, language, base };
  const context = new SourceRun(path, source, kind, run);
  try {
    await READERS[kind].read(source, readerOptions as never, context);
  } finally {
    context.close();
  }
  return { path, kind, documents: context.documents, emptiness: context.explainEmptiness() };
}

function nothingToRead(path: string, source: Source, { include, exclude }: ReadOptions): FreshfindError {
  const globs = include?.length || exclude?.length ? ', and "include" and "exclude" in the config' : '';
  const cause =
    source.files.length === 0
      ? `it has no files to read. Check the path${globs}.`
      : `it is not Markdown, built HTML, a Drupal export or JSON Lines. Check the path${globs}, or name the kind with --kind.`;
  return new FreshfindError(`No documents in ${path}: ${cause}`);
}

function refuseIfEmpty({ path, kind, emptiness }: Reading): void {
  if (!emptiness) return;
  const reasons = emptiness.length > 0 ? emptiness : ['It has no pages of that kind.'];
  const remedy = 'Check the path, or name another kind with --kind.';
  throw new FreshfindError(
    [`No documents in ${path}, read as ${kind}.`, ...reasons.map((line) => `  ${line}`), remedy].join('\n'),
  );
}
