/** Faults for the relay that make a cluster answer as hosted ones do, by their vendors' documentation. */
import { createHash, createHmac } from 'node:crypto';
import type { Exchange, Fault } from './relay.ts';

export const REGION = 'eu-west-1';
export const AWS_VARIABLES = {
  AWS_ACCESS_KEY_ID: 'made-up',
  AWS_SECRET_ACCESS_KEY: 'made/up+s3cret',
  AWS_SESSION_TOKEN: 's3cret/token==',
};

const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');
const encode = (text: string) =>
  encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);

/** Signature Version 4 of the request as it arrived, worked out apart from the library that signs. */
function authorizationFor({ method, path, headers, body }: Exchange): string {
  const { pathname, searchParams } = new URL(path, 'http://relay.test');
  const query = [...searchParams].map(([name, value]) => `${encode(name)}=${encode(value)}`).sort();
  const signed = ['host', 'x-amz-date', 'x-amz-security-token'];
  const request = [
    method,
    pathname.split('/').map(encode).join('/'),
    query.join('&'),
    signed.map((name) => `${name}:${headers[name]}\n`).join(''),
    signed.join(';'),
    sha256(body),
  ];
  const time = String(headers['x-amz-date']);
  const scope = [time.slice(0, 8), REGION, 'es', 'aws4_request'];
  const text = ['AWS4-HMAC-SHA256', time, scope.join('/'), sha256(request.join('\n'))].join('\n');
  const signature = [...scope, text].reduce<Buffer>(
    (key, part) => createHmac('sha256', key).update(part).digest(),
    Buffer.from(`AWS4${AWS_VARIABLES.AWS_SECRET_ACCESS_KEY}`),
  );
  const credential = [AWS_VARIABLES.AWS_ACCESS_KEY_ID, ...scope].join('/');
  return `AWS4-HMAC-SHA256 Credential=${credential}, SignedHeaders=${signed.join(';')}, Signature=${signature.toString('hex')}`;
}

/** A domain of Amazon OpenSearch Service that lets in only one IAM identity. */
export const amazonDomain: Fault = (exchange) => {
  const { authorization, 'x-amz-security-token': token } = exchange.headers;
  if (!authorization)
    return { status: 403, body: { Message: 'User: anonymous is not authorized to perform: es:ESHttpGet' } };
  if (authorization === authorizationFor(exchange) && token === AWS_VARIABLES.AWS_SESSION_TOKEN) return undefined;
  return { status: 403, body: { message: `The request signature we calculated does not match. Token: ${token}` } };
};

/** Elastic Cloud Serverless, which keeps shards, replicas and limits to itself, and stores every source whole. */
export const serverless: Fault = async ({ method, path, body, forward }) => {
  const refusal = (type: string, reason: string) => ({ status: 400, body: { error: { type, reason } } });
  if (path.includes('expand_wildcards')) {
    const listing = await forward();
    for (const index of Object.values(listing.body as object)) index.settings = undefined;
    return listing;
  }
  if (method !== 'PUT' || path.includes('/_doc/')) return undefined;
  const { settings, mappings } = JSON.parse(body);
  const names = Object.keys(settings).flatMap((name) => (name === 'similarity' ? [] : `index.${name}`));
  if (names.length > 0)
    return refusal(
      'illegal_argument_exception',
      `Settings [${names}] are not available when running in serverless mode`,
    );
  if (!mappings._source) return undefined;
  return refusal('mapper_parsing_exception', 'Failed to parse mapping: Parameter [excludes] is not allowed in source');
};
