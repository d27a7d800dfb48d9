import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FreshfindError } from '../errors.ts';
import { folderOf, htmlPage, jsonLines, readPaths } from '../testing/folders.ts';

const SAMPLES = {
  html: htmlPage(
    `<nav><a href="/">Home</a></nav><main><article><h1>Café <a href="#t">¶</a></h1><time datetime="2024-03-01">x</time>
     <section id="s"><h2>Setup &amp; use</h2><pre>a\nb</pre><ul><li><a rel="tag" href="/tags/a/">A</a></ul></section></article></main>`,
    `<meta charset="utf-8"><title>Café | Site</title><meta name="keywords" content="a, b">
     <script type="application/ld+json">{"@graph":[{"@type":"Article","datePublished":"2024-03-01"}]}</script>`,
  ),
  jsonl: jsonLines(
    {
      url: '/é/',
      title: 'A',
      body: 'x\nSetup y',
      tags: ['a'],
      sections: [{ heading: 'Setup', anchor: 's', start: 2 }],
    },
    { url: 'https://example.org/b', title: 'B', created: '2024-03-01T10:00+01:00', boost: 2, lang: 'en' },
  ),
};

const edits = fc.array(
  fc.record({
    at: fc.nat(),
    drop: fc.nat(20),
    insert: fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      fc
        .constantFrom(...'< > " & { [ \\ % \n <h1> </div> <!-- &#0; &#xD800; \\ud800 null'.split(' '))
        .map((text) => Buffer.from(text)),
    ),
  }),
  { maxLength: 4 },
);

function mangle(bytes, { at, drop, insert }) {
  const start = at % (bytes.length + 1);
  return Buffer.concat([bytes.subarray(0, start), insert, bytes.subarray(start + drop)]);
}

test.each(['html', 'jsonl'])(
  'mangled %s is refused clearly, or gives documents that read back as they are',
  async (kind) => {
    const [file, extracted] = [`a.${kind}`, 'extracted.jsonl'].map((name) => join(folderOf(), name));
    const isHandled = async (changes) => {
      writeFileSync(file, changes.reduce(mangle, Buffer.from(SAMPLES[kind])));
      const result = await readPaths([file], { kind }).catch((error) => error);
      if (result instanceof Error) {
        expect(result).toBeInstanceOf(FreshfindError);
        expect(result.message).not.toContain('The parser failed');
        return;
      }
      writeFileSync(extracted, jsonLines(...result.documents));
      expect((await readPaths([extracted])).documents).toEqual(result.documents);
    };
    await fc.assert(fc.asyncProperty(edits, isHandled), { seed: 1, numRuns: 400 });
  },
);
