import { existsSync, readFileSync } from 'node:fs';
import { findChromium } from './programs.js';
import { exitCodeOf } from './shell.js';
import { canUseApt, provide } from './system-packages.js';
import { binOf } from './workspace.js';

/** @returns {string} */
export function playwrightBin() {
  return binOf('e2e/node_modules/@playwright/test', 'playwright');
}

/**
 * Makes sure that Playwright has a browser: the one on PATH, Debian's, or its own download.
 * @returns {Promise<void>}
 */
export async function provideChromium() {
  if (findChromium()) return;
  // Debian's package comes first because it brings the system libraries too. Ubuntu's is only a pointer to a snap.
  if (!(canUseApt() && isDebian())) {
    const code = await exitCodeOf(process.execPath, [playwrightBin(), 'install', '--only-shell', 'chromium']);
    if (code === 0) return;
  }
  await provide({ name: 'Chromium', find: findChromium, apt: 'chromium', brew: '--cask chromium' });
}

/** @returns {boolean} */
function isDebian() {
  return existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
}
