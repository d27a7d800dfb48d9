import type { PageText } from '../shared/text-builder.ts';
import type { SiteSettings } from './site-settings.ts';

/** One language version of a Drupal entity, whatever form it was exported in. It holds only what may be indexed. */
export interface Entity {
  /** Drupal's entity type, such as `node`. */
  type: string;
  uuid?: string;
  /** The serial id, such as a node's nid. */
  id?: string;
  /** Tells a row from others that have its id or none: Views gives each translation a row with the same nid. */
  rowKey?: string;
  bundle?: string;
  lang?: string;
  /** Whether this is the language that the entity was first written in. */
  isOriginal?: boolean;
  /** Unknown in exports that list published content only. When false, the entity has no title, alias or text. */
  isPublished?: boolean;
  /** Whether a node's meta tags keep it from search engines. */
  isNoindex?: boolean;
  /** A node's title or a term's name. */
  title?: string;
  description?: string;
  /** A decoded path with its leading slash. */
  alias?: string;
  /** Of a `path_alias`: the path that it stands for, such as `/node/12`. */
  systemPath?: string;
  /** Of a paragraph in a Layout Paragraphs list: the uuid of the section that shows it. */
  section?: string;
  /** As written in the file, until `settleDates` makes both dates ISO 8601. */
  created?: string;
  updated?: string;
  fields: Field[];
  /** Of a translation: the fields that it lacks are those of the original. */
  sharesFields?: boolean;
}

export interface Field {
  name: string;
  items: Item[];
}

export type Item = { text: PageText } | { tag: string } | { reference: Reference };

export interface Reference {
  /** Some forms give the uuid alone. */
  type?: string;
  uuid?: string;
  id?: string;
  /** The language versions of a target that is written in place. */
  embedded?: Entity[];
}

/** What one file holds. */
export interface ExportFile {
  entities: Entity[];
  /** Of saved JSON:API responses: which pages of a list these are, and which ones follow them. */
  listPages: { self?: string; next?: string }[];
  warnings: { message: string; detail: string }[];
  /** A reason for each record that is rightly left out. */
  skipped: string[];
  settings?: SiteSettings;
}

export function exportFile(contents: Partial<ExportFile> = {}): ExportFile {
  return { entities: [], listPages: [], warnings: [], skipped: [], ...contents };
}

export const NODE = 'node';
export const TERM = 'taxonomy_term';
export const PARAGRAPH = 'paragraph';
export const LIBRARY_ITEM = 'paragraphs_library_item';
export const BLOCK = 'block_content';
export const PATH_ALIAS = 'path_alias';
/** A body that a CSV row keeps in a file of its own. */
export const BODY_FILE = 'body_file';

/** Whether a page shows the text of such an entity as its own. */
export function isPart(type: string | undefined): boolean {
  return type === PARAGRAPH || type === LIBRARY_ITEM || type === BLOCK || type === BODY_FILE;
}

/** The types that are read at all. Users, submissions, orders and whatever else a site defines are never kept. */
export function isContent(type: string | undefined): boolean {
  return type === NODE || type === TERM || type === PATH_ALIAS || isPart(type);
}

/** What is kept of unpublished content: enough to count it, and to overrule an older, published copy. */
export function withheld({ type, uuid, id, rowKey, bundle, lang, isOriginal, updated }: Entity): Entity {
  return { type, uuid, id, rowKey, bundle, lang, isOriginal, updated, isPublished: false, fields: [] };
}
