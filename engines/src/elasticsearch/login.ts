import { AwsV4Signer } from 'aws4fetch';

export interface AwsCredentials {
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
}

export type Credentials = { apiKey: string } | { username: string; password: string } | AwsCredentials;

interface Outgoing {
  method: string;
  url: string;
  /** Exactly as it will be sent. */
  body: string | Uint8Array<ArrayBuffer> | undefined;
}

export interface Login {
  signs: boolean;
  headersFor(request: Outgoing): Promise<Record<string, string>>;
  /** A gateway's refusal can quote the request's headers. */
  withoutSecrets(body: unknown): unknown;
}

/** The endpoints of Amazon OpenSearch Service: the usual one, and the dual-stack one. */
const AMAZON_HOST = /\.(?:([a-z0-9-]+)\.es\.amazonaws\.com(?:\.cn)?|aos\.([a-z0-9-]+)\.on\.aws)$/;

const base64 = (text: string): string => btoa(String.fromCharCode(...new TextEncoder().encode(text)));

/**
 * The credentials to sign with, if signing is meant: a region is named, or else the host is Amazon's, there is no
 * other login, and the variables are set. A build's AWS keys are often there for something else. Throws a TypeError.
 */
export function awsCredentials(
  { url, awsRegion, hasLogin }: { url: string; awsRegion: string | undefined; hasLogin: boolean },
  variables: Record<string, unknown>,
): AwsCredentials | undefined {
  const [, usual, dualStack] = (!hasLogin && AMAZON_HOST.exec(new URL(url).hostname)) || [];
  const region = awsRegion || usual || dualStack;
  if (!region) return undefined;
  if (!/^[a-z0-9-]+$/.test(region)) throw new TypeError('"awsRegion" must be a region such as eu-west-1.');
  const read = (name: string): string | undefined => {
    const value = String(variables[name] ?? '').trim();
    if (/[^!-~]/.test(value)) throw new TypeError(`${name} has a space or other stray character in it. Copy it again.`);
    return value || undefined;
  };
  const [accessKeyId, secretAccessKey] = [read('AWS_ACCESS_KEY_ID'), read('AWS_SECRET_ACCESS_KEY')];
  if (accessKeyId && secretAccessKey)
    return { region, accessKeyId, secretAccessKey, sessionToken: read('AWS_SESSION_TOKEN') };
  // A domain may also let requests in by their address, unsigned.
  if (!awsRegion && !accessKeyId && !secretAccessKey) return undefined;
  throw new TypeError(
    `${accessKeyId ? 'AWS_SECRET_ACCESS_KEY' : 'AWS_ACCESS_KEY_ID'} is not set, and requests to Amazon are signed with it.`,
  );
}

function login(secrets: (string | undefined)[], headersFor: Login['headersFor']): Login {
  // An error's type and index are left alone, as code depends on them.
  const hide = (key: string, value: unknown): unknown =>
    typeof value === 'string' && key !== 'type' && key !== 'index'
      ? secrets.reduce<string>((text, secret) => (secret ? text.replaceAll(secret, '***') : text), value)
      : value;
  return { signs: false, headersFor, withoutSecrets: (body) => JSON.parse(JSON.stringify(body ?? null, hide)) };
}

function signingLogin(credentials: AwsCredentials): Login {
  const cache = new Map<string, ArrayBuffer>();
  const signing = login([credentials.secretAccessKey, credentials.sessionToken], async (request) => {
    const { headers } = await new AwsV4Signer({ ...request, ...credentials, service: 'es', cache }).sign();
    return Object.fromEntries(headers);
  });
  return { ...signing, signs: true };
}

export function createLogin(credentials: Credentials | undefined): Login {
  if (!credentials) return login([], async () => ({}));
  if ('region' in credentials) return signingLogin(credentials);
  if ('password' in credentials) {
    const token = base64(`${credentials.username}:${credentials.password}`);
    return login([token, credentials.password], async () => ({ authorization: `Basic ${token}` }));
  }
  const key = credentials.apiKey.trim();
  // Kibana shows a key both encoded and as `id:secret`.
  const token = key.includes(':') ? base64(key) : key;
  return login([token, key], async () => ({ authorization: `ApiKey ${token}` }));
}
