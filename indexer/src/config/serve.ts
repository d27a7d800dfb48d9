import * as v from 'valibot';
import { between, key, text, wholeBetween } from './value-schemas.ts';

function isWebUrl(value: string): boolean {
  return /^https?:\/\/[^*]+$/i.test(value) && URL.canParse(value);
}

const webUrl = v.pipe(v.string(), v.check(isWebUrl, 'It must be a URL such as https://example.org'));
const origin = v.pipe(
  v.string(),
  v.check((value) => value === '*' || isWebUrl(value), 'It must be * or an origin such as https://example.org'),
);

/** What each value must be, whether a flag or the config gives it. */
export const SERVE_VALUES = {
  port: wholeBetween(0, 65_535),
  host: text,
  origin,
  siteUrl: webUrl,
  maxAge: wholeBetween(0, 31_536_000),
  timeout: between(0.1, 600),
  rateLimit: wholeBetween(0, 1_000_000_000),
  trustProxy: wholeBetween(0, 16),
  queryLog: text,
};

const serve = v.strictObject({
  port: key(SERVE_VALUES.port, 'The port to listen on; 0 picks a free one.'),
  host: key(SERVE_VALUES.host, 'The address to listen on.'),
  origins: key(v.array(SERVE_VALUES.origin), 'Other origins whose pages may search, or * for all.'),
  siteUrl: key(SERVE_VALUES.siteUrl, 'Where the links of the HTML results page lead, if to another origin.'),
  maxAge: key(SERVE_VALUES.maxAge, 'Seconds for which browsers and CDNs may reuse an answer.'),
  timeout: key(SERVE_VALUES.timeout, 'Seconds after which a search is answered with 504.'),
  rateLimit: key(SERVE_VALUES.rateLimit, 'Searches a minute for each client; 0 turns the limit off.'),
  trustProxy: key(SERVE_VALUES.trustProxy, 'How many proxies of yours stand in front and append to X-Forwarded-For.'),
  queryLog: key(SERVE_VALUES.queryLog, 'A file to append the searches to.'),
});

export type ServeOptions = v.InferOutput<typeof serve>;

export const serveOptionEntries = { serve: key(serve, 'Settings of "freshfind serve".') };
