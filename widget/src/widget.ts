// The entry of widget.js: loading it defines the element.
// Preact comes first so that the box's own code is all in one stretch, which compresses better.
import 'preact/hooks';
import { type Client, type ClientOptions, connect } from './client/client.ts';
import { registerElement } from './element.tsx';
import workerUrl from './worker/worker.ts?worker&url';

export function createClient(options: ClientOptions): Client {
  return connect(options, workerUrl);
}

/** Read by other copies of the box that lack an engine for this folder: see client/files.ts. */
export { workerUrl };

registerElement(createClient);
