import { describe, expect, it } from 'vitest';
import { readExport } from '../testing/exports.ts';

const readRows = (rows, options) => readExport({ 'rows.json': rows }, options);
const readCsv = (text, options) => readExport({ 'rows.csv': text }, options);
const days = ({ documents }) => documents.map(({ created }) => created?.slice(0, 10));
const dated = (...dates) => dates.map((created, index) => ({ nid: index + 1, title: 'A', created }));

describe('Views rows', () => {
  it('need no config with the usual names, and are decoded once', async () => {
    const { documents, warnings } = await readRows([
      {
        title: '<a href="https://cms.example.org/caf%C3%A9" hreflang="en">Q&amp;A on &lt;details&gt;</a>',
        type: 'Article',
        langcode: 'English',
        status: 'On',
        created: '<time datetime="2024-03-01T09:00:00+01:00">Fri, 01/03/2024 - 09:00</time>\n',
        body: '',
        field_agenda: '<ul><li>Moorings</li><li>Fees &amp; dues</li></ul>',
        field_room: 'The Captain&#039;s room',
        field_tags: 'Harbour, Money &amp; tax',
        field_area: '<a href="/taxonomy/term/4">North, upper</a>, <a href="/taxonomy/term/5">South</a>',
        field_image: '/files/a.jpg',
        field_status: 'closed',
        uid: 'Kim Lee',
        mail: 'kim@example.org',
      },
    ]);
    expect(documents).toEqual([
      {
        url: '/caf%C3%A9',
        title: 'Q&A on <details>',
        body: "Moorings\nFees & dues\nThe Captain's room",
        created: '2024-03-01T08:00:00.000Z',
        tags: ['Harbour', 'Money & tax', 'North, upper', 'South'],
        type: 'Article',
        lang: 'en',
        keywords: ['Kim Lee'],
        meta: { author: 'Kim Lee', image: '/files/a.jpg' },
        sections: [],
      },
    ]);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['a pager', { rows: [{ title: 'A', view_node: '/a' }], pager: {} }],
    ['Views Datasource', { nodes: [{ node: { Title: 'A', Path: '/a' } }] }],
  ])('are found inside the wrapper of %s', async (_, data) => {
    expect((await readRows(data)).urls).toEqual(['/a']);
  });

  it('that repeat a node for each tag give one page', async () => {
    const { documents } = await readRows(['X', 'Y'].map((tags) => ({ nid: '1', title: 'A', body: 'Text', tags })));
    expect(documents).toMatchObject([{ url: '/node/1', body: 'Text', tags: ['X', 'Y'] }]);
  });

  it('give each translation a page, prefixed once', async () => {
    const rows = [
      ['English', '/a'],
      ['Español', '/es/a'],
      ['fr', '/a'],
    ].map(([langcode, path]) => ({ nid: 1, title: 'A', langcode, path }));
    expect((await readRows(rows)).urls).toEqual(['/a', '/es/a', '/fr/a']);
  });

  it("do not take a link field to another site for the page's URL", async () => {
    expect((await readRows([{ nid: 1, title: 'A', field_link: 'https://example.org/x' }])).urls).toEqual(['/node/1']);
  });

  it('do not take the text of a stripped link for a URL', async () => {
    expect((await readRows([{ nid: 1, title: 'A', view_node: 'view' }])).urls).toEqual(['/node/1']);
  });

  it('are indexed only when their status is a yes', async () => {
    const rows = ['Yes', 'No', 'Unpublished', '', 'Pending'].map((Published, nid) => ({ nid, title: 'A', Published }));
    const { urls, warnings } = await readRows(rows);
    expect(urls).toEqual(['/node/0']);
    expect(warnings).toMatchObject([{ count: 1, examples: [expect.stringContaining('Pending')] }]);
  });

  it('take a "published" column of dates for the date', async () => {
    expect(days(await readRows([{ nid: 1, title: 'A', published: '2024-03-01' }]))).toEqual(['2024-03-01']);
  });

  it("take the date and tags from a site's own fields", async () => {
    const result = await readRows([{ nid: 1, title: 'A', field_news_date: '2024-03-01', field_news_category: 'Port' }]);
    expect([days(result), result.documents[0].tags]).toEqual([['2024-03-01'], ['Port']]);
  });

  it('read whole numbers that were saved with a point', async () => {
    expect((await readRows([{ nid: '4.0', title: 'A', status: '1.0' }])).urls).toEqual(['/node/4']);
  });

  it('warn of term ids, and make no tags of them', async () => {
    const { documents, warnings } = await readRows([{ nid: 1, title: 'A', field_tags: '4, 9' }]);
    expect([documents[0].tags, warnings.length]).toEqual([[], 1]);
  });

  it('follow columns in the config', async () => {
    const rows = [
      { kop: 'A', adres: 'https://example.org/a', tekst: 'Inhoud', title: 'Not this', status: 'Open', soort: 'X' },
    ];
    const columns = { title: 'kop', url: 'adres', body: 'tekst', tags: ['soort'], status: null, created: 'datum' };
    const { documents, warnings } = await readRows(rows, { drupal: { columns } });
    expect(documents).toMatchObject([{ url: '/a', title: 'A', body: 'Inhoud', tags: ['X'] }]);
    expect(warnings).toMatchObject([{ examples: [expect.stringContaining('datum')] }]);
  });

  it('without a title column fail with the columns and the remedy', async () => {
    await expect(readRows([{ nid: 1, kop: 'A' }])).rejects.toThrow(/drupal\.columns\.title/);
  });
});

