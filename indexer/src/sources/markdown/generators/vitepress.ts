import { join } from 'node:path';
import picomatch from 'picomatch';
import { joinUrl, partsOf } from '../paths.ts';
import { listFolder, literalIn, readText, stringsIn } from './config-file.ts';
import type { Generator } from './generator.ts';
import { plainRules } from './plain.ts';

const COMPUTED =
  "VitePress's srcExclude or rewrites is computed, so URLs may be wrong or excluded pages indexed. Set exclude and markdown.url, or index the built site.";
/** `:name` is one segment; `:name*`, `:name+` and `:name(.*)` are several. */
const PARAMETER = /:(\w+)([*+]|\(\.\*\))?/g;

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
    const excluded = stringsIn(config, 'srcExclude');
    const globs = excluded.strings.flatMap((glob) => (glob ? [glob, `${glob.replace(/\/$/, '')}/**`] : []));
    const isExcluded = picomatch(globs, { nonegate: true });
    const rewrite = rewriter(config);
    const rules = plainRules(paths, literalIn(config, 'srcDir') ?? '', ({ contentPath, warn }) => {
      if (!excluded.isWhole || !rewrite) warn(COMPUTED, rewrite ? 'srcExclude' : 'rewrites');
      const { folders, name } = partsOf(rewrite?.(contentPath) ?? contentPath);
      return joinUrl(...folders, name === 'index' ? '/' : name + ending);
    });
    // A sidebar has a `base` too, but deeper in the config and beside its items.
    const siteOptions = config.replace(/^( {3,}|\t{2,}).*|.*\bitems\b.*/gm, '');
    return {
      ...rules,
      dialect: { anchors: 'vitepress' },
      basePath: literalIn(siteOptions, 'base'),
      contentPath(path) {
        const own = rules.contentPath(path);
        return own && !isExcluded(own) ? own : undefined;
      },
    };
  },
};

/** Gives a file's path after the first of the `rewrites` that matches. Undefined unless all of them can be followed. */
function rewriter(config: string): ((path: string) => string) | undefined {
  const { strings, isWhole } = stringsIn(config, 'rewrites');
  if (!isWhole || strings.some((text) => /[()*?{^]/.test(text.replace(PARAMETER, '')))) return undefined;
  const rules = strings.flatMap((from, at) => (at % 2 === 0 ? { from, to: strings[at + 1] ?? from } : []));
  const compiled = rules.map(({ from, to }) => {
    const names = Array.from(from.matchAll(PARAMETER), ([, name]) => name);
    const source = from.replace(new RegExp(`${PARAMETER.source}|[^\\w]`, 'g'), (mark, name, isMany) =>
      name ? (isMany ? '(.*)' : '([^/]+)') : `\\${mark}`,
    );
    return {
      pattern: new RegExp(`^${source}$`),
      to: to.replace(PARAMETER, (_, name) => `$${names.indexOf(name) + 1}`),
    };
  });
  return (path) => {
    const rule = compiled.find(({ pattern }) => pattern.test(path));
    return rule ? path.replace(rule.pattern, rule.to) : path;
  };
}
