import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { type CliProcess, spawnCli } from '../support/cli.ts';
import { startServer, startStaticServer, type TestServer } from '../support/static-server.ts';
import type { Generator } from './generators.ts';

export const BASE = '/garden/';

const QUIET = {
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NO_UPDATE_NOTIFIER: '1',
  BROWSER: 'none',
};

/** Where scripts/test-plugins.js has installed the generator's site. */
export function folderOf({ name }: Generator): string {
  const sites = process.env.FRESHFIND_TEST_SITES;
  if (!sites) throw new Error('These tests need their sites installed: run `npm run test:plugins`.');
  return join(sites, name);
}

export function runGenerator(generator: Generator, args: string[], env: Record<string, string> = {}): CliProcess {
  const cwd = folderOf(generator);
  const [name, command] = generator.program;
  const installed = join(cwd, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  return spawnCli(args, { cwd, bin: join(installed, bin[command]), env: { ...QUIET, ...env } });
}

/** Serves the build under the base, and nothing outside it. */
export function serveBuild(generator: Generator): Promise<TestServer> {
  return startStaticServer(join(folderOf(generator), generator.output), {
    intercept(request, response) {
      const { url = '' } = request;
      if (!url.startsWith(BASE)) return Boolean(response.writeHead(404).end());
      // As static hosts do, a folder is found without its final slash.
      request.url = url.slice(BASE.length - 1).replace(/\/compost$/, '$&/');
      return false;
    },
  });
}

export async function startDevServer(generator: Generator): Promise<TestServer> {
  const { url, stop } = await startServer(() => {});
  await stop();
  const server = runGenerator(generator, [...generator.dev, new URL(url).port]);
  const status = (): Promise<number | undefined> =>
    fetch(url + BASE, { headers: { accept: 'text/html' } }).then(
      (response) => response.status,
      () => undefined,
    );
  try {
    await expect.poll(status, { timeout: test.info().timeout / 2 }).toBe(200);
  } catch (cause) {
    throw new Error(`The dev server did not start: ${JSON.stringify(await server.stop())}`, { cause });
  }
  return { url, stop: async () => void (await server.stop()) };
}
