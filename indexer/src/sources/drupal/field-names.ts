import { foldKey } from '../shared/record-values.ts';
import type { FieldOptions } from './options.ts';

// An export carries no field definitions. A value's shape decides what it is; its name only breaks ties.

/** What Drupal and common modules put on entities for their own use. */
const BOOKKEEPING = new RegExp(
  `^(${[
    'id|uuid|[ntuv]id|type|bundle|title|name|label|info|url|path|status|created|changed|promote|sticky|weight',
    'langcode|default_langcode|moderation_state|author|owner|log|data|picture|comment|workspace|behavior_settings',
    'links|meta|redirects|menu_link|breadcrumbs?|parent|parent_(id|type|field_name)',
    '(_|revision_|content_translation_|drupal_internal__|last_comment_|rh_).*',
  ].join('|')})$`,
);
const UNSHOWN =
  /(^|_)(meta_?tags?|seo|yoast|password|(internal|private|admin|administrative|editor|editorial)_(notes?|comments?|title|label))(_|$)/;
const SETTING =
  /(^|_)(class(es)?|css|style|theme|colou?r|layout|align(ment)?|icon|variant|width|size|spacing|anchor|id|mode|format|settings?|options?)$/;
const HEADING = /(^|_)(title|subtitle|heading|headline|header|label|question)$/;
const SUMMARY = /(^|_)(summary|teaser|description|intro|introduction|lead|abstract|excerpt)(_text|_plain)?$/;
const TEXT = /(^|_)(body|text|caption|keywords|answer)$/;

/** Whether a list from the config names this field or column. */
export function isListed(name: string, list: string[] | undefined): boolean {
  return list?.some((listed) => foldKey(listed) === foldKey(name)) ?? false;
}

export function isIgnored(name: string, options: FieldOptions): boolean {
  if (isListed(name, options.excludeFields)) return true;
  return !isListed(name, options.fields) && (BOOKKEEPING.test(name) || UNSHOWN.test(name));
}

export function namesSetting(name: string): boolean {
  return SETTING.test(name);
}

export function namesSummary(name: string): boolean {
  return SUMMARY.test(name);
}

export function namesText(name: string): boolean {
  return HEADING.test(name) || SUMMARY.test(name) || TEXT.test(name);
}

/** Exports list fields by name, not as pages show them. This puts headings and summaries before what they introduce. */
export function readingOrder(a: { name: string }, b: { name: string }): number {
  const rank = (name: string): number => (HEADING.test(name) ? 0 : SUMMARY.test(name) ? 1 : name === 'body' ? 2 : 3);
  return rank(a.name) - rank(b.name);
}
