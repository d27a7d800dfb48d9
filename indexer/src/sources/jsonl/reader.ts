import type { DateOrder } from '../shared/dates.ts';
import { decodeText } from '../shared/decode.ts';
import { draftFromRecord } from '../shared/draft-from-record.ts';
import { readOpening } from '../shared/file-openings.ts';
import type { FieldMappings } from '../shared/owner-fields.ts';
import { InvalidFileError, type ReadContext, type Reader, type Source, type SourceFile } from '../shared/reader.ts';
import { cleanUrl, withoutBase } from '../shared/urls.ts';
import { readLines } from './lines.ts';

interface JsonLinesOptions extends FieldMappings {
  dateOrder?: DateOrder;
  base?: string;
}

type Context = ReadContext<never, never>;

export const JSON_LINES_FILE = /\.(jsonl|ndjson)$/i;

const OPENS_WITH_DOCUMENT = /^\s*\{ *"(url|title)" *: *"/i;

export const reader: Reader<JsonLinesOptions, never, never> = {
  async recognises({ files }: Source): Promise<boolean> {
    if (files.some(({ path }) => JSON_LINES_FILE.test(path))) return true;
    return files.length === 1 && files.every((file) => OPENS_WITH_DOCUMENT.test(readOpening(file)));
  },

  async read({ files }: Source, options: JsonLinesOptions, context: Context): Promise<void> {
    for (const file of files.filter(({ path }) => files.length === 1 || JSON_LINES_FILE.test(path))) {
      try {
        for await (const { bytes, line } of readLines(file)) await readLine(file, bytes, line, options, context);
      } catch (error) {
        if (!(error instanceof InvalidFileError)) throw error;
        context.invalid(file, error);
      }
    }
  },
};

async function readLine(
  file: SourceFile,
  bytes: Buffer,
  line: number,
  options: JsonLinesOptions,
  context: Context,
): Promise<void> {
  try {
    const text = decodeText(bytes).trim();
    if (text === '') return;
    const warn = (message: string, detail: string): void => context.warn(file, message, `line ${line}: ${detail}`);
    const draft = draftFromRecord(parseLine(text), options.dateOrder, warn, options);
    // What `extract --base` printed has the base already.
    await context.add(
      file,
      options.base ? { ...draft, url: withoutBase(cleanUrl(draft.url), options.base) } : draft,
      line,
    );
  } catch (error) {
    if (!(error instanceof InvalidFileError)) throw error;
    context.invalid(file, new InvalidFileError(error.message, line));
  }
}

function parseLine(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InvalidFileError(`This is not JSON (${(error as Error).message}). Put one whole object on each line.`);
  }
}
