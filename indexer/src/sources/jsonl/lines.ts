import { createReadStream } from 'node:fs';
import { detectUtf16 } from '../shared/decode.ts';
import { openSourceFile, tooLarge } from '../shared/file-openings.ts';
import { SOURCE_LIMITS } from '../shared/limits.ts';
import type { SourceFile } from '../shared/reader.ts';

const [LF, CR] = [0x0a, 0x0d];

/** A file's lines, undecoded, without ever holding the whole file. */
export async function* readLines(file: SourceFile): AsyncGenerator<{ bytes: Buffer; line: number }> {
  let line = 1;
  let lineEnd: number | undefined;
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of readChunks(file)) {
    const bytes = Buffer.concat([rest, chunk]);
    // A lone CR ends lines only in a file that has no LF, as old Mac programs write.
    lineEnd ??= [LF, CR].find((byte) => chunk.subarray(0, -1).includes(byte));
    let start = 0;
    for (let end = bytes.indexOf(lineEnd ?? LF); end >= 0; end = bytes.indexOf(lineEnd ?? LF, start)) {
      yield { bytes: bytes.subarray(start, end), line: line++ };
      start = end + 1;
    }
    rest = bytes.subarray(start);
    if (rest.length > SOURCE_LIMITS.pageBytes) throw tooLarge('The line', SOURCE_LIMITS.pageBytes, line);
  }
  yield { bytes: rest, line };
}

/** UTF-16 is turned into UTF-8 here, since its line ends cannot be found byte by byte. */
async function* readChunks(file: SourceFile): AsyncGenerator<Buffer> {
  let utf16: TextDecoder | false | undefined;
  for await (const chunk of createReadStream('', { fd: openSourceFile(file), highWaterMark: 2 ** 20 })) {
    if (utf16 === undefined) {
      const encoding = detectUtf16(chunk);
      utf16 = encoding ? new TextDecoder(encoding) : false;
    }
    yield utf16 ? Buffer.from(utf16.decode(chunk, { stream: true })) : chunk;
  }
}
