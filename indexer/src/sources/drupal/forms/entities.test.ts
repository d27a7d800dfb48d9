import { describe, expect, it } from 'vitest';
import { html, lists, node, paragraph, readExport, recipe, resource, term, to } from '../testing/exports.ts';

const hal = (type, more = {}) => ({ _links: { type: { href: `http://default/rest/type/${type}` }, ...more } });
const relation = (name) => `http://default/rest/relation/node/page/${name}`;
const synced = (entity_type, uuid, base_fields, custom_fields, more = {}) => ({
  uuid,
  entity_type,
  bundle: 'page',
  base_fields,
  custom_fields,
  ...more,
});

const own = { title: 'Tides', created: 1700000000, path: { alias: '/tides' }, body: html('Twice a day.') };
const inner = { field_text: html('Check the table.') };
const related = { field_parts: to('paragraph', 'p'), field_tags: to('taxonomy_term', 't') };
const identifiers = {
  field_parts: [{ type: 'paragraph--text', id: 'p' }],
  field_tags: { type: 'taxonomy_term--tags', id: 't' },
};
const included = [resource('paragraph--text', 'p', inner), resource('taxonomy_term--tags', 't', { name: 'Sea' })];

const ONE_PAGE = {
  'Tome JSON': {
    'n.json': node('n', { ...own, ...related }),
    'p.json': paragraph('p', inner),
    't.json': term('t', 'Sea'),
  },
  'Tome YAML': {
    'n.yml': { ...node('n', { ...own, ...related }), field_empty: {} },
    'p.yml': paragraph('p', inner),
    't.yml': term('t', 'Sea'),
    'meta/index.json': { 'node:n:en': ['paragraph:p:en'] },
  },
  'REST with ids': {
    'nodes.json': [
      node('n', {
        ...own,
        field_parts: { target_id: 5, target_revision_id: 9 },
        field_tags: { target_id: 5, target_type: 'taxonomy_term' },
      }),
    ],
    'more.json': [paragraph('p', { id: 5, ...inner }), term('t', 'Sea', { tid: 5 })],
  },
  'REST with entities in place': {
    'n.json': node('n', {
      ...own,
      field_parts: { target_id: 5, ...paragraph('p', inner) },
      field_tags: { id: 3, name: 'Sea', vocab: 'tags' },
      field_menu: node('other', { body: html('Not this page.') }),
    }),
  },
  'JSON:API': { 'a.json': { data: [resource('node--page', 'n', own, identifiers)], included } },
  'JSON:API in sparse, wrapped responses': {
    'a.json': { status: 200, data: { data: resource('node--page', 'n', undefined, identifiers) } },
    'b.json': [{ data: [resource('node--page', 'n', { ...own, langcode: 'en' })] }, { data: included }],
  },
  'JSON:API with renamed types': {
    'a.json': {
      data: resource(
        'page',
        'n',
        { ...own, drupal_internal__nid: 1 },
        { parts: { type: 'text', id: 'p' }, tags: { type: 'tags', id: 't' } },
      ),
      included: [
        resource('text', 'p', { ...inner, parent_field_name: 'parts' }),
        resource('tags', 't', { name: 'Sea', drupal_internal__tid: 1 }),
      ],
    },
  },
  'flattened JSON:API': {
    'a.json': [
      {
        type: 'node--page',
        id: 'n',
        ...own,
        field_parts: [{ type: 'paragraph--text', id: 'p', status: true, ...inner }],
        field_tags: [{ type: 'taxonomy_term--tags', id: 't', name: 'Sea' }],
      },
    ],
  },
  HAL: {
    'n.json': {
      ...hal('node/page', { self: { href: 'http://default/tides?_format=hal_json' } }),
      ...lists({ uuid: 'n', ...own, path: [], status: '1' }),
      _embedded: {
        [relation('field_parts')]: [{ ...hal('paragraph/text'), ...lists({ uuid: 'p' }) }],
        [relation('field_tags')]: [{ ...hal('taxonomy_term/tags'), ...lists({ uuid: 't' }) }],
      },
    },
    'p.json': { ...hal('paragraph/'), ...lists({ uuid: 'p', ...inner }) },
    't.json': { ...hal('taxonomy_term/tags'), ...lists({ uuid: 't', name: 'Sea' }) },
  },
  'Default Content': {
    'n.yml': recipe('node', 'n', {
      ...own,
      field_parts: { entity: recipe('paragraph', 'p', inner) },
      field_tags: { entity: 't' },
    }),
    't.yml': recipe('taxonomy_term', 't', { name: 'Sea' }),
  },
  'Single Content Sync': {
    'n.yml': synced(
      'node',
      'n',
      { title: 'Tides', status: true, created: '1700000000', url: '/tides', author: 'kim@example.org' },
      {
        body: [own.body],
        field_none: null,
        field_parts: [synced('paragraph', 'p', { status: true }, lists(inner)), synced('paragraph', 'p', {})],
        field_tags: [synced('taxonomy_term', 't', { name: 'Sea' }, {})],
      },
    ),
  },
};

