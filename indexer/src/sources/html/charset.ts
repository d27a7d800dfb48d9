import { decodeText } from '../shared/decode.ts';

/** Browsers look at 1,024 bytes, but obey a later declaration too, and long licence comments do push it down. */
const HEAD_BYTES = 8192;
const DECLARATION = /<(?:meta\b[^<>]*?\bcharset|\?xml\b[^<>]*?\bencoding)\s*=\s*["']?([\w.:-]+)/i;

export function declaredCharset(bytes: Uint8Array): string | undefined {
  const head = Buffer.from(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, HEAD_BYTES)).toString('latin1');
  return DECLARATION.exec(head)?.[1];
}

export function decodeHtml(bytes: Uint8Array): string {
  return decodeText(bytes, declaredCharset(bytes));
}
