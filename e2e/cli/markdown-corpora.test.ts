import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runCliOk } from '../support/cli.ts';
import { corpus, corpusFile } from '../support/corpora.ts';

async function extract(folder) {
  const lines = await runCliOk(['extract', folder]);
  return lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

it('gives each post of the Rust blog the URL and date of its path', async ({ skip }) => {
  const folder = join(corpus('zola-rust-blog') ?? skip(), 'content');
  const expected = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) =>
      /^path = "((?:inside-rust\/)?(\d+\/\d+\/\d+)\/.*?)\/?"/m.exec(readFileSync(join(folder, name), 'utf8')),
    )
    .filter(Boolean)
    .map(([, path, day]) => `${encodeURI(`/${path}/`)} ${day.replaceAll('/', '-')}T00:00:00.000Z`);
  expect(expected).toHaveLength(750);
  expect((await extract(folder)).map(({ url, created }) => `${url} ${created}`).sort()).toEqual(expected.sort());
});

it("gives the URLs that Jekyll gives to Jekyll's site", async ({ skip }) => {
  const table = readFileSync(corpusFile('jekyll-docs-urls.tsv') ?? skip(), 'utf8');
  const documents = await extract(corpus('jekyll-docs') ?? skip());
  expect(documents.map(({ url }) => url).sort()).toEqual(table.match(/(?<=\t).*/g).sort());
});

it("gives all seven languages of Let's Encrypt, without shortcodes", async ({ skip }) => {
  const documents = await extract(corpus('hugo-letsencrypt') ?? skip());
  const faqs = documents.filter(({ url }) => url.endsWith('/docs/faq/')).map(({ lang, url }) => `${lang} ${url}`);
  const translations = ['de', 'fr', 'he', 'ja', 'ru', 'zh-cn'].map((lang) => `${lang} /${lang}/docs/faq/`);
  expect(faqs.sort()).toEqual(['en /docs/faq/', ...translations].sort());
  expect(documents.filter(({ body }) => /\{\{[<%]/.test(body))).toEqual([]);
});