it.each(Object.entries(ONE_PAGE))('%s is recognised, and gives the same page as every other form', async (_, files) => {
  const { documents, warnings } = await readExport(files);
  expect(documents).toMatchObject([
    {
      url: '/tides',
      title: 'Tides',
      body: 'Twice a day.\nCheck the table.',
      created: '2023-11-14T22:13:20.000Z',
      tags: ['Sea'],
    },
  ]);
  expect(warnings).toEqual([]);
});

describe('translations within one file', () => {
  const summary = async (files) =>
    (await readExport(files)).documents.map(({ url, title, body }) => [url, title, body]);
  const translated = recipe('paragraph', 'p', inner, {
    translations: { fr: lists({ field_text: html('Voir la table.') }) },
  });
  const translations = {
    fr: lists({ status: true, title: 'Marées', path: { alias: '/marees' } }),
    de: lists({ status: false }),
  };

  it('of Default Content share the fields that they omit', async () => {
    const file = recipe('node', 'n', { ...own, field_parts: { entity: translated } }, { translations });
    expect(await summary({ 'n.yml': file })).toEqual([
      ['/fr/marees', 'Marées', 'Twice a day.\nVoir la table.'],
      ['/tides', 'Tides', 'Twice a day.\nCheck the table.'],
    ]);
  });

  it('take no text from an unpublished original', async () => {
    const file = recipe('node', 'n', { ...own, status: false, field_parts: { entity: translated } }, { translations });
    expect(await summary({ 'n.yml': file })).toEqual([['/fr/marees', 'Marées', 'Voir la table.']]);
  });

  it('of Single Content Sync keep an emptied field empty', async () => {
    const fr = { base_fields: { title: 'Marées', url: '/marees' }, custom_fields: { body: null } };
    const file = synced(
      'node',
      'n',
      { title: 'Tides', langcode: 'en', url: '/tides' },
      { body: [own.body] },
      { translations: { fr } },
    );
    expect((await summary({ 'n.yml': file }))[0]).toEqual(['/fr/marees', 'Marées', '']);
  });

  it('of HAL are told apart by the lang of each item', async () => {
    const each = (...values) => values.map((value, index) => ({ value, lang: ['en', 'fr', 'de'][index] }));
    const fields = {
      langcode: each('en', 'fr', 'de'),
      title: each('Tides', 'Marées', 'Gezeiten'),
      status: each('1', '1', '0'),
    };
    const file = {
      ...hal('node/page'),
      ...lists({ nid: 3, ...fields, body: each('High water', 'Pleine mer', 'Die Flut') }),
    };
    expect(await summary({ 'n.json': file })).toEqual([
      ['/fr/node/3', 'Marées', 'Pleine mer'],
      ['/node/3', 'Tides', 'High water'],
    ]);
  });
});

describe('JSON:API', () => {
  const link = (query) => ({ href: `https://example.org/jsonapi/node/page?${query}` });
  const page = (id, links) => ({ data: [resource('node--page', id, { title: id, drupal_internal__nid: id })], links });

  it('warns of a next page only when it was not saved', async () => {
    const first = page('1', { self: link(''), next: link('page%5Boffset%5D=1&page%5Blimit%5D=1') });
    const second = page('2', { self: link('page[limit]=1&page[offset]=1') });
    expect((await readExport({ '1.json': first })).warnings).toMatchObject([
      { message: expect.stringContaining('links.next') },
    ]);
    expect(await readExport({ '1.json': first, '2.json': second })).toMatchObject({
      urls: ['/node/1', '/node/2'],
      warnings: [],
    });
  });

  it('counts nodes without a title in a warning', async () => {
    const { warnings } = await readExport({ '1.json': page('1'), '2.json': { data: [resource('node--page', 'x')] } });
    expect(warnings).toMatchObject([{ count: 1, message: expect.stringContaining('title') }]);
  });

  it('refuses a saved error', async () => {
    const files = { '1.json': page('1'), '2.json': { jsonapi: {}, errors: [{ status: '403' }] } };
    await expect(readExport(files)).rejects.toThrow(/2\.json.*status 403/s);
  });
});

describe('a project folder', () => {
  it("is read without the demo content in other people's code", async () => {
    const files = {
      'composer.json': {},
      'README.md': '# Site',
      'content/a.json': node('a'),
      'web/core/b.json': node('b'),
    };
    expect((await readExport(files)).urls).toEqual(['/a']);
  });
});
