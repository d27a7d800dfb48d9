import { describe, expect, it } from 'vitest';
import { html, lists, node, readExport, term, to, tome } from './testing/exports.ts';

const french = (uuid, fields = {}) => node(uuid, { langcode: 'fr', default_langcode: false, ...fields });
const alias = (uuid, path, to, fields = {}) => lists({ uuid, path, alias: to, langcode: 'en', ...fields });

describe('a node', () => {
  it('becomes a document with its title, text, dates, tags, type and language', async () => {
    const body = { ...html('<p>Low tide.</p><h2 id="gear">Gear</h2><p>Boots.</p>'), summary: 'A walk' };
    const { documents, warnings } = await readExport(
      tome(
        node('walk', {
          body,
          created: 1700000000,
          changed: '2024-01-02T10:00:00+11:00',
          field_area: to('taxonomy_term', 't'),
        }),
        term('t', 'Coast'),
      ),
    );
    expect(documents).toEqual([
      {
        url: '/walk',
        title: 'Title walk',
        body: 'Low tide.\nGear\nBoots.',
        description: 'A walk',
        created: '2023-11-14T22:13:20.000Z',
        updated: '2024-01-01T23:00:00.000Z',
        tags: ['Coast'],
        type: 'article',
        lang: 'en',
        sections: [{ heading: 'Gear', anchor: 'gear', start: 10 }],
      },
    ]);
    expect(warnings).toEqual([]);
  });

  it.each([1700000000, '1700000000', '2023-11-14T22:13:20+00:00'])(
    'created %j is of November 2023',
    async (created) => {
      const { documents } = await readExport(tome(node('a', { created })));
      expect(documents[0].created).toBe('2023-11-14T22:13:20.000Z');
    },
  );

  it('is dated by the first of dateFields that it has', async () => {
    const files = tome(
      node('a', { created: 1700000000, field_posted: '2020-05-06' }),
      node('b', { created: 1700000000 }),
    );
    const { documents } = await readExport(files, { drupal: { dateFields: ['field_posted'] } });
    expect(documents.map(({ created }) => created.slice(0, 10))).toEqual(['2020-05-06', '2023-11-14']);
  });

  it('keeps a title as it was typed', async () => {
    const { documents } = await readExport(tome(node('a', { title: 'Escape &amp; in <details> ' })));
    expect(documents[0].title).toBe('Escape &amp; in <details>');
  });

  it.each([{ status: false }, { status: '0' }, { status: [], moderation_state: 'draft' }])(
    'with %j is skipped',
    async (fields) => {
      const { urls, skipped } = await readExport(tome(node('a'), node('b', fields)));
      expect([urls, skipped]).toEqual([['/a'], { unpublished: 1 }]);
    },
  );

  it('is left out when bundles does not list its type', async () => {
    const page = node('b', { type: { target_id: 'page', target_type: 'node_type' } });
    expect((await readExport(tome(node('a'), page), { drupal: { bundles: ['page'] } })).urls).toEqual(['/b']);
  });

  it('fails the run, with the reason, when it is the only one and unpublished', async () => {
    await expect(readExport(tome(node('a', { status: false })))).rejects.toThrow(/No documents.*unpublished/s);
  });
});

describe('translations', () => {
  it('of a node published in en and unpublished in fr give only en', async () => {
    expect((await readExport(tome(node('a'), french('a', { status: false })))).urls).toEqual(['/a']);
  });

  it('go under their language, with translated tags where there are any', async () => {
    const field_tags = [to('taxonomy_term', 's'), to('taxonomy_term', 'k')];
    const terms = [term('s', 'Sea'), term('s', 'Mer', { langcode: 'fr' }), term('k', 'Kayak')];
    const { documents } = await readExport(tome(node('a', { field_tags }), french('a', { field_tags }), ...terms));
    expect(documents.map(({ url, tags }) => [url, tags])).toEqual([
      ['/a', ['Sea', 'Kayak']],
      ['/fr/a', ['Mer', 'Kayak']],
    ]);
  });

  it('take as default the language that most nodes were written in', async () => {
    const files = tome(node('a', { langcode: 'de' }), node('b', { langcode: 'de' }), node('c'));
    expect((await readExport(files)).urls).toEqual(['/a', '/b', '/en/c']);
  });

  it('warn when no language stands out as the default', async () => {
    const { warnings } = await readExport(tome(node('a', { langcode: 'de' }), node('b', { langcode: 'nl' })));
    expect(warnings).toMatchObject([{ message: expect.stringContaining('Set language') }]);
  });

  it('follow language and languagePrefixes in the config', async () => {
    const files = tome(node('a'), french('a'));
    expect((await readExport(files, { language: 'fr-FR' })).urls).toEqual(['/a', '/en/a']);
    expect((await readExport(files, { drupal: { languagePrefixes: { fr: '' } } })).urls).toEqual(['/a', '/en/a']);
    const languagePrefixes = { en: 'en', fr: '/francais/' };
    expect((await readExport(files, { drupal: { languagePrefixes } })).urls).toEqual(['/en/a', '/francais/a']);
  });
});

