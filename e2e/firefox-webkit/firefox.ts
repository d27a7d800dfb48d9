import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../scripts/lib/firefox-webkit.js';
import type { Browser } from './browser.ts';

/** The system's Firefox, over WebDriver BiDi. */
export async function startFirefox(): Promise<Browser> {
  const firefox = await puppeteer.launch({ browser: 'firefox', executablePath: findFirefox(), timeout: 120_000 });
  let tab = await firefox.newPage();
  return {
    async reset(width, height) {
      // A tab that has gone Back never reports its next navigation.
      const last = tab;
      tab = await firefox.newPage();
      await last.close();
      await tab.setViewport({ width, height });
    },
    goto: async (url) => void (await tab.goto(url)),
    url: () => tab.evaluate('location.href') as Promise<string>,
    evaluate: (expression) => tab.evaluate(expression),
    type: (text) => tab.keyboard.type(text),
    async press(...keys) {
      for (const key of keys) await tab.keyboard.down(key);
      for (const key of keys.toReversed()) await tab.keyboard.up(key);
    },
    click: (x, y) => tab.mouse.click(x, y),
    screenshot: () => tab.screenshot(),
    stop: () => firefox.close(),
  };
}
