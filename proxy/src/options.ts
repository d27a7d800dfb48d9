import type { SearchEngine, SearchRequest, SearchResponse } from '@freshfind/core';
import { awsCredentials, createElasticsearchEngine, fetchRequest } from '@freshfind/engines/elasticsearch';

type Variables = Record<string, unknown>;

interface ClusterAddress {
  /** The cluster's URL. */
  elasticsearch: string;
  /** The name that `freshfind index --index` published under. */
  index: string;
  apiKey?: string;
  username?: string;
  password?: string;
  /** Signs requests for this AWS region. Amazon's own host names need none. */
  awsRegion?: string;
  /** Where `AWS_ACCESS_KEY_ID` and its kin are, on a platform that has no `process.env`. */
  awsVariables?: object;
}

interface Behaviour {
  /** Other origins whose pages may call the proxy, or `*` for all. None by default. */
  origins?: string[];
  /** Where the links of the HTML results page lead, if the site is on another origin than the proxy. */
  siteUrl?: string;
  /** Seconds for which browsers and CDNs may reuse an answer. 60 by default. */
  maxAge?: number;
  /** How long a search may take before it is answered with 504. 4000 by default. */
  timeoutMs?: number;
  /** Fixes the clock from which pages age. */
  now?: Date;
  /** Gives the seconds for which this client must wait, or 0 to let it search. */
  throttle?: (request: Request) => number | Promise<number>;
  /** Hears of every search that was answered. It may be async: Workers and Lambda are kept at work until it ends. */
  onSearch?: (search: SearchRequest, response: SearchResponse) => void;
  /** Gets the cause of a 5xx, which the visitor never sees. `console.error` by default. */
  onError?: (error: unknown) => void;
}

export type ClusterHandlerOptions = Behaviour & ClusterAddress;
export type SearchHandlerOptions = ClusterHandlerOptions | (Behaviour & { engine: SearchEngine });

export type ResolvedOptions = Behaviour &
  Required<Pick<Behaviour, 'origins' | 'maxAge' | 'timeoutMs' | 'onError'>> & { engine: SearchEngine };

const OPTION_TYPES: Record<keyof ClusterHandlerOptions | 'engine', string> = {
  elasticsearch: 'String',
  index: 'String',
  apiKey: 'String',
  username: 'String',
  password: 'String',
  awsRegion: 'String',
  awsVariables: 'Object',
  engine: 'Object',
  origins: 'Array',
  siteUrl: 'String',
  maxAge: 'Number',
  timeoutMs: 'Number',
  now: 'Date',
  throttle: 'Function',
  onSearch: 'Function',
  onError: 'Function',
};

/** Edge code is often plain JavaScript, with values from the environment, which are all strings. */
function checkTypes(options: SearchHandlerOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTION_TYPES, name)) throw new TypeError(`"${name}" is not an option of the search handler.`);
    const type = OPTION_TYPES[name as keyof typeof OPTION_TYPES];
    const fits = value === undefined || Object.prototype.toString.call(value).endsWith(`${type}]`);
    if (!fits) throw new TypeError(`"${name}" must be of the type ${type}.`);
  }
}

/** Fills in the defaults, and fails at start-up on what would otherwise fail every request. */
export function resolveOptions(options: SearchHandlerOptions): ResolvedOptions {
  checkTypes(options);
  const { origins = [], siteUrl, maxAge = 60, timeoutMs = 4000, onError = console.error } = options;
  if (!Number.isInteger(maxAge) || maxAge < 0) throw new TypeError('"maxAge" must be a whole number of seconds.');
  if (!(timeoutMs > 0)) throw new TypeError('"timeoutMs" must be a number above 0.');
  return {
    ...options,
    engine: 'engine' in options ? options.engine : clusterEngine(options, timeoutMs),
    origins: origins.map((origin) => (origin === '*' ? origin : webUrl('origins', origin).origin)),
    siteUrl: siteUrl && webUrl('siteUrl', siteUrl).href,
    maxAge,
    timeoutMs,
    onError,
  };
}

function processVariables(): Variables {
  return (globalThis as { process?: { env?: Variables } }).process?.env ?? {};
}

function clusterEngine(address: ClusterAddress, timeoutMs: number): SearchEngine {
  const { elasticsearch: url, index, apiKey, username, password, awsRegion, awsVariables } = address;
  if (webUrl('elasticsearch', url).password) {
    throw new TypeError('"elasticsearch" must hold no credentials. Give them as "username" and "password".');
  }
  if (!index) throw new TypeError('"index" is missing. Give the name that "freshfind index --index" published under.');
  if (!apiKey && !username !== !password) throw new TypeError('"username" and "password" must be given together.');
  const login = apiKey ? { apiKey } : username && password ? { username, password } : undefined;
  const variables = (awsVariables as Variables | undefined) ?? processVariables();
  const credentials = awsCredentials({ url, awsRegion, hasLogin: login !== undefined }, variables) ?? login;
  return createElasticsearchEngine(fetchRequest({ url, credentials, timeoutMs }), index);
}

function webUrl(option: string, value: string): URL {
  if (/^https?:\/\//i.test(value) && URL.canParse(value)) return new URL(value);
  // The value is left out, as it may hold a password.
  throw new TypeError(`"${option}" needs a URL that starts with http:// or https://.`);
}
