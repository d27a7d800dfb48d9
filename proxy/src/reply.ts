/** A response in plain parts: `@hono/node-server` writes these several times faster than a `Headers` object. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string | null;
}

export function jsonReply(value: unknown): Reply {
  return { status: 200, headers: { 'content-type': 'application/json; charset=utf-8' }, body: JSON.stringify(value) };
}

export function withHeaders(reply: Reply, headers: Record<string, string>): Reply {
  return { ...reply, headers: { ...reply.headers, ...headers } };
}

/** `s-maxage` is for the CDNs that take no notice of `max-age` from a function. */
export function keepFor(seconds: number, by: 'browsers' | 'all caches'): string {
  if (seconds === 0) return 'no-cache';
  return by === 'browsers' ? `private, max-age=${seconds}` : `public, max-age=${seconds}, s-maxage=${seconds}`;
}

/** Lets caches keep the reply, and answers 304 to one that holds it already. */
export function cacheable(request: Request, reply: Reply, cacheControl: string): Reply {
  const tag = `"${fingerprint(reply.body ?? '')}"`;
  // Weak, so that a CDN which compresses the body keeps it.
  const headers = { etag: `W/${tag}`, 'cache-control': cacheControl };
  const held = request.headers.get('if-none-match');
  return held === '*' || held?.includes(tag) ? { status: 304, headers, body: null } : withHeaders(reply, headers);
}

/** FNV-1a and the length. It only has to tell apart the answers to one URL, and Web Crypto is asynchronous. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return `${text.length.toString(36)}-${(hash >>> 0).toString(36)}`;
}
