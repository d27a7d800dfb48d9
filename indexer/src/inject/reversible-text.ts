import { isUtf8 } from 'node:buffer';
import { detectUtf16 } from '../sources/shared/decode.ts';

/** A file's markup as text that gives back the very same bytes, whatever its encoding. */
export interface ReversibleText {
  text: string;
  encode(text: string): Buffer;
}

/** ISO-2022-JP writes a run of Japanese in bytes that look like `<` and quotes. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: an escape character starts and ends the run
const SHIFTED_RUN = /(?<=\x1b\$[@B])[^\x1b]+/g;
const PRIVATE_USE = 0xe000;

function hide(run: string): string {
  return run.replace(/./gs, (character) => String.fromCharCode(PRIVATE_USE + character.charCodeAt(0)));
}

export function readReversibly(bytes: Buffer): ReversibleText {
  const utf16 = bytes.length % 2 === 0 ? detectUtf16(bytes) : undefined;
  if (utf16) {
    const ordered = (units: Buffer): Buffer => (utf16 === 'utf-16be' ? Buffer.from(units).swap16() : units);
    return { text: ordered(bytes).toString('utf16le'), encode: (text) => ordered(Buffer.from(text, 'utf16le')) };
  }
  if (isUtf8(bytes) && !bytes.includes('\x1b$')) return { text: bytes.toString(), encode: (text) => Buffer.from(text) };
  // In every other encoding of the web, markup is ASCII. Latin-1 keeps a character's low byte, which undoes `hide`.
  return { text: bytes.toString('latin1').replace(SHIFTED_RUN, hide), encode: (text) => Buffer.from(text, 'latin1') };
}
