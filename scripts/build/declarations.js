import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { root, run } from '../lib/shell.js';
import { binOf } from '../lib/workspace.js';
import { PUBLIC_ENTRIES, WORKSPACE_ENTRIES } from './entries.js';

const OWN_IMPORT = /(?<=from ['"]|import\(['"])(?:\.|@freshfind\/)[^'"]+/g;

/**
 * Writes dist/types: the declarations that the public entries reach, with imports that need no workspace.
 * @returns {Promise<void>}
 */
export async function writeDeclarations() {
  const emitted = mkdtempSync(join(root, 'dist', 'tsc-'));
  try {
    await emitAll(emitted);
    // A Set also visits what is added while it is being walked.
    const sources = new Set(Object.values(PUBLIC_ENTRIES));
    for (const source of sources) {
      const name = relative(root, source).replace(/\.tsx?$/, '.d.ts');
      const text = readFileSync(join(emitted, name), 'utf8').replace(OWN_IMPORT, (specifier) => {
        const imported = WORKSPACE_ENTRIES.get(specifier) ?? resolve(dirname(source), specifier);
        sources.add(imported);
        return relativeImport(source, imported);
      });
      const target = join(root, 'dist', 'types', name);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text);
    }
  } finally {
    rmSync(emitted, { recursive: true });
  }
}

/**
 * @param {string} outDir
 * @returns {Promise<void>}
 */
async function emitAll(outDir) {
  const paths = Object.fromEntries([...WORKSPACE_ENTRIES].map(([name, file]) => [name, [file]]));
  // Checking is the job of `npm test`.
  const emit = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const config = {
    extends: join(root, 'tsconfig.json'),
    compilerOptions: { ...emit, rootDir: root, outDir, paths },
    files: Object.values(PUBLIC_ENTRIES),
    include: [],
  };
  writeFileSync(join(outDir, 'tsconfig.json'), JSON.stringify(config));
  await run(process.execPath, [binOf('node_modules/typescript', 'tsc'), '--project', outDir]);
}

/**
 * @param {string} importer
 * @param {string} imported
 * @returns {string}
 */
function relativeImport(importer, imported) {
  const path = relative(dirname(importer), imported).replaceAll('\\', '/');
  return (path.startsWith('.') ? path : `./${path}`).replace(/\.tsx?$/, '.js');
}
