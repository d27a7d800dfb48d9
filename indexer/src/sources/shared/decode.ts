import { isUtf8 } from 'node:buffer';
import { type CodePage, decodeAs, guessCodePage, WESTERN } from './code-pages.ts';
import { InvalidFileError, type Warn } from './reader.ts';
import { cleanLine } from './text-builder.ts';

/** How much of a file is looked at to tell UTF-16 and binary data from other text. */
const SAMPLE_BYTES = 4096;

const GUESSED =
  'A file is not in UTF-8 and does not name its encoding, so that was guessed. If the word shown is garbled, it cannot be found. Save the file as UTF-8.';

/**
 * The text of a file, however it was saved, with `\n` for every line ending.
 * `guessed` is the code page of the whole file, where the bytes are only a part of it.
 */
export function decodeText(bytes: Uint8Array, declaredCharset?: string, guessed?: string): string {
  const encoding = evidentEncoding(bytes, declaredCharset) ?? guessed ?? findCodePage(bytes)?.encoding;
  if (!encoding)
    throw new InvalidFileError('The text is in an encoding that the file does not name. Save it as UTF-8.');
  const text = encoding === 'mixed' ? decodeMixed(bytes) : decodeAs(encoding, bytes);
  if (text.slice(0, SAMPLE_BYTES).includes('\0')) {
    throw new InvalidFileError('This is binary data, not text. Save it as UTF-8 text, or exclude it.');
  }
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The code page that `decodeText` has to guess for these bytes, if any, with a warning if it may be wrong. */
export function checkEncoding(bytes: Uint8Array, warn: Warn, declaredCharset?: string): string | undefined {
  const { encoding, doubtfulWord } = (!evidentEncoding(bytes, declaredCharset) && findCodePage(bytes)) || {};
  if (doubtfulWord) warn(GUESSED, `read as ${encoding}, which gives "${cleanLine(doubtfulWord)}"`);
  return encoding;
}

/** Which UTF-16 the bytes are in, if any: by the byte-order mark, or by the zero byte of each ASCII character. */
export function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  const zerosAt = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < sample.length / 20) return undefined;
  if (odd > even * 4) return 'utf-16le';
  return even > odd * 4 ? 'utf-16be' : undefined;
}

function evidentEncoding(bytes: Uint8Array, declaredCharset: string | undefined): string | undefined {
  const utf16 = detectUtf16(bytes);
  if (utf16) return utf16;
  const declared = declaredCharset && standardName(declaredCharset);
  // Other text is valid UTF-8 only by a freak, so the bytes beat a stale declaration. ISO-2022-JP is all ASCII.
  if (isUtf8(bytes)) return declared === 'iso-2022-jp' ? declared : 'utf-8';
  if (declared && !declared.startsWith('utf-')) return declared;
  if (bytes.includes(0)) return 'utf-8';
  return isMostlyUtf8(bytes) ? 'mixed' : undefined;
}

function findCodePage(bytes: Uint8Array): CodePage | undefined {
  return isLatin(bytes) ? guessCodePage(bytes) : undefined;
}

function standardName(charset: string): string | undefined {
  try {
    return new TextDecoder(charset).encoding;
  } catch {
    return undefined;
  }
}

function isMostlyUtf8(bytes: Uint8Array): boolean {
  const text = decodeAs('utf-8', bytes);
  return count(text, /[^\p{ASCII}\ufffd]/gu) > count(text, /\ufffd/g);
}

/** Accented letters stand among plain ones; Cyrillic, Greek or Japanese code pages give long runs of high bytes. */
function isLatin(bytes: Uint8Array): boolean {
  const text = Buffer.from(bytes).toString('latin1');
  return count(text, /(?<=[\x80-\xff]{2})[\x80-\xff]/g) < count(text, /[\x80-\xff]/g) / 3;
}

/** UTF-8 into which Windows-1252 was pasted: each run of high bytes is read as whichever it is. */
function decodeMixed(bytes: Uint8Array): string {
  const decodeRun = (run: string): string => {
    const runBytes = Buffer.from(run, 'latin1');
    return decodeAs(isUtf8(runBytes) ? 'utf-8' : WESTERN, runBytes);
  };
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(
      /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}){1,999}|[\x80-\xff]/g,
      decodeRun,
    );
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
