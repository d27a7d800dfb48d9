import { describe, expect, it } from 'vitest';
import { html, lists, node, paragraph, readExport, resource, term, to, tome } from './testing/exports.ts';

const user = (uuid, fields) => lists({ uuid, timezone: 'UTC', mail: 'kim@example.org', ...fields });
const file = (uuid, uri) => lists({ uuid, filename: 'a.jpg', uri, status: true });
const picture = (uuid, alt) => ({ ...to('file', uuid), alt, width: 4, height: 3 });
const media = (uuid, image, fields = {}) =>
  lists({ uuid, bundle: { target_id: 'image' }, thumbnail: image, field_media_image: image, ...fields });

async function pageOf(fields, others = [], options = {}) {
  const { documents } = await readExport(tome(node('a', fields), ...others), options);
  return documents.find(({ url }) => url === '/a');
}

describe('the author', () => {
  const uid = to('user', 'u');

  it.each([
    ['the account', { uid }, [user('u', { name: 'Kim Lee', status: false })]],
    ["the account's real name", { uid }, [user('u', { name: 'kl7', field_first_name: 'Kim', field_last_name: 'Lee' })]],
    ['a field, before the account', { uid, field_byline: 'Kim Lee' }, [user('u', { name: 'Importer' })]],
    ['a node that a field refers to', { field_author: to('node', 'k') }, [node('k', { title: 'Kim Lee' })]],
    ['a node in place', { field_authors: node('k', { title: 'Kim Lee' }) }, []],
  ])('is %s', async (_, fields, others) => {
    expect(await pageOf(fields, others)).toMatchObject({ meta: { author: 'Kim Lee' }, keywords: ['Kim Lee'] });
  });

  it.each([
    ['a mail address', { uid, field_author: 'kim@example.org' }, [user('u', { name: 'kim@example.org' })], {}],
    ['a switch', { field_show_author: true }, [], {}],
    ['the administrator', { uid }, [user('u', { name: 'admin' })], {}],
    ['an unpublished node', { field_author: to('node', 'k') }, [node('k', { status: false })], {}],
    ['an excluded account', { uid }, [user('u', { name: 'Kim Lee' })], { drupal: { excludeFields: ['uid'] } }],
  ])('is never %s', async (_, fields, others, options) => {
    expect((await pageOf(fields, others, options)).meta).toBeUndefined();
  });
});

it.each([
  ['a field', { field_keywords: 'mulch, café' }],
  ['a map of meta tags', { field_meta_tags: { value: { keywords: 'mulch, [node:field_tags], café' } } }],
  ['computed meta tags', { metatag: { tag: 'meta', attributes: { name: 'keywords', content: 'mulch, café' } } }],
  ['meta tags in JSON', { field_metatags: '{"keywords":"mulch, caf\\u00e9"}' }],
  ['meta tags in PHP', { field_metatags: 'a:1:{s:8:"keywords";s:12:"mulch, café";}' }],
])('keywords come from %s, and are not shown', async (_, fields) => {
  expect(await pageOf(fields)).toMatchObject({ keywords: ['mulch', 'café'], body: '' });
});

describe('an image', () => {
  const heron = [media('m', picture('f', 'A heron')), file('f', 'public://birds/grey heron.jpg')];

  it('is followed through media to its file, and its alt text ends the body', async () => {
    const page = await pageOf({ field_art: to('media', 'm'), field_text: html('Walk') }, heron);
    expect(page).toMatchObject({
      body: 'Walk\nA heron',
      meta: { image: '/sites/default/files/birds/grey%20heron.jpg' },
    });
  });

  it('gives its alt text from within a body', async () => {
    const body = html('<p>Walk</p><drupal-media data-entity-type="media" data-entity-uuid="m"></drupal-media>');
    expect((await pageOf({ body }, heron)).body).toBe('Walk\nA heron');
  });

  it("is the node's teaser before its other images and those of paragraphs", async () => {
    const image = (name) => ({ url: `/${name}.png`, alt: `${name}.png` });
    const field_a = paragraph('p', { field_featured_image: image('inner') });
    const page = await pageOf({
      field_a,
      field_icon: image('icon'),
      field_b: image('b'),
      field_teaser_image: image('t'),
    });
    expect(page).toMatchObject({ body: '', meta: { image: '/t.png' } });
  });

  it.each([
    ['a private file', [media('m', picture('f', '')), file('f', 'private://a.jpg')]],
    ['unpublished media', [media('m', picture('f', 'A heron'), { status: false }), heron[1]]],
  ])('is not %s', async (_, others) => {
    const { body, meta } = await pageOf({ field_art: to('media', 'm') }, others);
    expect([body, meta]).toEqual(['', undefined]);
  });
});

