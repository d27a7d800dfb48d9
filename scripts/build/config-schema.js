import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import { runnerImport } from 'vite';
import { root } from '../lib/shell.js';
import { VITE_BASE } from './entries.js';

/**
 * Writes the JSON Schema for editors from the very schema that checks the config.
 * @returns {Promise<void>}
 */
export async function writeConfigSchema() {
  /** @type {{ module: typeof import('../../indexer/src/config/schema.ts') }} */
  const { module } = await runnerImport(join(root, 'indexer/src/config/schema.ts'), { ...VITE_BASE, root });
  // Functions and custom checks have no JSON Schema form. The CLI still applies them.
  const schema = toJsonSchema(module.configSchema, { typeMode: 'input', errorMode: 'ignore' });
  const json = JSON.stringify({ title: 'Freshfind configuration', ...schema }, null, 2);
  await writeFile(join(root, 'dist/config.schema.json'), `${json}\n`);
}
