import { beforeAll, expect, test } from 'vitest';
import { marked, onBothEngines, type Searcher } from './engines.ts';

const prose = (sentences: number) => 'Reeds sway along the quiet bank. '.repeat(sentences);
const plain = (segments) => segments.map(({ text }) => text).join('');

function withSections(...sections: [string, string, string][]) {
  const page = { body: prose(3), sections: [] };
  for (const [heading, anchor, text] of sections) {
    page.sections.push({ heading: heading.replace('\n', ' '), anchor, start: page.body.length + 1 });
    page.body += `\n${heading}${text.startsWith(' ') ? '' : '\n'}${text}`;
  }
  return page;
}

const PAGES = [
  {
    url: '/guide/',
    title: 'Field guide',
    ...withSections(
      ['Waders', 'waders', `A heron waits. ${prose(80)}`],
      ['Nests', 'nests (été)', `${prose(80)}High up, the heron builds a platform. ${prose(80)}`],
      ['Kingfishers', 'kingfishers', 'A flash of blue.'],
    ),
  },
  {
    url: '/ducks/',
    title: 'Ducks',
    ...withSections(
      ['Dabblers', 'dabblers', ''],
      ['Teal\nMallard', 'teal', 'Both upend.'],
      ['Eclipse', 'eclipse', ' is the dull plumage of summer.'],
      [`census(${'drakes, '.repeat(30)}stragglers)`, 'census', 'Counts them.'],
    ),
  },
  { url: '/titled', title: 'Mayflies', body: 'Mayflies\nThey live for a day.' },
  { url: '/described', title: 'Otters', description: 'Who lives in the holt.', body: prose(5) },
  { url: '/undescribed', title: 'Voles', body: `Small and shy. ${prose(40)}` },
  { url: '/markup', title: '<b>Markup</b>', body: 'An <img src=x onerror=alert(1)> newt' },
  { url: '/huge', title: 'Huge', body: `${prose(17_000)}One bittern booms. ${prose(17_000)}` },
  { url: '/unspaced', lang: 'ja', body: `${'あいうえお𠮷'.repeat(300)}鷺${'かきくけこ𠮷'.repeat(300)}` },
];

onBothEngines('excerpts', (index) => {
  let site: Searcher;
  const first = async (query: string) => (await site.ask(query)).hits[0];
  beforeAll(async () => {
    site = await index(PAGES);
  });

  test('the excerpt and the link are those of the passage with the most of the words', async () => {
    const hit = await first('platform heron');
    expect(marked(hit.highlight.excerpt)).toMatch(/^High up, the \[heron\] builds a \[platform\]\. Reeds/);
    expect(hit.section).toEqual({ heading: 'Nests', url: '/guide/#nests%20(%C3%A9t%C3%A9)' });
  });

  test('a half-typed word finds its section too', async () => {
    expect((await first('platf')).section.heading).toBe('Nests');
  });

  test.each([
    ['a match in the text', 'flash', 'Kingfishers', 'A [flash] of blue.'],
    ['a match in the heading', 'kingfishers', '[Kingfishers]', 'A flash of blue.'],
    ['a match in each', 'kingfishers blue', '[Kingfishers]', 'A flash of [blue].'],
    ['a heading with no text', 'dabblers', '[Dabblers]', 'Teal Mallard Both upend.'],
    ['a heading of two lines', 'mallard', 'Teal [Mallard]', 'Both upend.'],
    ['a heading that is cut short', 'census', expect.stringMatching(/^\[census\]\(/), 'Counts them.'],
    ['a title that opens the text', 'mayflies', undefined, 'They live for a day.'],
  ])('an excerpt does not repeat what is shown above it: %s', async (_, query, heading, excerpt) => {
    const { sections, highlight } = await first(query);
    expect([sections && marked(sections[0].highlight), marked(highlight.excerpt)]).toEqual([heading, excerpt]);
  });

  test('an excerpt keeps a term that opens its sentence, and a match in what was cut from a heading', async () => {
    expect(marked((await first('eclipse')).highlight.excerpt)).toBe('[Eclipse] is the dull plumage of summer.');
    expect(marked((await first('stragglers')).highlight.excerpt)).toMatch(/^….*\[stragglers\]\) Counts them\.$/);
  });

  test('a match in the title alone shows the description, or else the opening', async () => {
    expect(await first('otters')).toMatchObject({
      highlight: { excerpt: [{ text: 'Who lives in the holt.', match: false }] },
    });
    expect(plain((await first('voles')).highlight.excerpt)).toMatch(/^Small and shy\. Reeds/);
    expect(await first('field')).not.toHaveProperty('section');
  });

  test('markup in a page is text', async () => {
    expect(marked((await first('newt')).highlight.excerpt)).toBe('An <img src=x onerror=alert(1)> [newt]');
  });

  test('a word in a page of 1.1 million characters is found, with an excerpt cut at a word', async () => {
    const { excerpt } = (await first('bittern')).highlight;
    expect(marked(excerpt)).toMatch(/One \[bittern\] booms\..* (Reeds|sway|along|the|quiet|bank\.)…?$/);
    expect(plain(excerpt).length).toBeLessThanOrEqual(400);
  });

  test('text without spaces is cut between characters', async () => {
    const text = plain((await first('鷺')).highlight.excerpt);
    expect(text).toMatch(/^….+鷺.+…$/);
    expect(text.length).toBeLessThanOrEqual(400);
    expect(text.isWellFormed()).toBe(true);
  });
});
