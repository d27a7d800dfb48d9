import { isUtf8 } from 'node:buffer';
import { InvalidFileError } from './reader.ts';

/** How much of a file is looked at to tell UTF-16 and binary data from other text. */
const SAMPLE_BYTES = 4096;

/** The text of a file, however it was saved, with `\n` for every line ending. */
export function decodeText(bytes: Uint8Array, declaredCharset?: string): string {
  const encoding = detectEncoding(bytes, declaredCharset);
  const text = encoding === 'mixed' ? decodeMixed(bytes) : decodeAs(encoding, bytes);
  if (text.slice(0, SAMPLE_BYTES).includes('\0')) {
    throw new InvalidFileError('This is binary data, not text. Save it as UTF-8 text, or exclude it.');
  }
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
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

function detectEncoding(bytes: Uint8Array, declaredCharset: string | undefined): string {
  const utf16 = detectUtf16(bytes);
  if (utf16) return utf16;
  const declared = declaredCharset && standardName(declaredCharset);
  // Other text is valid UTF-8 only by a freak, so the bytes beat a stale declaration. ISO-2022-JP is all ASCII.
  if (isUtf8(bytes)) return declared === 'iso-2022-jp' ? declared : 'utf-8';
  if (declared && !declared.startsWith('utf-')) return declared;
  if (bytes.includes(0)) return 'utf-8';
  if (isMostlyUtf8(bytes)) return 'mixed';
  if (isWestern(bytes)) return 'windows-1252';
  throw new InvalidFileError('The text is in an encoding that the file does not name. Save it as UTF-8.');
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
function isWestern(bytes: Uint8Array): boolean {
  const text = Buffer.from(bytes).toString('latin1');
  return count(text, /(?<=[\x80-\xff]{2})[\x80-\xff]/g) < count(text, /[\x80-\xff]/g) / 3;
}

/** UTF-8 into which Windows-1252 was pasted: each run of high bytes is read as whichever it is. */
function decodeMixed(bytes: Uint8Array): string {
  const decodeRun = (run: string): string => {
    const runBytes = Buffer.from(run, 'latin1');
    return decodeAs(isUtf8(runBytes) ? 'utf-8' : 'windows-1252', runBytes);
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

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  if (encoding === 'utf-8') return decoder.decode(bytes);
  // Unless it streams, the decoder of some Node releases reads Windows-1252 as Latin-1, losing € and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