describe('a date with slashes', () => {
  it('is read in the order that another in its column proves, whatever the config says', async () => {
    const rows = dated('03/04/2024 - 9:22am', '12/27/2023 - 3:08pm');
    expect(days(await readRows(rows, { dateOrder: 'day-first' }))).toEqual(['2024-03-04', '2023-12-27']);
    expect(days(await readRows(dated('03/04/2024', '27/12/2023')))).toEqual(['2024-04-03', '2023-12-27']);
  });

  it('is otherwise read by dateOrder', async () => {
    expect(days(await readRows(dated('03/04/2024'), { dateOrder: 'day-first' }))).toEqual(['2024-04-03']);
  });

  it('is otherwise read as in the other files', async () => {
    const [first, second] = dated('03/04/2024', '27/12/2023');
    expect(days(await readExport({ '1.json': [first], '2.json': [second] }))).toEqual(['2024-04-03', '2023-12-27']);
  });

  it('is otherwise left out, with a warning that names the value and dateOrder', async () => {
    const result = await readRows(dated('03/04/2024'));
    expect(days(result)).toEqual([undefined]);
    expect(result.warnings).toMatchObject([{ examples: [expect.stringMatching(/03\/04\/2024.*dateOrder/)] }]);
  });
});

describe('CSV', () => {
  const table = [
    ['title', 'body', 'type', 'created', 'path', 'field_tags'],
    ['Crème & <details>', '"One, two; ""three""\nfour"', '', '2024-03-01', '/creme', '"A, B"'],
  ];
  const saved = (delimiter = ',', rows = table) => rows.map((row) => `${row.join(delimiter)}\n`).join('');
  const withHeader = (header) => saved(',', [header, table[1]]);

  it.each([
    ['cleanly', saved()],
    ['with a byte-order mark and CRLF', `\ufeff${saved().replaceAll('\n', '\r\n')}`],
    ['in UTF-16 with tabs', Buffer.from(`\ufeff${saved('\t')}`, 'utf16le')],
    ['in Windows-1252 with semicolons', Buffer.from(saved(';'), 'latin1')],
    ['with a sep= line', `sep=|\n${saved('|')}`],
    ['with spaces after the commas', saved(', ')],
    ['with capitals in the header', withHeader(table[0].map((name) => ` ${name.toUpperCase()} `))],
    [
      'with labels in the header',
      withHeader(['Title', 'Body', 'Content type', 'Authored on', 'Link to Content', 'Tags']),
    ],
    ['under a title', `Content, March 2024;;\n\nTitle\n${saved(';')}`],
    ['with empty rows', `,,\n${saved()}\n,,,,,\n`],
    ['in two batches', saved() + saved()],
  ])('saved %s gives the same page', async (_, content) => {
    const { documents, warnings } = await readCsv(content);
    expect(documents).toEqual([
      {
        url: '/creme',
        title: 'Crème & <details>',
        body: 'One, two; "three"\nfour',
        created: '2024-03-01T00:00:00.000Z',
        tags: ['A', 'B'],
        sections: [],
      },
    ]);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['an unclosed quote', 'nid,title\n1,A\n2,"B\n3,C\n', /rows\.csv:3.*not closed/s],
    ['more cells than columns', 'nid,title\n1,A\n2,B, or C\n', /rows\.csv:3.*3 cells/s],
  ])('with %s is refused, with the line', async (_, content, message) => {
    await expect(readCsv(content)).rejects.toThrow(message);
  });
});

