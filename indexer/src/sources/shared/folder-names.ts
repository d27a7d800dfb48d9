/** What a folder in a URL may stand for, other than a part of the site. */
import { primaryLanguage } from '@freshfind/core';

/** `v2`, `1.9`, `3.x`, `2.0.0-beta.1`, `version-4` or `15`, but no year. */
export const NUMBERED_VERSION =
  /^(?:v|version[-_]?)?(\d{1,3}(?:\.(?:\d+|x))*|\d{4}(?:\.\d+)+)([-.]?(?:alpha|beta|rc|dev|pre)[\w.]*)?$/i;
/** Those that name the current version, the likeliest first. */
export const CURRENT_VERSIONS = ['stable', 'latest', 'current'];
const COMING_VERSION = /^(next|dev|devel|development|main|master|nightly|unstable|canary)$/;

export function isVersionFolder(name: string): boolean {
  return NUMBERED_VERSION.test(name) || CURRENT_VERSIONS.includes(name) || COMING_VERSION.test(name);
}

/** `it` and `go` may be languages or topics, so the page's own language decides. */
export function isLanguageFolder(name: string, lang: string | undefined): boolean {
  return (
    lang !== undefined && /^[a-z]{2,3}([-_]\w{2,4})?$/i.test(name) && primaryLanguage(name) === primaryLanguage(lang)
  );
}

/** A date, an id or the number of a page. */
export const isNumberFolder = (name: string): boolean => /^[\d-]+$/.test(name);
