import { Composer, type CST, Lexer, Parser } from 'yaml';
import { InvalidFileError } from '../shared/reader.ts';

/** A paragraph written inside another takes four levels. Paragraphs in files of their own nest without limit. */
const MAX_NESTING = 500;
/** Drupal writes none, and following them takes quadratic time. */
const MAX_ALIASES = 1000;
const EXPORT_AGAIN = 'Export the file again, or exclude it.';

export function parseJson(text: string): unknown {
  try {
    return withLowerCaseKeys(JSON.parse(text), 0);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    if (text.trimStart().startsWith('<')) {
      throw new InvalidFileError(`This is HTML, perhaps an error or login page, and not JSON. ${EXPORT_AGAIN}`);
    }
    // The engine's message quotes the file, which may hold private data.
    const cause = error.message.replace(/,? (\.\.\.)?".*| in JSON.*| at position.*/s, '');
    const position = error.message.match(/at position (\d+)/)?.[1];
    const line = position ? lineAt(text, Number(position)) : undefined;
    throw new InvalidFileError(`This is not valid JSON (${cause}). ${EXPORT_AGAIN}`, line);
  }
}

/** The documents of a YAML file. */
export function parseYaml(text: string): unknown[] {
  // Looking for repeated keys takes quadratic time.
  const documents = [...new Composer({ uniqueKeys: false, logLevel: 'error' }).compose(boundedTokens(text))];
  return documents.map((document) => {
    const [problem] = document.errors;
    if (problem) {
      const line = lineAt(text, problem.pos[0]);
      throw new InvalidFileError(`This is not valid YAML (${problem.message}). ${EXPORT_AGAIN}`, line);
    }
    try {
      return withLowerCaseKeys(document.toJS(), 0);
    } catch (error) {
      if (!(error instanceof ReferenceError)) throw error;
      throw new InvalidFileError(`The YAML aliases cannot be followed (${error.message}). ${EXPORT_AGAIN}`);
    }
  });
}

/** The composer recurses, and V8 aborts the process if it has to compile a regular expression on a full stack. */
function* boundedTokens(text: string): Generator<CST.Token> {
  const parser = new Parser();
  let aliases = 0;
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > MAX_NESTING) throw tooDeep();
    if (lexeme.startsWith('*') && ++aliases > MAX_ALIASES) {
      throw new InvalidFileError(`The YAML has over ${MAX_ALIASES} aliases. ${EXPORT_AGAIN}`);
    }
  }
  yield* parser.end();
}

function lineAt(text: string, position: number): number {
  return text.slice(0, position).split('\n').length;
}

/** Also bounds the nesting, so that the forms can recurse freely. */
function withLowerCaseKeys(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date) return value.toJSON();
  if (depth > MAX_NESTING) throw tooDeep();
  if (Array.isArray(value)) return value.map((item) => withLowerCaseKeys(item, depth + 1));
  const entries = Object.entries(value).map(([key, item]) => [
    key.trim().toLowerCase(),
    withLowerCaseKeys(item, depth + 1),
  ]);
  return Object.fromEntries(entries);
}

function tooDeep(): InvalidFileError {
  return new InvalidFileError(`The data is nested more than ${MAX_NESTING} levels deep. ${EXPORT_AGAIN}`);
}