describe('the URL', () => {
  it('comes from the latest published path_alias in the language of the node', async () => {
    const { urls } = await readExport(
      tome(
        node('a', { path: [] }),
        french('a', { path: [] }),
        alias('1', '/node/a', '/old', { id: 1 }),
        alias('2', '/node/a', '/new', { id: 2 }),
        alias('3', '/node/a', '/off', { id: 3, status: false }),
        alias('4', '/node/a', '/any', { id: 4, langcode: 'und' }),
      ),
    );
    expect(urls).toEqual(['/fr/any', '/new']);
  });

  it('is /node/ID without an alias', async () => {
    expect((await readExport(tome(node('a', { nid: 7, path: { alias: null } })))).urls).toEqual(['/node/7']);
  });

  it('is encoded once', async () => {
    const { urls } = await readExport(tome(node('a', { path: { alias: '/café 100%?' } })));
    expect(urls).toEqual(['/caf%C3%A9%20100%25%3F']);
  });

  it('is missing, with one counted warning, where there is no alias and no id', async () => {
    const { urls, warnings } = await readExport(tome(node('a'), node('b', { path: [] }), node('c', { path: [] })));
    expect(urls).toEqual(['/a']);
    expect(warnings).toMatchObject([{ count: 2, message: expect.stringContaining('drupal.url') }]);
  });

  it.each(['/:bundle/:year/:title', { article: '/:bundle/:year/:title' }])('is made by the pattern %j', async (url) => {
    const files = tome(node('a'), node('b', { path: [], title: "Zoë's Café & Bar!", created: 1700000000 }));
    expect((await readExport(files, { drupal: { url } })).urls).toEqual(['/a', '/article/2023/zoes-cafe-bar']);
  });

  it("follows the site's own configuration where that is exported too", async () => {
    const { urls, skipped } = await readExport({
      ...tome(node('home'), french('home'), node('lost', { nid: 4 }), node('b')),
      'config/system.site.yml': { default_langcode: 'en', page: { 404: '/node/4', front: '/home' } },
      'config/language.negotiation.yml': { url: { source: 'path_prefix', prefixes: { en: '', fr: 'francais' } } },
    });
    expect([urls, skipped]).toEqual([['/', '/b', '/francais'], { 'error page': 1 }]);
  });
});

describe('copies of one node in several files', () => {
  it('give the newest text', async () => {
    const copies = [1700000000, 1800000000, 1600000000].map((changed) =>
      node('a', { changed, body: html(`At ${changed}`) }),
    );
    const { documents, warnings } = await readExport(tome(...copies));
    expect([documents.map(({ body }) => body), warnings]).toEqual([['At 1800000000'], []]);
  });

  it.each([
    [1600000000, ['/a', '/b']],
    [1700000000, ['/b']],
    [1800000000, ['/b']],
  ])('are withdrawn by an unpublished one unless that is older (%i)', async (changed, urls) => {
    const files = tome(node('a', { changed: 1700000000 }), node('a', { changed, status: false }), node('b'));
    expect((await readExport(files)).urls).toEqual(urls);
  });
});

describe('a node whose meta tags say noindex', () => {
  const computed = (name) => ({ metatag: { tag: 'meta', attributes: { name, content: 'noindex, follow' } } });

  it.each([
    ['computed', computed('robots')],
    ['a map', { field_meta_tags: { value: { robots: 'noindex' } } }],
    ['JSON', { field_metatags: '{"robots":"nofollow, noindex"}' }],
    ['serialised PHP', { field_meta: 'a:1:{s:6:"robots";s:7:"noindex";}' }],
  ])('stays out when they are %s', async (_, fields) => {
    const { urls, skipped } = await readExport(tome(node('a', computed('description')), node('b', fields)));
    expect({ urls, skipped }).toEqual({ urls: ['/a'], skipped: { noindex: 1 } });
  });

  it('is indexed when that field is excluded', async () => {
    const { urls } = await readExport(tome(node('a', computed('robots'))), { drupal: { excludeFields: ['metatag'] } });
    expect(urls).toEqual(['/a']);
  });
});
