import { SearchError } from '@freshfind/core';
import { MANIFEST_FILE } from '@freshfind/engines/embedded';

const TIMEOUT_MS = 15_000;
/** S3 and its kind answer 403 for a missing file when listing is not allowed. */
const MISSING = [403, 404, 410];

/** A file of the index folder, or undefined if the host has none. */
export async function readFile(folder: string, path: string, cache: RequestCache): Promise<Uint8Array | undefined> {
  const url = folder + path;
  const isManifest = path === MANIFEST_FILE;
  let response: Response;
  try {
    // The manifest alone keeps its name from one deploy to the next, so it is always revalidated.
    response = await fetch(url, { cache: isManifest ? 'no-cache' : cache, signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (MISSING.includes(response.status)) return undefined;
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    if ((error as Error).name === 'TimeoutError') throw new SearchError('timeout', `${url} took too long to load.`);
    throw new SearchError('unavailable', `${url} could not be reached.`);
  }
  throw new SearchError('unavailable', `${url} could not be loaded (HTTP ${response.status}).`);
}
