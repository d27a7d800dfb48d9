// `npm start [-- SOURCE... FLAGS]`: installs, builds, and opens the preview of a site, by default the demo.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { main, root } from './lib/shell.js';
import { binOf, build, install } from './lib/workspace.js';

await main(async () => {
  await install('product');
  await build();

  // npm runs scripts in the checkout, but a path means what it meant where the user typed it.
  process.chdir(process.env.INIT_CWD ?? '.');
  const args = process.argv.slice(2);
  const onlyFlags = (args[0] ?? '-').startsWith('-') && !args.some((arg) => existsSync(arg));
  const demo = onlyFlags ? [join(root, 'fixtures', 'demo')] : [];

  // In this process, so that Ctrl-C and the exit code need no forwarding.
  const cli = binOf('.', 'freshfind');
  process.argv = [process.execPath, cli, 'preview', '--open', ...demo, ...args];
  await import(pathToFileURL(cli).href);
});
