// `npm run test:browsers`: installs what is missing, then runs the box's main paths in Firefox and WebKit.
import { summarise, vitest } from './lib/checks.js';
import { provideFirefoxAndWebKit } from './lib/firefox-webkit.js';
import { main } from './lib/shell.js';
import { build, install } from './lib/workspace.js';

await main(async () => {
  await provideFirefoxAndWebKit();
  await install('everything');
  await build();
  summarise([await vitest('Firefox and WebKit tests', ['--config=e2e/firefox-webkit/vitest.config.ts'])]);
});
