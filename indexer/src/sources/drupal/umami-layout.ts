import type { SourceFile } from '../shared/reader.ts';

/** Where a file stands in the layout of Umami's demo content, `languages/LANG/FOLDER/NAME`. Its rows do not say. */
export interface UmamiPlace {
  lang: string;
  /** The entity type of a CSV file. */
  folder: string;
  /** The bundle of a CSV file, or the whole name of an HTML file. */
  name: string;
}

const LAYOUT = /[\\/]languages[\\/]([a-z]{2,3}(?:-[a-z]+)?)[\\/](\w+)[\\/](?:([^\\/]+)\.csv|([^\\/]+\.html))$/i;

export function umamiPlace(file: SourceFile): UmamiPlace | undefined {
  const [, lang, folder, bundle, htmlName] = LAYOUT.exec(file.absolutePath) ?? [];
  const name = bundle ?? htmlName;
  return lang && folder && name ? { lang: lang.toLowerCase(), folder, name } : undefined;
}
