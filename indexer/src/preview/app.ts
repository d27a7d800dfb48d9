import { readFile } from 'node:fs/promises';
import { createSearchHandler } from '@freshfind/proxy';
import { serveStatic } from '@hono/node-server/serve-static';
import { type Context, Hono, type Next } from 'hono';
import { BUILT_WIDGET } from '../publish/widget.ts';
import { createErrorReporter } from '../serve/report-errors.ts';
import { decodeText } from '../sources/decode.ts';
import icon from './assets/icon.svg?raw';
import liveScript from './assets/live.js?raw';
import pagesCss from './assets/pages.css?raw';
import rankingCss from './assets/ranking.css?raw';
import rankingScript from './assets/ranking.js?raw';
import toolbarCss from './assets/toolbar.css?raw';
import { injectPreview } from './inject.ts';
import type { LiveIndex } from './live-index.ts';
import { homePage } from './pages/home.ts';
import type { Markup, View } from './pages/layout.ts';
import { rankingPage } from './pages/ranking.ts';
import { notFoundPage, readerPage } from './pages/reader.ts';
import { OWN, pageKey } from './paths.ts';
import { findFile } from './site-files.ts';

const ASSETS = [
  ['icon.svg', 'image/svg+xml', icon],
  ['live.js', 'text/javascript', liveScript],
  ['ranking.js', 'text/javascript', rankingScript],
  ['pages.css', 'text/css', pagesCss + rankingCss],
  ['toolbar.css', 'text/css', toolbarCss],
] as const;

/** Under any path, since a site's own `<script>` may name the index folder with its base or without. */
const IN_INDEX_FOLDER = /\/freshfind(\/(?:manifest\.json|widget\.js|(?:data|assets)\/[^/]+))$/;

/** The preview's own pages come first, then the index folder, the built site, the reader and the proxy. */
export function createApp(live: LiveIndex): Hono {
  const search = createSearchHandler({
    engine: live.view().store.engine,
    maxAge: 0,
    onError: createErrorReporter(),
  });
  const app = new Hono();
  app.use((c, next) => {
    c.header('cache-control', 'no-cache');
    return next();
  });
  for (const [name, type, text] of ASSETS) {
    app.get(`${OWN}/${name}`, (c) => c.body(text, 200, { 'content-type': `${type}; charset=utf-8` }));
  }
  app.get(`${OWN}/`, (c) => ownPage(c, homePage(live.view(), c.req.query())));
  app.get(`${OWN}/ranking`, async (c) => ownPage(c, await rankingPage(live.view(), c.req.query('q'))));
  app.get(`${OWN}/status`, (c) => c.json({ version: live.view().version, problem: live.problem() }));
  app.get(`${OWN}/search`, (c) => search(c.req.raw));
  app.get('*', (c, next) => fromIndexFolder(c, next, live.view()));
  // A site may have a page of its own at /search. A visitor gets that, and a script gets the proxy.
  app.get('/search', (c, next) => (c.req.header('accept')?.includes('text/html') ? next() : search(c.req.raw)));
  app.get('*', (c, next) => fromBuiltSite(c, next, live.view()));
  app.get('*', (c, next) => fromReader(c, next, live.view()));
  app.on('GET', ['/search', '/health'], (c) => search(c.req.raw));
  app.notFound((c) => ownPage(c, notFoundPage(live.view()), 404));
  app.onError((error, c) => c.text(error.message, 500));
  return app;
}

type Answer = Promise<Response | undefined>;

function ownPage(c: Context, page: Markup, status: 200 | 404 = 200): Response {
  return c.html(String(page), status, { 'content-security-policy': "default-src 'self'" });
}

async function fromIndexFolder(c: Context, next: Next, { store }: View): Answer {
  const path = IN_INDEX_FOLDER.exec(c.req.path)?.[1];
  const bytes = path && (await store.read?.(path.slice(1)));
  if (bytes)
    return c.body(bytes, 200, {
      'content-type': path.endsWith('.json') ? 'application/json' : 'application/octet-stream',
    });
  const file = path && (await findFile([BUILT_WIDGET], path));
  return (file ? await serveStatic({ path: file.path })(c, next) : await next()) ?? undefined;
}

async function fromBuiltSite(c: Context, next: Next, view: View): Answer {
  const { base, folders } = view.snapshot;
  const { pathname, search } = new URL(c.req.url);
  const file = `${pathname}/`.startsWith(`${base}/`) && (await findFile(folders, pathname.slice(base.length)));
  if (!file) return (await next()) ?? undefined;
  if (file.isIndex && !pathname.endsWith('/')) return c.redirect(`${pathname.replace(/^\/+/, '/')}/${search}`);
  const page = /\.html?$/i.test(file.path) ? decodePage(await readFile(file.path)) : undefined;
  if (page !== undefined) return c.html(injectPreview(page, view));
  return (await serveStatic({ path: file.path })(c, next)) ?? undefined;
}

/** A page that cannot be decoded is served as it is. */
function decodePage(bytes: Buffer): string | undefined {
  try {
    return decodeText(bytes, /<meta[^>]+charset=["']?([\w-]+)/i.exec(bytes.toString('latin1', 0, 2048))?.[1]);
  } catch {
    return undefined;
  }
}

async function fromReader(c: Context, next: Next, view: View): Answer {
  const { base, folders, pagesByKey } = view.snapshot;
  const { pathname, search } = new URL(c.req.url);
  const exact = search ? pagesByKey.get(pageKey(c.req.url)) : undefined;
  const isFront = !exact && pageKey(pathname) === pageKey(`${base}/`);
  if (isFront) return folders.length > 0 ? c.redirect(`${OWN}/`) : ownPage(c, homePage(view, c.req.query()));
  const pages = exact ?? pagesByKey.get(pageKey(pathname));
  if (pages) return ownPage(c, readerPage(view, pages));
  return pathname === '/' ? c.redirect(`${base}/`) : ((await next()) ?? undefined);
}
