import { statSync } from 'node:fs';
import { FreshfindError } from '../errors.ts';
import { DEFAULT_HOST, DEFAULT_PREVIEW_PORT } from '../serve/defaults.ts';
import { type Address, listen, untilStopped } from '../serve/listen.ts';
import { inform, print } from '../terminal/output.ts';
import { createApp } from './app.ts';
import { isOwnHost } from './hosts.ts';
import { type LiveIndexOptions, startLiveIndex } from './live-index.ts';
import { openBrowser } from './open-browser.ts';
import { createClusterStore, createMemoryStore } from './stores.ts';

export interface PreviewOptions extends LiveIndexOptions, Partial<Address> {
  onCluster: boolean;
  open: boolean;
}

type Answer = (request: Request) => Response | Promise<Response>;

const stillIndexing: Answer = () => new Response('Indexing…', { status: 503, headers: { refresh: '1' } });

/** Serves the preview until the process is told to stop. */
export async function preview(options: PreviewOptions): Promise<void> {
  const { host = DEFAULT_HOST, port = DEFAULT_PREVIEW_PORT, siteFolder } = options;
  if (siteFolder && !statSync(siteFolder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new FreshfindError(`${siteFolder} is not a folder. Build the site, and give --site the generator's output.`);
  }
  const config = await options.loadConfig();
  const store = options.onCluster ? await createClusterStore(config) : createMemoryStore();

  let answer = stillIndexing;
  const guarded: Answer = (request) =>
    isOwnHost(request.headers.get('host') ?? undefined, host)
      ? answer(request)
      : new Response('The preview answers only to localhost, or to the address given as --host.', { status: 403 });
  // Before the sources are read, so that a busy port is reported at once.
  const server = await listen(guarded, { host, port });
  try {
    const live = await startLiveIndex(config, store, options);
    answer = createApp(live).fetch;
    const stopped = untilStopped();
    const url = `${server.url}${live.view().snapshot.base}/`;
    print('Preview at ', { text: url, style: 'bold' });
    inform('Watching for changes. Ctrl-C stops.');
    if (options.open) openBrowser(url);
    await stopped;
    await live.close();
  } finally {
    await Promise.all([server.close(), store.close()]);
  }
}
