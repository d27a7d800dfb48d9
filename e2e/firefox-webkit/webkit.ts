import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { vi } from 'vitest';
import { startServer } from '../support/static-server.ts';
import { type Browser, KEYS } from './browser.ts';

/** Shorter than a test may take, so that a failure names the command. */
const ANSWER_MS = 60_000;

async function command<Value>(method: string, url: string, body?: object): Promise<Value> {
  const request = { method, body: JSON.stringify(body), signal: AbortSignal.timeout(ANSWER_MS) };
  const response = await fetch(url, request).catch((cause) => {
    throw new Error(`WebKitWebDriver did not answer ${method} ${url} ${request.body ?? ''}`, { cause });
  });
  const { value } = (await response.json()) as { value: Value };
  if (!response.ok) throw new Error(`WebKitWebDriver refused ${method} ${url}: ${JSON.stringify(value)}`);
  return value;
}

/** WebKitGTK's driver, on a display of its own, as it has no headless mode. */
async function startDriver(): Promise<{ url: string; stop(): Promise<void> }> {
  const free = await startServer(() => {});
  await free.stop();
  const { url } = free;
  const args = ['--auto-servernum', '--server-args=-screen 0 1600x1200x24', 'WebKitWebDriver'];
  // In a process group, so that the display and the browser end with the driver.
  const driver = spawn('xvfb-run', [...args, `--port=${new URL(url).port}`], { detached: true, stdio: 'ignore' });
  await once(driver, 'spawn');
  const exited = once(driver, 'exit');
  const stop = async (): Promise<void> => {
    if (driver.pid && driver.exitCode === null) process.kill(-driver.pid);
    await exited;
  };
  try {
    await vi.waitFor(() => command('GET', `${url}/status`), { timeout: 60_000 });
  } catch (error) {
    await stop();
    throw error;
  }
  return { url, stop };
}

/** The system's WebKitGTK, over W3C WebDriver. */
export async function startWebKit(): Promise<Browser> {
  const driver = await startDriver();
  const { sessionId } = await command<{ sessionId: string }>('POST', `${driver.url}/session`, {
    capabilities: {},
  }).catch(async (error) => {
    await driver.stop();
    throw error;
  });
  const session = `${driver.url}/session/${sessionId}`;
  const post = <Value = void>(path: string, body: object): Promise<Value> => command('POST', session + path, body);
  const evaluate = <Value>(expression: string): Promise<Value> =>
    post('/execute/sync', { script: `return (${expression})`, args: [] });
  const act = (type: 'key' | 'pointer', actions: object[]): Promise<void> =>
    post('/actions', { actions: [{ type, id: type, actions }] });
  const chord = (values: string[]): object[] => [
    ...values.map((value) => ({ type: 'keyDown', value })),
    ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
  ];
  const toolbar = await evaluate<number>('outerHeight - innerHeight');

  return {
    async reset(width, height) {
      await post('/url', { url: 'about:blank' });
      await post('/window/rect', { width, height: height + toolbar });
    },
    goto: (url) => post('/url', { url }),
    url: () => command('GET', `${session}/url`),
    evaluate,
    type: (text) =>
      act(
        'key',
        [...text].flatMap((letter) => chord([letter])),
      ),
    press: (...keys) => act('key', chord(keys.map((key) => KEYS[key]))),
    click: (x, y) =>
      act('pointer', [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    screenshot: async () => Buffer.from(await command<string>('GET', `${session}/screenshot`), 'base64'),
    stop: () => command<void>('DELETE', session).finally(driver.stop),
  };
}
