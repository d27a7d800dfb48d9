import { describe, expect, it } from 'vitest';
import { html, lists, node, paragraph, readExport, term, to, tome } from './testing/exports.ts';

const part = (uuid) => to('paragraph', uuid);

async function bodyOf(fields, others = [], options = {}) {
  return (await readExport(tome(node('a', fields), ...others), options)).documents[0].body;
}

describe('fields', () => {
  it.each([
    ['formatted text', html('<p>Mind the <b>g</b>ap</p>'), 'Mind the gap'],
    ['processed text before the source', { ...html('[embed]'), processed: '<p>Shown</p>' }, 'Shown'],
    ['plain text, literally', { value: 'a <b> &amp; c', format: 'plain_text' }, 'a <b> &amp; c'],
    ['an unformatted sentence', 'Open all year', 'Open all year'],
    ['a name', 'Falmouth', 'Falmouth'],
    ['a script without spaces', '営業時間', '営業時間'],
    ['single words among phrases', ['two eggs', 'salt'], 'two eggs\nsalt'],
    ['the title of a link', { uri: 'internal:/x', title: 'Book a berth' }, 'Book a berth'],
    ['a table', { value: { 0: { 0: 'Ferry', 1: '9', weight: 3 }, caption: 'Fares' }, format: 'x' }, 'Ferry\n9\nFares'],
    ['a question and answer', { question: 'Dogs too?', answer: '<p>Yes</p>', answer_format: 'x' }, 'Dogs too?\nYes'],
    ['placeholders only in code', html('<p>A {{ fare }} B</p><code>{{ twig }}</code>'), 'A B\n{{ twig }}'],
  ])('give %s', async (_, field_x, body) => {
    expect(await bodyOf({ field_x })).toBe(body);
  });

  it.each([
    'center',
    'two_columns',
    'showH2',
    'btn btn-primary',
    '#ff0000',
    '42',
    true,
    'https://example.org/a',
    '/files/a.jpg, /files/b.jpg',
    'Kim Lee <kim@example.org>',
    'a:1:{s:5:"title";s:13:"<b>A name</b>";}',
    '{"gap": "very wide"}',
    '[node:title]',
    { value: '2024-03-01T10:00:00+00:00', format: 'Y-m-d\\TH:i:sP' },
    { target_type: 'file', target_id: 1, description: 'A file' },
    { status: 2, last_comment_name: 'Kim Lee' },
  ])('leave out the machine value %j', async (field_x) => {
    expect(await bodyOf({ field_x })).toBe('');
  });

  it('leave out what editors write for each other, and settings with readable values', async () => {
    const fields = {
      revision_log: 'Fixed it',
      field_internal_notes: html('Ask legal'),
      field_style: 'Dark Blue',
      field_show_title: true,
    };
    expect(await bodyOf(fields)).toBe('');
  });

  it('are read heading first, then summary, then body', async () => {
    const fields = { field_aside: 'An aside', body: html('Body'), field_summary: 'In short', field_subtitle: 'FAQ' };
    expect(await bodyOf(fields)).toBe('FAQ\nIn short\nBody\nAn aside');
  });

  it('are chosen by fields, whatever they hold, in paragraphs too', async () => {
    const fields = { body: html('Body'), field_sku: 'ab_12', field_parts: part('p') };
    const options = { drupal: { fields: ['field_sku', 'field_text'] } };
    expect(await bodyOf(fields, [paragraph('p', { field_text: html('Inner') })], options)).toBe('ab_12\nInner');
  });

  it('give no text, tags or paragraphs when in excludeFields', async () => {
    const fields = { body: html('Body'), field_parts: part('p'), field_tags: to('taxonomy_term', 't') };
    const files = tome(node('a', fields), paragraph('p', { field_text: html('Inner') }), term('t', 'Tag'));
    const { documents } = await readExport(files, { drupal: { excludeFields: Object.keys(fields) } });
    expect(documents).toMatchObject([{ body: '', tags: [] }]);
  });
});

