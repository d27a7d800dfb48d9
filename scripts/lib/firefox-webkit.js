import { findProgram } from './programs.js';
import { SetupError } from './shell.js';
import { provide, provideCommand } from './system-packages.js';

/** @returns {string | undefined} */
export function findFirefox() {
  return process.env.FIREFOX_PATH || findProgram('firefox-esr', 'firefox');
}

/**
 * Makes sure that there are Firefox, WebKitGTK's driver, and a display for WebKit to draw on.
 * @returns {Promise<void>}
 */
export async function provideFirefoxAndWebKit() {
  if (process.platform !== 'linux') throw new SetupError('These tests need Linux, as they drive WebKitGTK.');
  await provide({ name: 'Firefox', find: findFirefox, apt: 'firefox-esr', brew: '--cask firefox' });
  await provideCommand('WebKitWebDriver', 'webkit2gtk-driver');
  await provideCommand('xvfb-run', 'xvfb');
  await provideCommand('xauth');
  await provideCommand('dbus-launch', 'dbus-x11');
}
