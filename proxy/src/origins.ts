import { Refusal } from './refusal.ts';

/** The CORS headers for this request. Refuses a page whose origin is neither listed nor the proxy's own. */
export function originHeaders(request: Request, url: URL, allowed: string[]): Record<string, string> {
  if (allowed.includes('*')) return allow('*');
  const origin = request.headers.get('origin');
  if (origin === null) return {};
  if (allowed.includes(origin)) return allow(origin);
  // Behind whatever ends TLS, the proxy sees http where the page has https.
  if (origin.replace(/^https?:\/\//, '') === url.host) return {};
  throw new Refusal('forbidden_origin', 'Pages on this origin may not search here. Add it to the allowed origins.');
}

function allow(origin: string): Record<string, string> {
  return { 'access-control-allow-origin': origin, 'access-control-expose-headers': 'Retry-After' };
}
