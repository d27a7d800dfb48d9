import { resolveSettings } from '@freshfind/core';
import type { Config } from '../config/schema.ts';
import type { Site, Warning } from '../sources/site.ts';
import type { ProgressListener } from '../terminal/progress.ts';
import { withTargets } from './open-targets.ts';
import { readSources } from './read-sources.ts';
import { type Changes, checkPins, compareWith, createRelease } from './release.ts';
import { checkShrink, warnIfUnguarded } from './shrink-guard.ts';
import type { Place, Release, Staged, Target, TargetState } from './target.ts';
import { checkWidgetFolder, writeWidget } from './widget.ts';

export interface IndexOptions {
  /** Publishes even if over 30% of the documents would be lost. */
  force?: boolean;
  /** Works out what would change, and writes nothing. */
  dryRun?: boolean;
  onProgress?: ProgressListener;
}

export interface TargetResult extends Place {
  /** Whether a new index went live or, in a dry run, would. */
  changed: boolean;
  /** Only in a dry run. */
  changes?: Changes;
  /** Only in a dry run: why the publish would be refused. */
  refusal?: string;
}

export interface IndexResult extends Pick<Site, 'sources' | 'skipped' | 'warnings'> {
  documents: number;
  digest: string;
  targets: TargetResult[];
}

interface Inspected {
  target: Target;
  state: TargetState;
}

function isOutdated({ live, problem }: TargetState, { publication }: Release): boolean {
  return live?.digest !== publication.digest || problem !== undefined;
}

function note(message: string): Warning {
  return { message, count: 1, examples: [] };
}

/** The engines load pages as they go, which is the measure of their progress. */
function withProgress(release: Release, step: string, onProgress: ProgressListener | undefined): Release {
  const loaded = new Set<string>();
  const pages = release.pages.map((page) => ({
    ...page,
    load() {
      onProgress?.(step, loaded.add(page.url).size, pages.length);
      return page.load();
    },
  }));
  return { ...release, pages };
}

/** Builds everywhere before switching anywhere, so that a failure leaves the places in step. */
async function publish(
  targets: Target[],
  release: Release,
  widgetDirs: string[],
  options: IndexOptions,
): Promise<void> {
  const pending: Staged[] = [];
  try {
    for (const target of targets) {
      pending.push(await target.stage(withProgress(release, `Indexing into ${target.location}`, options.onProgress)));
    }
    for (const dir of widgetDirs) writeWidget(dir);
    for (const staged of [...pending]) {
      await staged.commit();
      pending.shift();
    }
  } finally {
    await Promise.allSettled(pending.map((staged) => staged.discard()));
  }
}

/** The index is live by now, so what goes wrong here is only a warning. */
async function tidy({ target }: Inspected): Promise<Warning[]> {
  return target.tidy().then(
    () => [],
    (error: Error) => [note(`The index is live, but its history is not up to date. ${error.message}`)],
  );
}

async function rehearse(
  { target, state }: Inspected,
  release: Release,
  force: boolean,
): Promise<Partial<TargetResult>> {
  const refusal = force ? undefined : checkShrink(target.location, state, release.pages.length);
  return { changes: compareWith(await target.livePages(), release.pages), refusal: refusal?.message };
}

async function carryOut(
  places: Inspected[],
  release: Release,
  config: Config,
  options: IndexOptions,
): Promise<Warning[]> {
  const warnings: Warning[] = [];
  for (const { target, state } of places) {
    if (state.problem) warnings.push(note(`${target.location} was published again: ${state.problem}.`));
    if (options.force) continue;
    const refusal = checkShrink(target.location, state, release.pages.length);
    if (refusal) throw refusal;
    if (target.kind === 'folder') warnings.push(...warnIfUnguarded(target.location, state));
  }
  const outdated = places.filter(({ state }) => isOutdated(state, release)).map(({ target }) => target);
  const folders = places.filter(({ target }) => target.kind === 'folder').map(({ target }) => target.location);
  await publish(outdated, release, config.widget ? [...folders, config.widget] : folders, options);
  return [...warnings, ...(await Promise.all(places.map(tidy))).flat()];
}

async function indexInto(targets: Target[], config: Config, options: IndexOptions): Promise<IndexResult> {
  const { dryRun = false, force = false, onProgress } = options;
  // Before the sources are read, so that a wrong folder or a dead cluster fails at once.
  if (config.widget) checkWidgetFolder(config.widget);
  const places = await Promise.all(targets.map(async (target) => ({ target, state: await target.inspect() })));
  const site = await readSources(config, { cache: !dryRun, onProgress });
  try {
    const release = createRelease(site.pages, resolveSettings(config));
    const warnings = dryRun ? [] : await carryOut(places, release, config, options);
    const results = places.map(async (place) => ({
      kind: place.target.kind,
      location: place.target.location,
      changed: isOutdated(place.state, release),
      ...(dryRun && (await rehearse(place, release, force))),
    }));
    return {
      documents: site.pages.length,
      digest: release.publication.digest,
      targets: await Promise.all(results),
      sources: site.sources,
      skipped: site.skipped,
      warnings: [...site.warnings, ...checkPins(release), ...warnings],
    };
  } finally {
    await site.close();
  }
}

/** Reads the config's sources and publishes them to its folder, its cluster or both. */
export function indexSite(config: Config, options: IndexOptions = {}): Promise<IndexResult> {
  const onWait = (dir: string): void => options.onProgress?.(`Waiting for another run to finish with ${dir}`, 0, 1);
  return withTargets(config, (targets) => indexInto(targets, config, options), onWait);
}