describe('paragraphs', () => {
  const text = (uuid, fields = {}) => paragraph(uuid, { field_text: html(uuid), ...fields });

  it('are read depth first, without orphans or other nodes', async () => {
    const others = [
      text('one', { field_x: part('two') }),
      text('two'),
      text('three'),
      text('orphan'),
      node('b', { body: html('B') }),
    ];
    expect(await bodyOf({ field_x: [part('one'), to('node', 'b'), part('three')] }, others)).toBe('one\ntwo\nthree');
  });

  it('keep their sections at the right offsets', async () => {
    const inner = paragraph('p', { field_text: html('<p>x</p><h2 id="more">More</h2>') });
    const [{ body, sections }] = (await readExport(tome(node('a', { body: html('Lead'), field_x: part('p') }), inner)))
      .documents;
    expect(body.slice(sections[0].start)).toBe('More');
  });

  it('are left out when unpublished, with all below them', async () => {
    const others = [text('hidden', { status: false, field_x: part('child') }), text('child'), text('shown')];
    expect(await bodyOf({ field_x: [part('hidden'), part('shown')] }, others)).toBe('shown');
  });

  it('are left out when their Layout Paragraphs section is unpublished', async () => {
    const section = '11111111-2222-4333-8444-555555555555';
    const behavior_settings = { value: { layout_paragraphs: { parent_uuid: section } } };
    const others = [paragraph(section, { status: false }), text('inside', { behavior_settings }), text('after')];
    expect(await bodyOf({ field_x: [part(section), part('inside'), part('after')] }, others)).toBe('after');
  });

  it("are read in the page's language, and not at all where that version is unpublished", async () => {
    const fr = { langcode: 'fr', default_langcode: false };
    const others = [
      text('p'),
      text('p', { ...fr, field_text: html('Bonjour') }),
      text('q'),
      text('q', { ...fr, status: false }),
    ];
    expect(await bodyOf({ ...fr, field_x: [part('p'), part('q')] }, others)).toBe('Bonjour');
  });

  it('are reached through library items and Layout Builder blocks', async () => {
    const block = (uuid) =>
      lists({ uuid, type: { target_type: 'block_content_type' }, info: 'Admin name', body: html(uuid) });
    const components = {
      a: { weight: 2, configuration: { id: 'block_content:reused' } },
      b: { weight: 1, configuration: { id: 'inline_block:basic', block_uuid: 'inline' } },
      c: { weight: 0, configuration: { id: 'system_powered_by_block', label: 'Powered by' } },
    };
    const fields = {
      field_x: to('paragraphs_library_item', 'l'),
      layout_builder__layout: { section: { layout_id: 'one', components } },
    };
    const others = [
      lists({ uuid: 'l', label: 'Admin name', paragraphs: part('p') }),
      text('p'),
      block('reused'),
      block('inline'),
    ];
    expect(await bodyOf(fields, others)).toBe('p\ninline\nreused');
  });
});

describe('references', () => {
  it('that the export lacks give one warning a kind, but none for users and files', async () => {
    const fields = { field_x: [part('p'), part('q'), to('taxonomy_term', 't'), to('user', 'u'), to('file', 'f')] };
    const { warnings } = await readExport(tome(node('a', fields)));
    expect(warnings.map(({ message, count }) => [message.split(' ')[1], count]).sort()).toEqual([
      ['paragraph', 2],
      ['term', 1],
    ]);
  });

  it('give no tag for an unpublished term, or for a term on a paragraph', async () => {
    const { documents, warnings } = await readExport(
      tome(
        node('a', { field_x: [to('taxonomy_term', 'off'), part('p')] }),
        paragraph('p', { field_filter: to('taxonomy_term', 'on') }),
        term('off', 'Off', { status: false }),
        term('on', 'On'),
      ),
    );
    expect([documents[0].tags, warnings]).toEqual([[], []]);
  });
});
