import { foldKey } from '../shared/record-values.ts';
import { urlOfPath } from '../shared/urls.ts';
import type { Entity } from './entity.ts';
import { type DrupalOptions, URL_TOKEN, type URL_TOKENS } from './options.ts';

/** A node's decoded path without a language prefix; undefined if the export gives no way to it. */
export function nodePath(node: Entity, aliases: Entity[], patterns: DrupalOptions['url']): string | undefined {
  const alias = node.alias ?? bestAlias(aliases, node.lang);
  return alias ?? fillPattern(patternFor(node, patterns), node) ?? (node.id && `/node/${node.id}`);
}

/** The URL of a path under a language's prefix, which a link rendered by Views already has. */
export function prefixedUrl(path: string, prefix: string): string {
  const segment = prefix.replace(/^\/|\/$/g, '');
  const isPrefixed = segment === '' || `${path}/`.startsWith(`/${segment}/`);
  return urlOfPath(isPrefixed ? path.slice(1) : segment + (path === '/' ? '' : path));
}

/** The paths that lead to a node whatever its alias. Tome writes the uuid where the nid would be. */
export function systemPaths({ uuid, id }: Entity): string[] {
  return [uuid, id].flatMap((key) => (key ? `/node/${key}` : []));
}

/** Drupal's own ways to write a link, such as `entity:node/12` and `internal:/about`, as paths. */
export function pathOfUri(uri: string): string {
  return uri.replace(/^entity:node\/(\w+\/)?/, '/node/').replace(/^(internal|base):(?!#)\/*/, '/');
}

/** As in Drupal: an alias in the node's language before one for all languages, and of several the latest. */
function bestAlias(aliases: Entity[], lang: string | undefined): string | undefined {
  const latestFirst = aliases.toSorted((a, b) => Number(b.id ?? 0) - Number(a.id ?? 0));
  const own = latestFirst.find((alias) => alias.lang === lang);
  return (own ?? latestFirst.find((alias) => alias.lang === undefined || lang === undefined))?.alias;
}

function patternFor({ bundle = '' }: Entity, patterns: DrupalOptions['url']): string | undefined {
  if (typeof patterns !== 'object') return patterns;
  return Object.entries(patterns).find(([name]) => foldKey(name) === foldKey(bundle))?.[1];
}

/** Undefined if the node lacks a value that the pattern needs. */
function fillPattern(pattern: string | undefined, node: Entity): string | undefined {
  if (pattern === undefined) return undefined;
  const [year, month, day] = node.created?.slice(0, 10).split('-') ?? [];
  const { id, uuid, bundle } = node;
  const values = { id, uuid, bundle, title: slug(node.title ?? ''), year, month, day };
  const tokenValue = (token: string): string => values[token as (typeof URL_TOKENS)[number]] ?? '';
  const isComplete = [...pattern.matchAll(URL_TOKEN)].every(([, token = '']) => tokenValue(token) !== '');
  return isComplete ? pattern.replace(URL_TOKEN, (_, token) => tokenValue(token)) : undefined;
}

/** Like Pathauto: Latin letters lose their accents, apostrophes go, and other marks become hyphens. */
function slug(title: string): string {
  return title
    .toLowerCase()
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+|['’]/gu, '')
    .normalize('NFC')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
}
