import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { FreshfindError } from '../../../errors.ts';
import { decodeText } from '../../shared/decode.ts';
import { InvalidFileError } from '../../shared/reader.ts';
import { parseData } from '../data.ts';
import type { Data } from '../values.ts';
import type { Project } from './generator.ts';

/** The names in a folder, sorted; none if there is no such folder. */
export function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** The text of a file that may not be there. */
export function readText(...path: string[]): string {
  try {
    return decodeText(readFileSync(join(...path)));
  } catch {
    return '';
  }
}

/** The text of the first file in the project's root whose name matches. */
export function readEntry({ root, entries }: Project, name: RegExp): string {
  const found = entries.find((entry) => name.test(entry));
  return found ? readText(root, found) : '';
}

/** A generator's config in YAML, TOML or JSON. A broken one ends the run, since every URL depends on it. */
export function readConfig(...path: string[]): Data {
  const file = join(...path);
  const extension = extname(file).slice(1);
  try {
    return parseData(decodeText(readFileSync(file)), extension === 'toml' || extension === 'json' ? extension : 'yaml');
  } catch (error) {
    const line = error instanceof InvalidFileError && error.line ? `:${error.line}` : '';
    throw new FreshfindError(`${file}${line}: ${(error as Error).message}`);
  }
}

/** A literal string or boolean in a config that is a program, and so is never run. */
export function literalIn(script: string, key: string): string | undefined {
  const code = withoutCommentLines(script);
  const found = new RegExp(`\\b${key}["']?\\s*:\\s*(?:["'\`]([^"'\`$\\n]*)["'\`]|(true|false))`).exec(code);
  return found?.[1] ?? found?.[2];
}

const STRING = /(["'`])((?:(?!\1)[^\n$\\])*)\1/g;

/** The strings of a literal list, or the keys and values of a literal map in turn. `isWhole` if there is nothing else. */
export function stringsIn(script: string, key: string): { strings: string[]; isWhole: boolean } {
  const code = withoutCommentLines(script);
  const start = new RegExp(`\\b${key}\\b["']?\\s*(?::\\s*([[{])?)?`).exec(code);
  if (!start?.[1]) return { strings: [], isWhole: !start };
  const strings: string[] = [];
  let isWhole = true;
  const tokens = new RegExp(`${STRING.source}|//.*|[^\\s,:]`, 'g');
  for (const [token, , text] of code.slice(start.index + start[0].length).matchAll(tokens)) {
    if (token === ']' || token === '}') break;
    if (text !== undefined) strings.push(text);
    else isWhole &&= token.startsWith('//');
  }
  return { strings, isWhole };
}

function withoutCommentLines(script: string): string {
  return script.replace(/^[ \t]*(\/\/|\*|\/\*).*/gm, '');
}