it('JSON:API gives the author and the image from what it includes', async () => {
  const related = {
    uid: { type: 'user--user', id: 'u' },
    field_image: { type: 'file--file', id: 'f', meta: { alt: 'A heron' } },
  };
  const data = resource('node--post', 'n', { title: 'A', path: { alias: '/a' } }, related);
  const included = [
    resource('user--user', 'u', { display_name: 'Kim Lee' }),
    resource('file--file', 'f', { uri: { value: 'public://a.jpg', url: '/files/a.jpg' } }),
  ];
  expect((await readExport({ 'a.json': { data, included } })).documents).toMatchObject([
    { body: 'A heron', meta: { author: 'Kim Lee', image: '/files/a.jpg' } },
  ]);
});

describe('the config maps', () => {
  it('numbers, keys, terms, nodes, properties and the fields of paragraphs', async () => {
    const fields = {
      field_price: 12.5,
      field_size: ['small', 'large'],
      field_glaze: to('taxonomy_term', 't'),
      field_maker: to('node', 'k'),
      field_address: { locality: 'Truro', postal_code: 'TR1' },
      field_x: [to('paragraph', 'p'), to('paragraph', 'q')],
    };
    const others = [
      term('t', 'Celadon'),
      node('k', { title: 'Kiln Works' }),
      paragraph('p', { field_level: 'easy' }),
      paragraph('q', { field_level: 'hard', status: false }),
    ];
    const page = await pageOf(fields, others, {
      meta: { price: 'field_price', maker: 'field_maker', zip: 'field_address.postal_code' },
      filters: { size: 'field_size', glaze: 'field_glaze', level: 'field_level', kind: 'type' },
    });
    expect(page.meta).toEqual({ price: '12.5', maker: 'Kiln Works', zip: 'TR1' });
    expect(page.filters).toEqual({ size: ['small', 'large'], glaze: ['Celadon'], level: ['easy'], kind: ['article'] });
  });

  it('the columns of rows', async () => {
    const rows = 'nid;title;Unit price;Sizes\n1;Mug;1,200.50;S, M\n';
    const { documents } = await readExport(
      { 'a.csv': rows },
      { meta: { price: 'Unit price' }, filters: { size: 'sizes' } },
    );
    expect(documents).toMatchObject([{ meta: { price: '1,200.50' }, filters: { size: ['S', 'M'] } }]);
  });
});

describe('fields named for mail, administration or secrets', () => {
  const hidden = {
    field_admin_remarks: 'Call first',
    field_api_key: 'Abc123',
    field_thanks_email_body: html('Code X'),
  };
  const files = tome(node('a', { body: html('Open'), field_venue: 'Town hall', ...hidden }));

  it('stay out, and the summary lists both kinds', async () => {
    const { documents, notes } = await readExport(files);
    expect(documents[0].body).toBe('Open\nTown hall');
    expect(notes).toEqual([
      expect.stringContaining('gave text: body, field_venue.'),
      expect.stringContaining('names: field_admin_remarks, field_api_key, field_thanks_email_body.'),
    ]);
  });

  it('stay out of rows, even as a summary', async () => {
    const { documents } = await readExport({ 'a.csv': 'nid,title,Body,Admin summary\n1,A,Open,Call first\n' });
    expect(JSON.stringify(documents)).not.toContain('Call first');
  });

  it('can be let in', async () => {
    const { documents } = await readExport(files, { drupal: { includeFields: ['field_admin_remarks'] } });
    expect(documents[0].body).toBe('Open\nTown hall\nCall first');
  });
});

it('codes and joined names are kept, but not counts, times and phone numbers', async () => {
  const kept = {
    field_isbn: '978-0-00-000000-2',
    field_course: '4021',
    field_room_number: 214,
    field_sku: 'mug-07',
    field_who: 'de-Vries',
    field_unit: 'IT/Support',
  };
  const dropped = {
    field_seats: 1200,
    field_start: '1709251200',
    field_phone_number: '5550100',
    field_path: 'news/all',
  };
  expect((await pageOf({ ...kept, ...dropped })).body).toBe(Object.values(kept).join('\n'));
});

it('text in the Markdown format is read as Markdown', async () => {
  const value = '## Care\r\n\r\nSee **[the list](entity:node/7)**.\r\n\r\n```php\r\n<?php\r\n```\r\n\r\nEnd';
  expect(await pageOf({ body: { value, format: 'markdown' } }, [node('b', { nid: 7 })])).toMatchObject({
    body: 'Care\nSee the list.\n<?php\nEnd',
    sections: [{ heading: 'Care' }],
    links: [{ url: '/b', text: 'the list' }],
  });
});
