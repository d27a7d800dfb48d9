import { warn } from '../terminal/output.ts';
import { clientOf } from './client-address.ts';
import { remoteAddressOf } from './listen.ts';
import { createRateLimit } from './rate-limit.ts';

/** The handler's `throttle`, by client address. */
export function createThrottle(perMinute: number, trustedProxies: number): (request: Request) => number {
  const take = createRateLimit(perMinute);
  let advised = trustedProxies > 0;
  return (request) => {
    const forwardedFor = request.headers.get('x-forwarded-for');
    if (forwardedFor !== null && !advised) {
      advised = true;
      warn(
        'A request came through a proxy, whose visitors all share one rate limit. If it is yours, add --trust-proxy 1.',
      );
    }
    return take(clientOf(remoteAddressOf(request), forwardedFor, trustedProxies));
  };
}
