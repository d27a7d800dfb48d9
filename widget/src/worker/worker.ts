import { type SearchEngine, SearchError, type SearchRequest, search } from '@freshfind/core';
import { createEmbeddedEngine } from '@freshfind/engines/embedded';
import type { Question, Reply } from './messages.ts';
import { readFile } from './read-file.ts';

/** A tab left open must see a new publish some time, even if it holds every file that it needs. */
const REFRESH_AFTER_MS = 5 * 60_000;

let engine: SearchEngine | undefined;
let cache: RequestCache = 'default';

async function answer(folder: string, request: SearchRequest): Promise<Reply> {
  engine ??= createEmbeddedEngine((path) => readFile(folder, path, cache), REFRESH_AFTER_MS);
  try {
    return { response: await search(engine, request) };
  } catch (error) {
    // Anything else is a chunk that failed to load, which a browser will not try again in this worker.
    if (!(error instanceof SearchError)) return { code: 'unavailable', message: String(error), unfit: true };
    // The browser may have cached a broken file or a 404, and trying again must get past that.
    if (error.code !== 'bad_request') cache = 'reload';
    return { code: error.code, message: error.message, unfit: error.code === 'unsupported_format' };
  }
}

// A chunk imports this module. Should a browser run it again for that, there is still only one handler.
self.onmessage = async ({ data: [id, folder, request] }: MessageEvent<Question>) => {
  postMessage([id, await answer(folder, request)]);
};
