import { SearchError } from '@freshfind/core';
import { MANIFEST_FILE } from '@freshfind/engines/embedded';

const TIMEOUT_MS = 15_000;
/** S3 and its kind answer 403 for a missing file when listing is not allowed. */
const MISSING = [403, 404, 410];

/** The body, or undefined if the host has no such file. */
async function download(url: string, cache: RequestCache): Promise<Uint8Array | undefined> {
  let response: Response;
  try {
    response = await fetch(url, { cache, signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (MISSING.includes(response.status)) return undefined;
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    if ((error as Error).name === 'TimeoutError') throw new SearchError('timeout', `${url} took too long to load.`);
    throw new SearchError('unavailable', `${url} could not be reached.`);
  }
  throw new SearchError('unavailable', `${url} could not be loaded (HTTP ${response.status}).`);
}

/** Reads the files of an index folder over HTTP. */
export class FolderReader {
  readonly #folder: string;
  #manifest: string | undefined;
  #cache: RequestCache = 'default';

  /** `manifest` is what the page got for it. An error page is asked for again, to learn what is wrong. */
  constructor(folder: string, manifest?: string) {
    this.#folder = folder;
    if (manifest?.includes('"generator"')) this.#manifest = manifest;
  }

  /** The browser may have cached a broken file or a 404, and trying again must get past that. */
  distrustCache(): void {
    this.#cache = 'reload';
  }

  async read(path: string, isOutdated?: boolean): Promise<Uint8Array | undefined> {
    const url = this.#folder + path;
    if (path !== MANIFEST_FILE) return download(url, this.#cache);
    const given = this.#manifest;
    this.#manifest = undefined;
    if (given) return new TextEncoder().encode(given);
    // It alone keeps its name from one deploy to the next. A CDN or a service worker heeds only another URL.
    return download(isOutdated ? `${url}?${Date.now()}` : url, 'no-cache');
  }
}
