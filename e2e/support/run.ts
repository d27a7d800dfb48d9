import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { deleteIndices } from './cluster.ts';

/**
 * The global setup of Vitest, Playwright and the benchmark. A run has one scratch folder and one index prefix, so what
 * it made is removed even where a test failed or its worker died.
 */
export default async function beginRun(): Promise<() => Promise<void>> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'freshfind-test-')));
  const prefix = basename(folder).toLowerCase();
  process.env.FRESHFIND_TEST_FOLDER = folder;
  process.env.FRESHFIND_TEST_PREFIX = prefix;
  return async () => {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    await deleteIndices(prefix);
  };
}
