import type { Plugin } from 'vite';

const MARK = '?own-copy';
const PAGE_MODE = /\/page\/mount\.tsx$/;

/**
 * Gives page mode's chunk its own copy of every module that it imports. Shared modules would go into a third file, which
 * would cost every box a round trip, and break a cached widget.js once a deploy has replaced its assets.
 */
export function ownCopy(): Plugin {
  return {
    name: 'own-copy',
    enforce: 'pre',
    async resolveId(source, importer = '') {
      if (!PAGE_MODE.test(importer) && !importer.endsWith(MARK)) return;
      const resolved = await this.resolve(source, importer.replace(MARK, ''));
      return !resolved || resolved.external || resolved.id.includes('?')
        ? resolved
        : { ...resolved, id: resolved.id + MARK };
    },
  };
}
