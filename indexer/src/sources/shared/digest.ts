import { createHash } from 'node:crypto';

/** Names content. It guards against accidents, not attackers, so the quickest common hash will do. */
export function digestOf(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha1');
  for (const part of parts) hash.update(part);
  return hash.digest('base64url');
}
