import { type FieldLookup, scalarText } from '../shared/record-values.ts';

const LANGUAGE_TAG = /^[a-z]{2}(?:[-_][a-z\d]{2,4}){0,2}$/i;
let names: Intl.DisplayNames | undefined;

function isLanguage(tag: string): boolean {
  if (!LANGUAGE_TAG.test(tag)) return false;
  names ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return names.of(tag.slice(0, 2)) !== undefined;
}

/** The language that the front matter names. `language` may as well name a programming language. */
export function writtenLanguage(field: FieldLookup): string | undefined {
  const other = scalarText(field('locale', 'language'));
  return scalarText(field('lang')) ?? (other && isLanguage(other) ? other : undefined);
}

/**
 * The top folders that hold translations. A name is not enough, since `it` and `hr` are departments too:
 * half of the folder's files must also be found in the root, or in another such folder.
 */
export function languageFolders(paths: string[]): Set<string> {
  const trees = new Map<string, string[]>();
  const copies = new Map<string, number>();
  for (const path of paths) {
    const [top = '', ...rest] = path.split('/');
    const [folder, file] = isLanguage(top) ? [top, rest.join('/')] : ['', path];
    copies.set(file, (copies.get(file) ?? 0) + 1);
    if (folder && !trees.has(folder)) trees.set(folder, []);
    trees.get(folder)?.push(file);
  }
  const isTranslated = (files: string[]): boolean => {
    const telling = files.length > 1 ? files.filter((file) => !/^(_?index|readme)\./i.test(file)) : files;
    return telling.filter((file) => copies.get(file) !== 1).length * 2 >= telling.length;
  };
  return new Set([...trees].filter(([, files]) => isTranslated(files)).map(([folder]) => folder));
}
