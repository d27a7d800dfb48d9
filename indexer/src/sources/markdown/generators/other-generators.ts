/** Generators whose rules are not imitated. They are known only so as to name the folder that they build. */
import { posix } from 'node:path';
import { isBuiltPage } from '../../html/reader.ts';
import { readEntry, readText } from './config-file.ts';
import type { Folder } from './generator.ts';

export interface OtherGenerator {
  name: string;
  /** The file that tells it, from the project's root. */
  config: string;
  /** The folder of its sources. */
  content: string;
  /** Where a build may be, the usual place first. */
  outputs: [string, ...string[]];
  command: string;
  /** It builds its drafts too, into `drafts`. */
  hasDraftsFolder?: boolean;
  /** Its pages are often at the paths of their files, so that reading those is worth a try. */
  mayBePlain?: boolean;
}

const SPHINX_SETTING = /sphinx|^(html_theme|master_doc|root_doc|templates_path|extensions|project)\s*=/im;
const NEXT_CONFIG = /^next\.config\.[cm]?[jt]s$/;

/** The value of a line such as `key = "value"` or `key: value`. */
function valueIn(text: string, key: string): string | undefined {
  return new RegExp(`(?:^|;)[ \\t]*${key}[ \\t]*[=:][ \\t]*["']?([\\w./-]+)["']?[ \\t]*(?:[#;,]|$)`, 'm').exec(
    text,
  )?.[1];
}

function pelican({ root, entries }: Folder): OtherGenerator | undefined {
  const config = 'pelicanconf.py';
  if (!entries.includes(config)) return undefined;
  const text = readText(root, config);
  const [content, output] = [valueIn(text, 'PATH') ?? 'content', valueIn(text, 'OUTPUT_PATH') ?? 'output'];
  return { name: 'Pelican', config, content, outputs: [output], command: `pelican ${content}`, hasDraftsFolder: true };
}

function hexo({ root, entries }: Folder): OtherGenerator | undefined {
  const config = '_config.yml';
  if (!entries.includes(config)) return undefined;
  const text = readText(root, config);
  if (!/^(source_dir|new_post_name):/m.test(text) && !/"hexo"\s*:/.test(readText(root, 'package.json')))
    return undefined;
  return {
    name: 'Hexo',
    config,
    content: valueIn(text, 'source_dir') ?? 'source',
    outputs: [valueIn(text, 'public_dir') ?? 'public'],
    command: 'hexo generate',
  };
}

function sphinx({ root, entries }: Folder): OtherGenerator | undefined {
  if (entries.includes('_toc.yml') && entries.includes('_config.yml')) {
    return {
      name: 'Jupyter Book',
      config: '_toc.yml',
      content: '.',
      outputs: ['_build/html'],
      command: 'jupyter-book build .',
    };
  }
  const config = ['conf.py', 'source/conf.py'].find((file) => SPHINX_SETTING.test(readText(root, file)));
  if (!config) return undefined;
  const [usual, other] = config === 'conf.py' ? ['_build', 'build'] : ['build', '_build'];
  const others = [`${usual}/dirhtml`, `${other}/html`, '../build/html', usual];
  return {
    name: 'Sphinx',
    config,
    content: posix.dirname(config),
    outputs: [`${usual}/html`, ...others],
    command: 'make html',
  };
}

function mdBook({ root, entries }: Folder): OtherGenerator | undefined {
  const config = 'book.toml';
  if (!entries.includes(config)) return undefined;
  const text = readText(root, config);
  const [content, output] = [valueIn(text, 'src') ?? 'src', valueIn(text, 'build-dir') ?? 'book'];
  // With several renderers, each has a folder of its own.
  return { name: 'mdBook', config, content, outputs: [output, posix.join(output, 'html')], command: 'mdbook build' };
}

function next(folder: Folder): OtherGenerator | undefined {
  const config = folder.entries.find((name) => NEXT_CONFIG.test(name));
  if (!config) return undefined;
  const own = valueIn(readEntry(folder, NEXT_CONFIG), 'distDir');
  const command = `next build, with output: 'export'`;
  return { name: 'Next.js', config, content: '.', outputs: own ? [own, 'out'] : ['out'], command, mayBePlain: true };
}

export function otherGeneratorOf(folder: Folder): OtherGenerator | undefined {
  return pelican(folder) ?? hexo(folder) ?? sphinx(folder) ?? mdBook(folder) ?? next(folder);
}

export function hasHomePage(folder: string): boolean {
  return isBuiltPage(readText(folder, 'index.html'));
}

/** Where the project has been built, if it has. */
export function builtOutput({ outputs }: OtherGenerator, root: string): string | undefined {
  return outputs.find((folder) => hasHomePage(posix.join(root, folder)));
}