describe('the Umami layout', () => {
  const files = {
    'languages/en/node/article.csv':
      'id,title,field_body,author,slug,tags\n1,Herbs,herbs.html,Kim Lee,articles/herbs,"2,1"',
    'languages/en/node/page.csv': 'id,title,field_body,slug\n1,About,<p>About us</p>,about',
    'languages/es/node/article.csv': 'id,title,field_body,slug,tags\n1,Hierbas,herbs.html,articles/hierbas,1',
    'languages/en/taxonomy_term/tags.csv': 'id,term\n1,Garden\n2,Summer',
    'languages/es/taxonomy_term/tags.csv': 'id,term\n1,Huerto',
  };

  it('takes language and type from the path, and tags and bodies from other files', async () => {
    const { documents } = await readExport({
      ...files,
      'languages/en/article_body/herbs.html': '<p>Sow basil.</p>',
      'languages/es/article_body/herbs.html': '<p>Siembra albahaca.</p>',
    });
    expect(documents.map(({ url, type, lang, body, tags }) => [url, type, lang, body, tags])).toEqual([
      ['/about', 'page', 'en', 'About us', []],
      ['/articles/herbs', 'article', 'en', 'Sow basil.', ['Summer', 'Garden']],
      ['/es/articles/hierbas', 'article', 'es', 'Siembra albahaca.', ['Huerto']],
    ]);
  });

  it('warns of bodies that are missing', async () => {
    expect((await readExport(files)).warnings).toMatchObject([
      { count: 2, message: expect.stringContaining('HTML file') },
    ]);
  });
});

describe('the status of rows', () => {
  it.each([
    ['Veröffentlicht', 'Ja', 'Nein'],
    ['Publié', 'Oui', 'Non'],
    ['Estado', 'Publicado', 'No publicado'],
    ['Status', 'Veröffentlicht', 'Nicht veröffentlicht'],
    ['Опубликовано', 'Да', 'Нет'],
    ['Unpublished', 'No', 'Yes'],
    ['Unpublished', 'Published', 'Unpublished'],
    ['Draft?', '', '1'],
  ])('is read from %s with %j and %j', async (column, shown, hidden) => {
    const { urls, warnings } = await readCsv(`title,path,${column}\nA,/a,${shown}\nB,/b,${hidden}`);
    expect({ urls, warnings }).toEqual({ urls: ['/a'], warnings: [] });
  });

  it('needs both of a plain and a negated column to agree', async () => {
    expect((await readCsv('title,path,status,draft\nA,/a,1,0\nB,/b,1,1\nC,/c,0,0')).urls).toEqual(['/a']);
  });

  it('is not taken from a date or a place', async () => {
    const site = await readCsv('Titel,Pfad,Textkörper,Veröffentlicht,Estado\nA,/a,Text,2024-03-01,Jalisco');
    expect(site.documents).toMatchObject([{ url: '/a', title: 'A', body: 'Text\nJalisco' }]);
    expect(days(site)).toEqual(['2024-03-01']);
  });

  it('is asked for when an unknown column holds yes and no, which give no text', async () => {
    const csv = 'title,path,body,Sichtbar\nA,/a,Text,Ja\nB,/b,Text,Nein';
    const { documents, warnings } = await readCsv(csv);
    expect(documents.map(({ body }) => body)).toEqual(['Text', 'Text']);
    expect(JSON.stringify(warnings)).toMatch(/drupal\.columns\.status.*Sichtbar/);
    expect((await readCsv(csv, { drupal: { columns: { status: null } } })).warnings).toEqual([]);
  });
});

it('names drupal.columns for rows without a URL', async () => {
  await expect(readCsv('title,body\nA,Text')).rejects.toThrow('drupal.columns.url');
});

it('reads a lone file of Excel\'s "Unicode Text"', async () => {
  const bytes = Buffer.from('\ufefftitle\tpath\r\nCafé\t/a\r\n', 'utf16le');
  expect((await readExport({ 'rows.txt': bytes }, { kind: 'drupal' })).documents).toMatchObject([{ title: 'Café' }]);
});

it.each(['12', '12.0', '1.2E+01', '１２'])('an id saved as %s is read', async (id) => {
  expect((await readExport({ 'a.csv': `nid,title\n${id},A\n` })).urls).toEqual(['/node/12']);
});
