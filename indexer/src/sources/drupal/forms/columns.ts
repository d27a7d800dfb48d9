import { InvalidFileError } from '../../shared/reader.ts';
import { foldKey } from '../../shared/record-values.ts';
import { isPrivate } from '../field-names.ts';
import type { DrupalOptions } from '../options.ts';
import { TRANSLATED, words } from './translated-labels.ts';

/** Views rows or a CSV file. A row maps column names to cells. */
export interface Table {
  columns: string[];
  rows: Map<string, unknown>[];
}

const MAX_COLUMNS = 2000;

export function tableOf(columns: string[], rows: Table['rows']): Table {
  if (columns.length <= MAX_COLUMNS) return { columns, rows };
  throw new InvalidFileError(`The rows have over ${MAX_COLUMNS} columns. Export fewer fields, or exclude the file.`);
}

type Mapping = NonNullable<DrupalOptions['columns']>;
type Role = keyof Mapping;

/** For each role, the columns that may fill it, best first. */
export type Roles = Record<Role, string[]>;

/** Status columns in which a yes keeps the row out. */
export const NEGATED_STATUS = words('unpublished isunpublished notpublished draft isdraft', TRANSLATED.unpublished);

/** Drupal's field names and the labels that Views gives them, folded, best first. */
const USUAL_NAMES: Record<Role, string[]> = {
  id: words('nid nodeid contentid id'),
  url: words(
    'viewnode linktocontent path alias pathalias urlalias aliasedpath permalink url contenturl link slug',
    TRANSLATED.url,
  ),
  title: words('title nodetitle pagetitle contenttitle headline', TRANSLATED.title),
  description: words('summary description teaser bodysummary excerpt'),
  created: words(
    `created authoredon createdon createdat createddate datecreated creationdate postdate posted postedon
    posteddate dateposted publishedat publishedon publishdate publisheddate publicationdate datepublished published date`,
    TRANSLATED.created,
    TRANSLATED.published,
  ),
  updated: words(
    'changed updated changedon updatedon updatedat updateddate lastupdated modified lastmodified',
    TRANSLATED.updated,
  ),
  type: words('type contenttype nodetype bundle'),
  lang: words('langcode language lang translationlanguage languagecode'),
  status: [
    ...words('status publishingstatus publishedstatus ispublished published moderationstate', TRANSLATED.published),
    ...NEGATED_STATUS,
  ],
  body: words('body text content', TRANSLATED.body),
  tags: words('tags tag terms term termnodetid taxonomy taxonomyterms topics topic categories category keywords'),
};
/** The names that sites give their own fields, such as `field_news_category` and `field_date_of_publication`. */
const SITE_NAMES: Partial<Record<Role, RegExp>> = {
  tags: /_(tags?|terms?|topics?|category|categories)$/,
  description: /_(summary|teaser)$/,
  created: /(^|_)((publi[a-z]+|post|posted|release|news|article|blog)_date|date_of_(publication|issue))$/,
};

/** Columns about people or files, and Views' links for editors. */
const NOT_CONTENT =
  /(^|_)(authors?|authored_by|(created|posted|updated|submitted)_by|users?|username|uid|owner|pass|roles|ip|images?|thumbnail|alt|edit|delete|operations|revision)(_|$)/;
const SUBMISSION_COLUMNS = words('sid submissionid webformid remoteaddr remoteipaddress');
const ACCOUNT_COLUMNS = words('mail email emailaddress pass roles username lastaccess memberfor');

/** `Body text`, `body-text` and `BODY_TEXT` as the field name `body_text`. */
export function fieldName(column: string): string {
  return column.toLowerCase().replace(/[\s-]+/g, '_');
}

/** Views numbers a field that is shown twice, as in `created_1`. */
export function baseName(column: string): string {
  return foldKey(
    fieldName(column)
      .normalize()
      .replace(/\?$/, '')
      .replace(/^(field|content:)_|_(\d|export|value)$/g, ''),
  );
}

export function findRoles(columns: string[], mapping: Mapping = {}): Roles {
  const mapped = new Set(namesIn(Object.values(mapping)).map(foldKey));
  const free = columns
    .filter((column) => !mapped.has(foldKey(column)) && !isPrivate(fieldName(column)))
    .map((column) => ({ column, base: baseName(column) }));
  const entries = (Object.keys(USUAL_NAMES) as Role[]).map((role) => {
    const chosen = namesIn([mapping[role]]).flatMap((name) => columns.filter((it) => foldKey(it) === foldKey(name)));
    const isSettled = chosen.length > 0 || mapping[role] === null || mapping[role]?.length === 0;
    return [role, isSettled ? chosen : usualColumns(role, free)];
  });
  return Object.fromEntries(entries);
}

function usualColumns(role: Role, columns: { column: string; base: string }[]): string[] {
  const named = USUAL_NAMES[role].flatMap((name) =>
    columns.flatMap(({ column, base }) => (base === name ? column : [])),
  );
  const baseFields = named.filter((column) => !isSiteField(column));
  // A site's own `field_status`, `field_type` or `field_language` is about the page's subject, not about the node.
  if (role === 'status' || role === 'type' || role === 'lang' || role === 'id') return baseFields;
  const alike = columns.flatMap(({ column }) => (SITE_NAMES[role]?.test(fieldName(column)) ? column : []));
  return [...new Set([...baseFields, ...named, ...alike])];
}

export function isSiteField(column: string): boolean {
  return fieldName(column).startsWith('field_');
}

/** The names in the config that the table lacks. */
export function missingColumns(columns: string[], mapping: Mapping = {}): string[] {
  const present = new Set(columns.map(foldKey));
  return namesIn(Object.values(mapping)).filter((name) => !present.has(foldKey(name)));
}

function namesIn(values: Mapping[Role][]): string[] {
  return values.flatMap((value) => value ?? []);
}

export function mayHoldContent(column: string): boolean {
  return !NOT_CONTENT.test(fieldName(column));
}

/** Lists of people and of form submissions can have a "title" too. */
export function listsPeople(columns: string[], roles: Roles): boolean {
  const has = (names: string[]): boolean => columns.some((column) => names.includes(foldKey(column)));
  if (has(SUBMISSION_COLUMNS)) return true;
  // Rows of nodes may name their author.
  const hasPages = has(['nid']) || roles.url.length > 0 || (roles.body.length > 0 && roles.title.length > 0);
  return has(ACCOUNT_COLUMNS) && !hasPages;
}
