import { ClientError } from './error.ts';
import { type Ask, type Search, startWorker } from './worker-port.ts';

/**
 * Searches an index folder in a worker. The folder's own widget.js knows the engine that fits the index. It is asked
 * when this copy of the box brings no engine, or comes from a cache and a deploy has replaced its engine.
 */
export function searchFiles(index: string, ownWorkerUrl?: string): Search {
  let engine: Promise<Ask> | undefined;

  async function start(pastCaches: boolean): Promise<Ask> {
    const folder = new URL(index.replace(/\/?$/, '/'), document.baseURI).href;
    if (ownWorkerUrl && !pastCaches) return startWorker(ownWorkerUrl, folder);
    const script = `${folder}widget.js${pastCaches ? `?${Date.now()}` : ''}`;
    try {
      return startWorker((await import(/* @vite-ignore */ /* webpackIgnore: true */ script)).workerUrl, folder);
    } catch {
      return async () => ({ code: 'unavailable', message: `The engine in ${index} could not be loaded.`, unfit: true });
    }
  }

  return async (request) => {
    engine ??= start(false);
    const asked = engine;
    let reply = await (await asked)(request);
    if (reply.unfit) {
      // Searches that fail together share one new engine.
      if (engine === asked) engine = start(true);
      reply = await (await engine)(request);
    }
    if (reply.response) return reply.response;
    throw new ClientError(reply.code, reply.message);
  };
}
