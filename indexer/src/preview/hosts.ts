import { isIP } from 'node:net';
import { hostname } from 'node:os';

const LOOPBACK = /^(?:(?:[\w-]+\.)*localhost|127(?:\.\d+){3}|::1)$/;

/**
 * Whether a request's `Host` names this machine. Any web page can point a name of its own at 127.0.0.1, and would
 * then be allowed to read the unpublished site.
 */
export function isOwnHost(header: string | undefined, listeningOn: string): boolean {
  const [, bracketed, plain] = /^(?:\[(.+)\]|([^:]+))(?::\d+)?$/.exec(header?.toLowerCase() ?? '') ?? [];
  const name = bracketed ?? plain ?? '';
  if (LOOPBACK.test(name) || name === listeningOn.toLowerCase()) return true;
  if (LOOPBACK.test(listeningOn)) return false;
  // Opened to the network on purpose. A container cannot know the address by which it is reached.
  const machine = hostname().toLowerCase();
  return isIP(name) !== 0 || name === machine || name === `${machine}.local`;
}
