import type { PageDraft, ReadContext, SourceFile } from '../shared/reader.ts';
import { pageTags, pageText } from './content.ts';
import { BLOCK, BODY_FILE, type Entity, NODE, type Reference, TERM } from './entity.ts';
import { isListed } from './field-names.ts';
import { findPrefixes } from './languages.ts';
import type { DrupalOptions } from './options.ts';
import type { SiteSettings } from './site-settings.ts';
import type { EntityStore } from './store.ts';
import { nodePath, prefixedUrl } from './urls.ts';

type Output = Pick<ReadContext<unknown, unknown>, 'add' | 'skip' | 'warn'>;

const NO_URL =
  'A node has no alias and no id, so it has no URL and is not indexed. Give it an alias, name the column of flat rows in drupal.columns.url, or set a pattern in drupal.url, such as "/:bundle/:title".';
const NO_TITLE = 'A node is in the export without its title, so it is not indexed. Export the title field too.';
const LANGUAGE_TOSS =
  "The export does not show which language is the site's default, so URLs may have the wrong prefix. Set language, or drupal.languagePrefixes.";
const MISSING_PARAGRAPH =
  'A paragraph is referred to but is not in the export, so its text cannot be found. Export paragraphs too (in JSON:API, with include=).';
const MISSING = new Map([
  [
    TERM,
    'A term is referred to but its name is not in the export, so the page lacks that tag. Export taxonomy terms too (in JSON:API, with include=).',
  ],
  [
    BLOCK,
    'A block is placed on a page but the export has none with its uuid, so its text cannot be found. Export blocks too, or index the built HTML.',
  ],
  [
    BODY_FILE,
    'An HTML file that a row names is not in the export, so its text cannot be found. Put it in a folder under languages/LANG/.',
  ],
]);

/** Makes a page of each published language version of each node. */
export async function addPages(
  store: EntityStore,
  settings: SiteSettings,
  options: DrupalOptions & { language?: string },
  output: Output,
): Promise<void> {
  const nodes = store.all(NODE);
  const { prefixOf, guess } = findPrefixes(
    nodes.flat().map(({ entity }) => entity),
    { ...settings.languagePrefixes, ...options.languagePrefixes },
    settings.defaultLanguage ?? options.language,
  );
  const firstFile = nodes[0]?.[0]?.file;
  if (guess && firstFile) output.warn(firstFile, LANGUAGE_TOSS, `took ${guess}`);

  for (const copies of nodes) {
    const versions = copies.map(({ entity }) => entity);
    for (const { entity: node, file } of copies) {
      const path = nodePath(node, store.aliasesOf(node), options.url);
      const isAt = (place: string | undefined): boolean => !!place && (place === path || place === `/node/${node.id}`);
      const isWanted = !options.bundles || isListed(node.bundle ?? '', options.bundles);

      if (node.isPublished === false) output.skip(file, 'unpublished');
      else if (node.isNoindex) output.skip(file, 'noindex');
      else if (!isWanted) output.skip(file, 'not in drupal.bundles');
      else if (settings.errorPages?.some(isAt)) output.skip(file, 'error page');
      else if (!node.title) output.warn(file, NO_TITLE, node.uuid ?? node.id ?? path);
      else if (!path) output.warn(file, NO_URL, node.title);
      else {
        const url = prefixedUrl(isAt(settings.frontPage) ? '/' : path, prefixOf(node.lang));
        await output.add(file, { url, title: node.title, ...contentOf(node, versions, store, file, output) });
      }
    }
  }
}

function contentOf(
  node: Entity,
  versions: Entity[],
  store: EntityStore,
  file: SourceFile,
  output: Output,
): Partial<PageDraft> {
  const onMissing = ({ type = '', uuid, id }: Reference, field: string): void =>
    output.warn(file, MISSING.get(type) ?? MISSING_PARAGRAPH, [field, uuid ?? id].join(' ').trim());
  const { description, created, updated, bundle, lang } = node;
  return {
    ...pageText(node, versions, store, onMissing),
    tags: pageTags(node, versions, store, onMissing),
    description,
    created,
    updated,
    type: bundle,
    lang,
  };
}
