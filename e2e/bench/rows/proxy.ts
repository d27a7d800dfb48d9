import { Agent, type IncomingMessage, type OutgoingHttpHeaders, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { runCliOk, startCli } from '../../support/cli.ts';
import { uniqueIndexName } from '../../support/cluster.ts';
import { startServer } from '../../support/static-server.ts';
import type { SiteRow } from '../row.ts';
import { timed, timeWarm } from '../searches.ts';
import { median, spread } from '../statistics.ts';

interface Call {
  path: string;
  method?: string;
  headers?: OutgoingHttpHeaders;
  body?: Buffer;
}

const agent = new Agent({ keepAlive: true });

export const proxy: SiteRow = {
  inputs: ['rust-blog suite'],
  async measure(site, bench) {
    const cluster = await bench.cluster();
    const index = uniqueIndexName();
    await runCliOk(['index', ...site.args, '--elasticsearch', cluster, '--index', index]);
    const recorded = await recordSearches(cluster, index, spread(await site.queries(), bench.queries));

    const times = await withProxy(cluster, index, (url) => {
      const throughProxy = timed(async (query) => JSON.parse(await ask(url, searchCall(query))).hits.length);
      const straight = timed(async (query) => {
        let hits = 0;
        for (const call of recorded.get(query) ?? []) hits = JSON.parse(await ask(cluster, call)).hits.hits.length;
        return hits;
      });
      return timeWarm(site, bench, throughProxy, straight);
    });
    const [ours, theirs] = [median(times.ours), median(times.theirs)];
    return [{ what: 'Search through the proxy, p50', unit: 'ms', ours, peer: 'the cluster', theirs }];
  },
};

/** Learns the very requests that the proxy sends for each query, by standing between it and the cluster. */
async function recordSearches(cluster: string, index: string, queries: string[]): Promise<Map<string, Call[]>> {
  const calls: Call[] = [];
  const relay = await startServer(async (incoming, outgoing) => {
    const { url: path = '/', method, headers } = incoming;
    const call = { path, method, headers, body: await buffer(incoming) };
    // Reading the index's settings is the proxy's own cost, not part of a search.
    if (path.includes('/_search')) calls.push(call);
    const answer = await send(cluster, call);
    answer.pipe(outgoing.writeHead(answer.statusCode ?? 502, answer.headers));
  });
  try {
    return await withProxy(relay.url, index, async (url) => {
      const recorded = new Map<string, Call[]>();
      for (const query of queries) {
        await ask(url, searchCall(query));
        recorded.set(query, calls.splice(0));
      }
      return recorded;
    });
  } finally {
    await relay.stop();
  }
}

async function withProxy<Result>(
  cluster: string,
  index: string,
  use: (url: string) => Promise<Result>,
): Promise<Result> {
  const server = await startCli([
    'serve',
    '--elasticsearch',
    cluster,
    '--index',
    index,
    '--port',
    '0',
    '--rate-limit',
    '0',
  ]);
  try {
    return await use(server.url);
  } finally {
    await server.stop();
  }
}

function searchCall(q: string): Call {
  return { path: `/search?${new URLSearchParams({ q })}` };
}

/** Through node:http, because the overhead of `fetch` on both sides would pull the ratio towards 1. */
function send(origin: string, { path, body, ...options }: Call): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    request(origin + path, { ...options, agent }, resolve)
      .once('error', reject)
      .end(body);
  });
}

async function ask(origin: string, call: Call): Promise<string> {
  const answer = await send(origin, call);
  const text = (await buffer(answer)).toString();
  if (answer.statusCode !== 200) throw new Error(`${call.path} answered ${answer.statusCode}: ${text}`);
  return text;
}
