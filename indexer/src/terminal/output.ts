import { once } from 'node:events';
import { styleText } from 'node:util';

type Style = Parameters<typeof styleText>[0];

/** A piece of a line. Styles are applied here, after the text has been made harmless, and only on a terminal. */
export type Piece = string | { text: string; style: Style };

/** Control characters, line separators, and the marks that reorder the text after them. */
const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/** The login of a URL, even one whose password has a slash in it. */
const URL_CREDENTIALS = /(?<=:\/\/)(?:[^\s/:]+:(?!\d+\/)\S+|[^\s/]+)@/g;
const ERASE_LINE = '\r\x1b[2K';

let statusShown = false;

/** Text from a page, a file name or a visitor can neither move the cursor nor start a line of its own. */
export function printable(text: string): string {
  return text.replace(CONTROLS, (character) => (/\s/.test(character) ? ' ' : '\ufffd'));
}

function writeLine(stream: NodeJS.WriteStream, pieces: Piece[]): void {
  const coloured = stream.isTTY && stream.hasColors();
  const rendered = pieces.map((piece) => {
    if (typeof piece === 'string') return printable(piece);
    return coloured ? styleText(piece.style, printable(piece.text), { validateStream: false }) : printable(piece.text);
  });
  showStatus('');
  stream.write(`${rendered.join('')}\n`);
}

/** One line of results, on stdout. */
export function print(...pieces: Piece[]): void {
  writeLine(process.stdout, pieces);
}

/** A message about the run, on stderr. It may have several lines. */
export function inform(message: string, label: Piece = ''): void {
  const lines = message.replace(URL_CREDENTIALS, '***@').split('\n');
  for (const [number, line] of lines.entries()) writeLine(process.stderr, [number === 0 ? label : '', line]);
}

export function warn(message: string): void {
  inform(message, { text: 'warning: ', style: 'yellow' });
}

export function reportError(message: string): void {
  inform(message, { text: 'error: ', style: 'red' });
}

/** Replaces the terminal's last line, which the next line of output erases. */
export function showStatus(text: string): void {
  if (text || statusShown)
    process.stderr.write(ERASE_LINE + printable(text).slice(0, (process.stderr.columns || 80) - 1));
  statusShown = text !== '';
}

/** JSON.stringify escapes only the ASCII controls. */
function jsonLine(value: unknown): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value).replace(CONTROLS, escaped)}\n`;
}

export function printJson(value: unknown): void {
  showStatus('');
  process.stdout.write(jsonLine(value));
}

/** Prints no faster than the reader takes the lines, and stops when it has gone. */
export async function printJsonLines(values: Iterable<unknown>): Promise<void> {
  showStatus('');
  for (const value of values) {
    if (process.stdout.write(jsonLine(value))) continue;
    try {
      await once(process.stdout, 'drain');
    } catch {
      return;
    }
  }
}

/** A reader that leaves early, as `head` does, is no failure and must not cut a publish short. */
export function tolerateClosedPipes(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || process.exitCode) return;
    reportError(`Cannot write the output: ${error.message}`);
    process.exitCode = 1;
  });
}
