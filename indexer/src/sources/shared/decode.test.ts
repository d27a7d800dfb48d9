import { expect, test } from 'vitest';
import { decodeText } from './decode.ts';

const text = 'Crème “brûlée” for 5 €\nsecond line';
const utf16 = (value) => Buffer.from(value, 'utf16le');
const latin1 = (value) => Buffer.from(value, 'latin1');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16 LE with a byte-order mark', utf16(`\ufeff${text}`)],
  ['UTF-16 BE with a byte-order mark', utf16(`\ufeff${text}`).swap16()],
  ['bare UTF-16 LE', utf16(text)],
  ['bare UTF-16 BE', utf16(text).swap16()],
  ['Windows-1252', latin1('Cr\xe8me \x93br\xfbl\xe9e\x94 for 5 \x80\nsecond line')],
  ['CRLF', Buffer.from(text.replace('\n', '\r\n'))],
  ['CR', Buffer.from(text.replace('\n', '\r'))],
])('%s reads as the clean file does', (_, bytes) => {
  expect(decodeText(bytes)).toBe(text);
});

const russian = latin1('\xcf\xf0\xe8\xe2\xe5\xf2 \xec\xe8\xf0');

test('a declared charset is used', () => {
  expect(decodeText(russian, 'windows-1251')).toBe('Привет мир');
});

test('a code page that is neither declared nor Western is refused, not garbled', () => {
  expect(() => decodeText(russian)).toThrow(/Save it as UTF-8/);
});

test.each(['iso-8859-1', 'utf-16', 'no-such-charset'])('valid UTF-8 beats a declaration of %s', (charset) => {
  expect(decodeText(Buffer.from(text), charset)).toBe(text);
});

test('Windows-1252 pasted into a UTF-8 file garbles neither', () => {
  expect(decodeText(Buffer.concat([Buffer.from(text), latin1('\xe9')]))).toBe(`${text}é`);
});

test('binary data is refused', () => {
  expect(() => decodeText(latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0'))).toThrow(/binary/);
});
