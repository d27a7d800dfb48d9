import { randomBytes } from 'node:crypto';

/** The cluster under test, or '' without one. `npm test` starts it. */
export const clusterUrl: string = currentUrl();

/** For `skipIf`. Never true in CI, where a missing cluster has to fail the tests that need it. */
export const noCluster: boolean = clusterUrl === '' && process.env.CI !== 'true';

/** A name that no other test uses. The indices that start with it are deleted when the run ends. */
export function uniqueIndexName(): string {
  return `${process.env.FRESHFIND_TEST_PREFIX ?? 'freshfind-test'}-${randomBytes(4).toString('hex')}`;
}

/** Asks the cluster directly, with the credentials that the CLI would use. A string is sent as it is. */
export async function askCluster<Body = unknown>(
  method: string,
  path: string,
  body?: unknown,
): Promise<{ status: number; body: Body }> {
  if (currentUrl() === '') throw new Error('ELASTICSEARCH_URL is not set. `npm test` starts a cluster and sets it.');
  const response = await fetch(currentUrl() + path, {
    method,
    headers: { 'content-type': 'application/json', ...authorization() },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  return { status: response.status, body: (await response.json()) as Body };
}

export async function listIndices(prefix: string): Promise<string[]> {
  const { status, body } = await askCluster<object>('GET', `/${prefix}*/_alias`);
  if (status !== 200) throw new Error(`Listing ${prefix}* answered ${status}: ${JSON.stringify(body)}`);
  return Object.keys(body).sort();
}

/** One by one, because Elasticsearch 8 refuses to delete by wildcard. */
export async function deleteIndices(prefix: string): Promise<void> {
  if (currentUrl() === '') return;
  for (const index of await listIndices(prefix)) await askCluster('DELETE', `/${index}`);
}

/** Read on each use, because the benchmark starts its cluster late. */
function currentUrl(): string {
  return (process.env.ELASTICSEARCH_URL ?? '').replace(/\/+$/, '');
}

function authorization(): Record<string, string> {
  const { ELASTICSEARCH_API_KEY: key, ELASTICSEARCH_USERNAME: user, ELASTICSEARCH_PASSWORD: password } = process.env;
  if (key) return { authorization: `ApiKey ${key}` };
  return user ? { authorization: `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}` } : {};
}
