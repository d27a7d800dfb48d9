import { rmSync } from 'node:fs';
import { deleteIndices, uniqueIndexName } from '../../support/cluster.ts';
import { type IndexRun, medianTime, timeIndex } from '../commands.ts';
import { generateSite } from '../generate.ts';
import { type Bench, type Comparison, type GeneratedRow, memoryLimit } from '../row.ts';
import { repeat, sideBySide } from '../statistics.ts';

export const scaleFolder: GeneratedRow = {
  async measureGenerated(bench) {
    const { growth } = await tenTimes('a folder', bench, async (source) => {
      const run = await timeIndex([source]);
      rmSync(run.cwd, { recursive: true });
      return run;
    });
    return [growth];
  },
};

export const scaleCluster: GeneratedRow = {
  async measureGenerated(bench) {
    const url = await bench.cluster();
    const publish = async (source: string): Promise<IndexRun> => {
      const name = uniqueIndexName();
      const run = await timeIndex([source, '--elasticsearch', url, '--index', name]);
      // Otherwise its merges would go on during the next run.
      await deleteIndices(name);
      return run;
    };
    // A cold JVM would slow the small site most, and flatter the ratio.
    await publish(generateSite(bench.documents));
    const { growth, largeRuns } = await tenTimes('a cluster', bench, publish);
    return [growth, memoryLimit('Ten times the documents, into a cluster, peak memory', largeRuns, 1e9)];
  },
};

async function tenTimes(
  target: string,
  { documents, runs }: Bench,
  publish: (source: string) => Promise<IndexRun>,
): Promise<{ growth: Comparison; largeRuns: IndexRun[] }> {
  const sites = { small: generateSite(documents), large: generateSite(documents * 10) };
  const { ours, theirs } = await sideBySide(
    repeat([sites], runs),
    ({ large }) => publish(large),
    ({ small }) => publish(small),
  );
  const what = `Ten times the documents, into ${target}`;
  const peer = `${documents.toLocaleString('en')} documents`;
  const growth: Comparison = { what, unit: 'ms', ours: medianTime(ours), peer, theirs: medianTime(theirs), target: 12 };
  return { growth, largeRuns: ours };
}
