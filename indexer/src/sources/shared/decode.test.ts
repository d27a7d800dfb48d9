import { expect, test } from 'vitest';
import { readFiles } from '../../testing/folders.ts';
import { checkEncoding, decodeText } from './decode.ts';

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

function encoded(value, encoding) {
  const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = new TextDecoder(encoding).decode(all, { stream: true });
  return Buffer.from([...value].map((character) => characters.indexOf(character)));
}

function warningsOf(bytes) {
  const details = [];
  checkEncoding(bytes, (_, detail) => details.push(detail));
  return details;
}

const polish = 'Książka leży na półce, obok świeżych jabłek';

test.each([
  ['windows-1250', polish],
  ['iso-8859-2', polish],
  ['windows-1250', 'Zítra přijede náš učitel a přiveze šťávu, protože má žízeň'],
  ['windows-1254', 'Başkan yarın sabah kapıyı açacağını söyledi'],
  ['macintosh', 'La fenêtre de la bibliothèque est fermée'],
])('%s is told from its words, and the guess is named', (encoding, value) => {
  expect(decodeText(encoded(value, encoding))).toBe(value);
  expect(warningsOf(encoded(value, encoding))).toEqual([expect.stringContaining(`read as ${encoding}`)]);
});

test.each([
  'è',
  'Søren',
  'La città è più bella così',
  'Alþingi samþykkti að það yrði ný brú',
  'It’s £5 for 2 m² at 20°C — “cheap”',
  'We thank Søren, Hélène, Begoña, Jürgen and João for the crème brûlée',
])('Windows-1252 stays so, without a warning: %s', (value) => {
  expect(decodeText(encoded(value, 'windows-1252'))).toBe(value);
  expect(warningsOf(encoded(value, 'windows-1252'))).toEqual([]);
});

test('a text too short to tell by is read as Windows-1252, with the doubt', () => {
  expect(warningsOf(encoded('Wałek', 'windows-1250'))).toEqual(['read as windows-1252, which gives "Wa³ek"']);
});

test.each([
  ['a.md', `# Title\n\n${polish}`],
  ['index.html', `<!doctype html><title>Title</title><main>${polish}</main>`],
  ['a.csv', `title;path;body\nTitle;/a;${polish}`],
  ['a.jsonl', `{"url": "/a", "title": "A", "body": "${polish}"}\n{"url": "/b", "title": "Zdjęcie"}`],
])('%s in another code page is read, with one warning', async (name, content) => {
  const { documents, warnings } = await readFiles({ [name]: encoded(content, 'windows-1250') });
  expect(documents[0].body).toBe(polish);
  expect(JSON.stringify(documents)).not.toContain('ê');
  expect(warnings).toMatchObject([{ count: 1, examples: [expect.stringContaining('windows-1250')] }]);
});

test('HTML that declares its code page gives no warning', async () => {
  const page = `<!doctype html><meta charset="windows-1250"><title>Title</title><main>${polish}</main>`;
  expect((await readFiles({ 'index.html': encoded(page, 'windows-1250') })).warnings).toEqual([]);
});
