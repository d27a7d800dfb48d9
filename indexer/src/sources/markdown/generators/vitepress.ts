import { join } from 'node:path';
import { joinUrl, partsOf } from '../paths.ts';
import { listFolder, literalIn, readText } from './config-file.ts';
import type { Generator } from './generator.ts';
import { plainRules } from './plain.ts';

export const vitepress: Generator = {
  isConfigured: ({ entries }) => entries.includes('.vitepress'),

  open({ root, paths }) {
    const folder = join(root, '.vitepress');
    const files = [...listFolder(folder), ...listFolder(join(folder, 'config')).map((name) => `config/${name}`)];
    const config = files
      .filter((name) => /^config[./](.*\.)?[cm]?[jt]s$/.test(name))
      .map((name) => readText(folder, name))
      .join('\n');
    const ending = literalIn(config, 'cleanUrls') === 'true' ? '' : '.html';
    const rules = plainRules(paths, literalIn(config, 'srcDir') ?? '', ({ contentPath }) => {
      const { folders, name } = partsOf(contentPath);
      return joinUrl(...folders, name === 'index' ? '/' : name + ending);
    });
    // A sidebar has a `base` too, but deeper in the config and beside its items.
    const siteOptions = config.replace(/^( {3,}|\t{2,}).*|.*\bitems\b.*/gm, '');
    return { ...rules, dialect: { anchors: 'vitepress' }, basePath: literalIn(siteOptions, 'base') };
  },
};
