import type { SearchDocument, Section } from '@freshfind/core';
import { FreshfindError } from '../errors.ts';
import type { DateOrder } from '../sources/shared/dates.ts';
import { draftFromRecord } from '../sources/shared/draft-from-record.ts';
import { finishDraft } from '../sources/shared/draft-to-document.ts';
import { InvalidFileError, type PageDraft } from '../sources/shared/reader.ts';
import { isRecord } from '../sources/shared/record-values.ts';

type Transformed = PageDraft | null | false;

/** Changes a document, or drops it by returning null or false. `file` is its source file. */
export type Transform = (document: SearchDocument, context: { file: string }) => Transformed | Promise<Transformed>;

interface TransformCall {
  transform: Transform;
  file: string;
  dateOrder: DateOrder | undefined;
  warn(message: string, detail: string): void;
}

/** Undefined if the document is dropped. A fault is the config's, not the file's, so it ends the run at once. */
export async function applyTransform(
  document: SearchDocument,
  call: TransformCall,
): Promise<SearchDocument | undefined> {
  const { body, sections } = document;
  const fault = (cause: string): FreshfindError =>
    new FreshfindError(`The config's transform failed on ${call.file} (${document.url}): ${cause}`);
  let result: unknown;
  try {
    result = await call.transform(document, { file: call.file });
  } catch (error) {
    throw fault(error instanceof Error ? error.message : String(error));
  }
  if (result === null || result === false) return undefined;
  // Either guess could do harm: a forgotten `return` would drop every page, or keep one that was meant to stay out.
  if (result === undefined) throw fault('It returned nothing. Return the document to keep it, or null to drop it.');
  if (isRecord(result) && result.sections === sections && typeof result.body === 'string' && result.body !== body) {
    result = { ...result, sections: findAgain(sections, result.body) };
  }
  try {
    return finishDraft(draftFromRecord(result, call.dateOrder, call.warn), call.warn);
  } catch (error) {
    throw error instanceof InvalidFileError ? fault(error.message) : error;
  }
}

/** Where the headings stand in a changed body. Those that are gone from it are dropped, and so are the old lengths. */
function findAgain(sections: Section[], body: string): Section[] {
  const lines = `\n${body}\n`;
  let from = 0;
  return sections.flatMap((section) => {
    const onItsLine = lines.indexOf(`\n${section.heading}\n`, from);
    const start = onItsLine >= 0 ? onItsLine : body.indexOf(section.heading, from);
    if (start < 0) return [];
    from = start + section.heading.length;
    return [{ heading: section.heading, anchor: section.anchor, start }];
  });
}
