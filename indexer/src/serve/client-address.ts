import { isIP } from 'node:net';

/**
 * Who a request is from, for the rate limit. Each trusted proxy appends its caller to `X-Forwarded-For`, so only
 * that many entries from the right can be believed.
 */
export function clientOf(socketAddress: string, forwardedFor: string | null, trustedProxies: number): string {
  const forwarded = trustedProxies > 0 ? forwardedFor?.split(',').at(-trustedProxies) : undefined;
  return networkOf(withoutPort(forwarded?.trim() ?? '')) ?? networkOf(socketAddress) ?? 'unknown';
}

function withoutPort(address: string): string {
  return address.replace(/^\[(.*)\](?::\d+)?$/, '$1').replace(/^([\d.]+):\d+$/, '$1');
}

/** One IPv6 subscriber has a whole /64 to choose addresses from. */
function networkOf(address: string): string | undefined {
  const plain = address.replace(/^::ffff:(?=\d+\.)|%.*/gi, '');
  const version = isIP(plain);
  // Joined anew because V8 would keep the whole header alive for the sake of a slice of it.
  if (version === 4) return plain.split('.').join('.');
  if (version !== 6) return undefined;
  const [head = [], tail = []] = plain.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(':');
}
