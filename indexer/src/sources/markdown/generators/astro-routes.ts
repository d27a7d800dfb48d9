import { join, posix } from 'node:path';
import { listFolder, readText } from './config-file.ts';

/** A page that stands for many, or a folder whose index does. */
const ROUTE = /^\[(?:\.\.\.)?\w+\](\.astro)?$/;
const PARAMS = /(?<![.\w])params["']?\s*:\s*(?:\{([^{}]*)\})?/g;
/** `slug: post.id`, `id: post.data.slug`, `slug: id` or `slug`. It captures a name that stands alone. */
const OWN_ID = /^(?:["']?\w+["']?\s*:\s*)?(?:[\w$]+\.(?:id|slug|data\.slug)|(id|slug))\s*,?$/;

/** Why a collection's entries may not be served by their ids in the folder of its name. */
export function doubtAboutRoute(root: string, pages: string, collection: string): string | undefined {
  const routes = listFolder(join(root, pages, collection))
    .filter((name) => ROUTE.test(name))
    .map((name) => posix.join(pages, collection, name, name.endsWith('.astro') ? '' : 'index.astro'));
  if (routes.length === 0) return 'where no route is';
  return routes.some((route) => servesById(readText(root, route))) ? undefined : `but ${routes[0]} computes its params`;
}

function servesById(code: string): boolean {
  const params = Array.from(code.matchAll(PARAMS), ([, written = '']) => OWN_ID.exec(written.trim()));
  // A route that is rendered on demand lists no paths.
  if (params.length === 0) return !code.includes('getStaticPaths');
  const isAssigned = (name: string): boolean => new RegExp(String.raw`\b(const|let|var)\s+${name}\b`).test(code);
  return params.every((match) => match && !(match[1] && isAssigned(match[1])));
}
