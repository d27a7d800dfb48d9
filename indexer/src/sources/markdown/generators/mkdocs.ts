import { slug as githubSlug } from 'github-slugger';
import picomatch from 'picomatch';
import { scalarText } from '../../shared/record-values.ts';
import { writtenCalendar } from '../calendar.ts';
import { joinUrl, partsOf, pathOfAddress } from '../paths.ts';
import { type Data, isNo, listOf, textAt, valueAt } from '../values.ts';
import { readConfig } from './config-file.ts';
import type { Generator, Page } from './generator.ts';
import { plainRules, segmentsOf } from './plain.ts';

const CONFIG = /^mkdocs\.ya?ml$/;

export const mkdocs: Generator = {
  isConfigured: ({ entries }) => entries.some((name) => CONFIG.test(name)),

  open({ root, entries, paths }) {
    const name = entries.find((entry) => CONFIG.test(entry));
    const config = name ? readConfig(root, name) : { docs_dir: '.' };
    const rules = plainRules(paths, textAt(config, 'docs_dir') ?? 'docs', (page) => urlOf(page, config));
    const isExcluded = excludeRules(`${textAt(config, 'exclude_docs') ?? ''}\n${textAt(config, 'draft_docs') ?? ''}`);
    const hasOwnSlugs = listOf(config.markdown_extensions).some((extension) =>
      /"slugify"/.test(JSON.stringify(extension)),
    );
    return {
      ...rules,
      // A site that names its own slug function nearly always does so to keep letters beyond ASCII.
      dialect: { anchors: hasOwnSlugs ? 'github' : 'mkdocs' },
      basePath: pathOfAddress(textAt(config, 'site_url')?.match(/^https?:.*/)?.[0]),
      contentPath(path) {
        const own = rules.contentPath(path);
        return own && !isExcluded(own) ? own : undefined;
      },
    };
  },
};

/** The lines are as in .gitignore. */
function excludeRules(text: string): (path: string) => boolean {
  const lines = text.split('\n').map((line) => line.replace(/(^|\s)#.*/, '').trim());
  const globsOf = (line: string): string[] => {
    const glob = line.replace(/^!|\/$/g, '');
    const rooted = glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`;
    return [rooted, `${rooted}/**`];
  };
  const ignore = lines.filter((line) => line.startsWith('!')).flatMap(globsOf);
  return picomatch(lines.filter((line) => /^[^!]/.test(line)).flatMap(globsOf), { ignore });
}

function urlOf(page: Page, config: Data): string {
  const segments = postSegments(page, config) ?? segmentsOf(page.contentPath, true);
  const isIndex = /^(index|readme)$/i.test(partsOf(page.contentPath).name);
  return isNo(config.use_directory_urls) && !isIndex ? `${joinUrl(...segments)}.html` : joinUrl(...segments, '/');
}

/** A post of Material's blog plugin. */
function postSegments({ contentPath, date, field, title }: Page, config: Data): string[] | undefined {
  const plugin = listOf(config.plugins).find((entry) => entry === 'blog' || valueAt(entry, 'blog'));
  const folder = textAt(plugin, 'blog', 'blog_dir') ?? 'blog';
  const prefix = folder === '.' ? [] : [folder];
  if (!plugin || !date || !contentPath.startsWith([...prefix, 'posts/'].join('/'))) return undefined;
  const { year, month, day } = writtenCalendar(date);
  const path = (textAt(plugin, 'blog', 'post_url_format') ?? '{date}/{slug}')
    .replace('{date}', `${year}/${month}/${day}`)
    .replace('{file}', () => partsOf(contentPath).name)
    .replace('{slug}', () => scalarText(field('slug')) ?? githubSlug(title));
  return [...prefix, path];
}
