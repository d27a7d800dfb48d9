import { join } from 'node:path';
import { indexSite, loadConfig } from '../../dist/index.js';
import { runCli } from '../support/cli.ts';
import { clusterUrl, listIndices, uniqueIndexName } from '../support/cluster.ts';
import { createProject, liveEdition, writeEdition } from './editions.ts';
import { startRelay } from './relay.ts';

/** A project that publishes to the real cluster through a relay. Visitors reach the cluster directly. */
export async function clusterProject({ elasticsearch = {}, ...config }: Record<string, unknown> = {}) {
  const relay = await startRelay();
  const index = uniqueIndexName();
  const cluster = { url: relay.url, index, retries: 1, ...(elasticsearch as object) };
  const cwd = createProject({ stateDir: 'state', ...config, elasticsearch: cluster });
  const direct = { elasticsearch: { url: clusterUrl, index: cluster.index } };
  return {
    relay,
    index: cluster.index,
    cwd,
    direct,
    run: (...args: string[]) => runCli(args, { cwd }),
    live: (pages?: number) => liveEdition(direct, pages),
    indices: () => listIndices(cluster.index),
    /** Through the API, which spares each step the start of a process. */
    async publish(name: string, pages?: number) {
      writeEdition(cwd, name, pages);
      return indexSite(await loadConfig(join(cwd, 'freshfind.config.json')));
    },
  };
}

/** The same, with the edition "first" live and the edition "second" in the source. */
export async function publishedProject(config?: Record<string, unknown>) {
  const project = await clusterProject(config);
  await project.publish('first');
  writeEdition(project.cwd, 'second');
  project.relay.exchanges.length = 0;
  return project;
}
