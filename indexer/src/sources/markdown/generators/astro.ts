import { slug as githubSlug } from 'github-slugger';
import { scalarText } from '../../shared/record-values.ts';
import { joinUrl, within } from '../paths.ts';
import { literalIn, readEntry } from './config-file.ts';
import type { Generator, Page, SiteRules } from './generator.ts';
import { plainRules, segmentsOf } from './plain.ts';

const CONFIG = /^astro\.config\.[cm]?[jt]s$/;

export const astro: Generator = {
  isConfigured: ({ entries }) => entries.some((name) => CONFIG.test(name)),

  open(project) {
    const config = readEntry(project, CONFIG);
    const ending = literalIn(config, 'trailingSlash') === 'never' ? '' : '/';
    const pageUrl = ({ contentPath }: Page): string => joinUrl(...segmentsOf(contentPath), ending);
    const entryUrl = (page: Page): string => joinUrl(entryId(page, page.contentPath), ending);
    // A collection's route is code. Most sites name it after the collection, and Starlight puts its docs at the root.
    const collectionUrl = (page: Page): string => {
      const [collection, ...rest] = page.contentPath.split('/');
      return rest.length > 0 ? joinUrl(collection, entryId(page, rest.join('/')), ending) : entryUrl(page);
    };
    const folders = [
      plainRules(project.paths, 'src/pages', pageUrl),
      ...(config.includes('@astrojs/starlight') ? [plainRules(project.paths, 'src/content/docs', entryUrl)] : []),
      ...['src/content', 'src/data', 'content', 'src'].map((folder) =>
        plainRules(project.paths, folder, collectionUrl),
      ),
    ];
    const rulesFor = (path: string): SiteRules | undefined => folders.find((rules) => rules.contentPath(path));
    return {
      dialect: { anchors: 'github' },
      basePath: literalIn(config, 'base'),
      contentPath: (path) =>
        within('src/pages', path)?.match(/(^|\/)_/) ? undefined : rulesFor(path)?.contentPath(path),
      place: (page) => (rulesFor(page.path) as SiteRules).place(page),
    };
  },
};

function entryId({ field }: Page, path: string): string {
  const slugs = segmentsOf(path).map((segment) => githubSlug(segment));
  return scalarText(field('slug')) ?? slugs.join('/');
}
