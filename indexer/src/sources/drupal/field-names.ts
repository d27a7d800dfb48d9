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
const UNSHOWN = /(^|_)(meta_?tags?|seo|yoast)(_|$)/;
const PRIVATE = new RegExp(
  `(^|_)(${[
    // Mail
    '(e_?)?mails?|recipients?|reply_?to|bcc|autorespon[a-z]+|(confirmation|notification)_(subject|message|body|text)',
    // Administration
    'admins?|(internal|private)(?=$)|confidential',
    '(internal|private|administrati(ve|on)|editors?|editorial|staff|moderat(or|ion)|reviewer|office)_(notes?|comments?|remarks?|memo|title|label|name|info|only|use)',
    // Secrets
    'secrets?|passwords?|passwd|pass_?(code|phrase)|pin|tokens?|credentials?',
    '(api|access|auth|private|licen[cs]e|encryption)_?keys?|(access|security|door|discount|promo|coupon|voucher)_?codes?',
  ].join('|')})(_|$)`,
);
const SETTING =
  /(^|_)(class(es)?|css|style|theme|colou?r|layout|align(ment)?|icon|variant|width|size|spacing|anchor|id|mode|format|settings?|options?|time_?zone)$/;
const HEADING = /(^|_)(title|subtitle|heading|headline|header|label|question)$/;
const SUMMARY = /(^|_)(summary|teaser|description|intro|introduction|lead|abstract|excerpt)(_text|_plain)?$/;
const TEXT = /(^|_)(body|text|caption|answer|brand|(sur|first|last|given|family|product)_?name)$/;
const CODE =
  /(^|_)(isbn_?\d*|issn|doi|sku|ean|gtin|upc|mpn|code|zip|postcode|model|serial|ref|reference|identifier|number|no|nr)$/;
const PHONE = /phone|fax|mobile|(^|_)tel(_|$)/;
const AUTHOR = /(^|_)(authors?|byline|writers?|(authored|written|posted|created|submitted)_by)(_names?|_ref[a-z]*)?$/;
const META_TAGS = /(^|_)(meta_?tags?|meta|seo|robots)(_|$)/;
const KEYWORDS = /(^|_)(keywords?|search_terms|synonyms)$/;
const MAIN_IMAGE = /teaser|thumb|featured|preview|cover|main|lead/;
const DECORATION = /icon|background|(^|_)bg(_|$)|graphical|avatar|author/;

/** Whether a list from the config names this field or column. */
export function isListed(name: string, list: string[] | undefined): boolean {
  return list?.some((listed) => foldKey(listed) === foldKey(name)) ?? false;
}

/** Whether the config asks for the field's text, whatever it looks like. */
export function isChosen(name: string, options: FieldOptions): boolean {
  return isListed(name, options.fields) || isListed(name, options.includeFields);
}

/** Whether the config lets the field give text. */
export function mayGiveText(name: string, options: FieldOptions): boolean {
  return !options.fields || isChosen(name, options);
}

export function isIgnored(name: string, options: FieldOptions): boolean {
  if (isListed(name, options.excludeFields)) return true;
  return !isChosen(name, options) && (BOOKKEEPING.test(name) || UNSHOWN.test(name) || isPrivate(name));
}

export function isPrivate(name: string): boolean {
  return PRIVATE.test(name);
}

/** Whether it is only for its private name that a field is left out. */
export function isWithheld(name: string, options: FieldOptions): boolean {
  return isPrivate(name) && !isChosen(name, options) && !isListed(name, options.excludeFields);
}

export function namesCode(name: string): boolean {
  return CODE.test(name) && !namesPhone(name);
}

export function namesPhone(name: string): boolean {
  return PHONE.test(name);
}

export function namesAuthor(name: string): boolean {
  return AUTHOR.test(name);
}

export function namesKeywords(name: string): boolean {
  return KEYWORDS.test(name);
}

export function namesMetaTags(name: string): boolean {
  return META_TAGS.test(name);
}

/** How well a field's image stands for its page: 0 for not at all. */
export function imageRank(name: string): number {
  if (DECORATION.test(name)) return 0;
  return MAIN_IMAGE.test(name) ? 2 : 1;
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
