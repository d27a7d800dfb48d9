import { serveStatic } from '@hono/node-server/serve-static';
import type { Context } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { BUILT_WIDGET } from '../publish/widget.ts';
import { findFile } from './site-files.ts';
import type { Store } from './stores.ts';

export type Answer = Promise<Response | undefined>;

/** Under any path, since a site's own `<script>` may name the index folder with its base or without. */
export const IN_INDEX_FOLDER = /\/freshfind(\/(?:manifest\.json|widget\.js|(?:data|assets)\/[^/]+))$/;

export async function sendFile(c: Context, path: string): Answer {
  return (await serveStatic({ path })(c, async () => {})) ?? undefined;
}

/** Answers as the deployed index folder would. */
export async function fromIndexFolder(c: Context, store: Store): Answer {
  const path = IN_INDEX_FOLDER.exec(c.req.path)?.[1];
  if (!path) return undefined;
  const bytes = await store.read?.(path.slice(1));
  if (bytes) return c.body(bytes, 200, { 'content-type': getMimeType(path) ?? 'application/octet-stream' });
  const file = await findFile([BUILT_WIDGET], path);
  return file && sendFile(c, file.path);
}
