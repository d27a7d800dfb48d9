import { InvalidFileError, type Parser } from '../../sources/shared/reader.ts';

export type ParsedKind = keyof typeof PARSERS;

export interface ParseJob {
  bytes: Uint8Array;
  extension: string;
  options: unknown;
}

/** A parse is JSON text whether it comes from this thread, a worker or the cache, so all three give the same. */
export type ParseOutcome = { json: string } | { problem: string; line?: number };

const PARSERS = {
  drupal: () => import('../../sources/drupal/parse.ts'),
  html: () => import('../../sources/html/parse.ts'),
  markdown: () => import('../../sources/markdown/parse.ts'),
};

export async function loadParser(kind: ParsedKind): Promise<(job: ParseJob) => ParseOutcome> {
  const parse = (await PARSERS[kind]()).parse as Parser<unknown, unknown>;
  return ({ bytes, extension, options }) => {
    try {
      return { json: JSON.stringify(parse(bytes, extension, options) ?? null) };
    } catch (error) {
      if (error instanceof InvalidFileError) return { problem: error.message, line: error.line };
      return { problem: `The parser failed on this file (${error}). Simplify the file, or exclude it.` };
    }
  };
}
