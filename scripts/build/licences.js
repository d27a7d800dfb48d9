import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;

/**
 * Two Vite plugins that put the licences of bundled packages among a build's assets, so that they are deployed with
 * the code. Vite's own `build.license` does not see what a worker bundles.
 * @returns {{ collect: import('vite').Plugin; emit: import('vite').Plugin }}
 */
export function licenceNotices() {
  /** @type {Map<string, string>} */
  const folders = new Map();
  return {
    collect: {
      name: 'collect-licences',
      renderChunk(_code, { moduleIds }) {
        for (const id of moduleIds) {
          const [folder, name] = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/')) ?? [];
          if (folder && name) folders.set(name, folder);
        }
      },
    },
    emit: {
      name: 'emit-licences',
      generateBundle() {
        const notices = [...folders].sort().map(([name, folder]) => `# ${name}\n\n${licenceOf(folder)}\n`);
        const source = ['The search box includes these packages.\n', ...notices].join('\n');
        const hash = createHash('sha256').update(source).digest('hex').slice(0, 8);
        this.emitFile({ type: 'asset', fileName: `assets/licenses-${hash}.txt`, source });
      },
    },
  };
}

/**
 * @param {string} folder
 * @returns {string}
 */
function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} is bundled, but has no licence file to ship with it.`);
  return readFileSync(join(folder, file), 'utf8').trim();
}
