import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FreshfindError } from '../../errors.ts';
import { InvalidFileError } from '../shared/reader.ts';
import { parse } from './parse.ts';
import {
  html,
  lists,
  node,
  paragraph,
  readExport,
  recipe,
  resource,
  serialise,
  term,
  to,
  tome,
} from './testing/exports.ts';

const parseFile = (name, content) =>
  parse(Buffer.from(serialise(name, content)), name.slice(name.lastIndexOf('.')), {});

describe('the parse of a file, which is cached,', () => {
  const secret = { title: 'Secret plan', path: { alias: '/secret' }, body: html('Secret text') };
  const user = { name: 'Kim Lee', mail: 'secret@example.org', field_bio: html('Secret life') };

  it.each([
    ['an unpublished node', 'a.json', node('a', { ...secret, status: false, field_x: paragraph('p', secret) })],
    ['an unpublished paragraph', 'a.json', node('a', { field_x: paragraph('p', { ...secret, status: false }) })],
    [
      'an unpublished translation',
      'a.yml',
      recipe('node', 'a', {}, { translations: { fr: lists({ ...secret, status: false }) } }),
    ],
    ['an unpublished row', 'a.csv', 'nid,title,body,path,status\n1,Secret plan,Secret text,/secret,0'],
    ['a user but the name', 'a.json', lists({ uuid: 'u', uid: 1, ...user })],
    ['a user in place', 'a.json', node('a', { field_speaker: lists({ uuid: 'u', ...user }) })],
    ['an included user but the name', 'a.json', { data: [], included: [resource('user--user', 'u', user)] }],
    ['a list of users', 'a.csv', 'id,title,name,email\n1,Secret Job,Secret Name,secret@example.org'],
    ['a list of profiles', 'a.json', [{ title: 'Secret Job', path: '/user/4' }]],
    ['a submission', 'a.json', lists({ uuid: 's', webform_id: { target_id: 'contact' }, data: secret, ...secret })],
    ['a list of submissions', 'a.csv', 'Submission ID,Title,Body,URL\n1,Secret plan,Secret text,/contact'],
    ['an author', 'a.yml', { entity_type: 'node', base_fields: { title: 'A', author: 'secret@example.org' } }],
    ["a row's addresses", 'a.csv', 'nid,title,Authored by,field_contact\n1,A,secret@example.org,secret@example.org'],
  ])('holds nothing of %s', (_, name, content) => {
    expect(JSON.stringify(parseFile(name, content))).not.toMatch(/secret/i);
  });

  it('holds the same text when it is published', () => {
    expect(JSON.stringify(parseFile('a.json', node('a', secret)))).toMatch('Secret text');
  });
});

describe('a file is refused, with the cause,', () => {
  const levels = [...'bcdefghijkl'].map((name, at) => `${name}: &${name} [${Array(9).fill(`*${'abcdefghijk'[at]}`)}]`);

  it.each([
    ['when cut short', 'a.json', '{"uuid": [\n{"value": "a', /not valid JSON/],
    ['when it is a login page', 'a.json', '<!DOCTYPE html><p>Log in', /HTML/],
    ['when its YAML is broken', 'a.yml', '_meta: [a\nb: c', /not valid YAML/],
    ['when its aliases multiply', 'a.yml', ['a: &a [x]', ...levels].join('\n'), /aliases/],
    ['when it has too many aliases', 'a.yml', `a: &a x\nb: [${Array(2000).fill('*a')}]`, /over 1000 aliases/],
    ['when an alias holds itself', 'a.yml', 'a: &a [*a, *a]', /nested|aliases/],
    ['when its JSON nests too deep', 'a.json', '['.repeat(100_000) + ']'.repeat(100_000), /nested/],
    ['when its YAML nests too deep', 'a.yml', '['.repeat(20_000) + ']'.repeat(20_000), /nested/],
    ['when it has too many columns', 'a.json', Array.from({ length: 3000 }, (_, at) => ({ [`c${at}`]: 1 })), /columns/],
  ])('%s', (_, name, content, message) => {
    expect(() => parseFile(name, content)).toThrow(InvalidFileError);
    expect(() => parseFile(name, content)).toThrow(message);
  });
});

describe('references that go on and on', () => {
  const chain = (length, next) =>
    Array.from({ length }, (_, at) =>
      paragraph(`p${at}`, { field_text: html(`w${at}`), field_x: next(at).map((it) => to('paragraph', `p${it}`)) }),
    );
  const linesOf = async (paragraphs) => {
    const { documents } = await readExport({
      'a.json': [node('a', { field_x: to('paragraph', 'p0') }), ...paragraphs],
    });
    return documents[0].body.split('\n');
  };

  it('are followed to any depth', async () => {
    expect(await linesOf(chain(20_000, (at) => [at + 1]))).toHaveLength(20_000);
  });

  it('give each shared paragraph once', async () => {
    expect(await linesOf(chain(80, (at) => [at + 1, at + 1, at + 2]))).toHaveLength(80);
  });

  it('do not multiply by the translations at each level', async () => {
    const translations = { fr: {}, de: {}, es: {} };
    let inner = recipe('paragraph', 'end', { field_text: html('End') });
    for (let at = 0; at < 40; at++)
      inner = recipe('paragraph', `p${at}`, { field_x: { entity: inner } }, { translations });
    const file = recipe(
      'node',
      'a',
      { title: 'A', path: { alias: '/a' }, field_x: { entity: inner } },
      { translations },
    );
    const { documents } = await readExport({ 'a.yml': file }, { rules: { copies: false } });
    expect(documents.map(({ body }) => body)).toEqual(Array(4).fill('End'));
  });

  it('give exactly the reachable paragraphs of any graph, cycles included', async () => {
    const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 });
    const property = fc.asyncProperty(graphs, async (edges) => {
      const reachable = new Set([0]);
      for (const at of reachable) for (const next of edges[at]) reachable.add(next);
      const lines = await linesOf(chain(8, (at) => edges[at]));
      expect(lines.sort()).toEqual([...reachable].map((at) => `w${at}`).sort());
    });
    await fc.assert(property, { seed: 4, numRuns: 50 });
  });
});

describe('mangled input gives documents or a clear error', () => {
  const references = {
    field_x: [to('paragraph', 'p'), to('taxonomy_term', 't'), paragraph('q', { field_y: 'Two words' })],
  };
  const layout = {
    section: { layout_id: 'x', components: { a: { weight: 1, configuration: { id: 'block_content:b' } } } },
  };
  const SAMPLES = [
    ['a.json', [node('a', { created: 1700000000, body: html('<p>A</p>'), layout, ...references }), term('t', 'T')]],
    [
      'a.json',
      {
        data: [
          resource('node--a', 'n', { title: 'A', path: { alias: '/a' } }, { x: { type: 'paragraph--a', id: 'p' } }),
        ],
        links: { next: 'http://a/' },
      },
    ],
    [
      'a.json',
      {
        _links: { type: { href: '/rest/type/node/a' } },
        _embedded: { 'a/b': [{ _links: {} }] },
        ...node('a', { langcode: ['en', 'fr'] }),
      },
    ],
    [
      'a.json',
      [
        {
          nid: '1',
          title: '<a href="/a">A</a>',
          created: '03/04/2024',
          tags: [{ name: 'T' }],
          langcode: 'French',
          body: 'B',
        },
      ],
    ],
    [
      'a.yml',
      recipe(
        'node',
        'a',
        { nid: 1, title: 'A', x: { entity: recipe('paragraph', 'p', {}) } },
        { translations: { fr: {} } },
      ),
    ],
    [
      'a.yml',
      {
        entity_type: 'node',
        base_fields: { title: 'A', url: '/a' },
        custom_fields: { t: [{ value: { 0: ['a'] }, format: 'x' }] },
      },
    ],
  ];
  const TRICKY_KEYS = ['__proto__', 'constructor', 'toString', 'value', 'und', 'type', 'uuid', 'entity', 'data'];
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(...TRICKY_KEYS, '\ud800', '%', '//'),
    fc
      .tuple(fc.constantFrom(...TRICKY_KEYS), fc.jsonValue({ maxDepth: 1 }))
      .map((entry) => Object.fromEntries([entry])),
  );

  /** Replaces the value that `steps` lead to. */
  function replaced(value, [step, ...rest], replacement) {
    const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
    if (step === undefined || keys.length === 0) return replacement;
    const key = keys[step % keys.length];
    const inner = replaced(value[key], rest, replacement);
    return Array.isArray(value) ? value.with(Number(key), inner) : { ...value, [key]: inner };
  }

  async function expectNoCrash(name, content) {
    // A run reports a crash in the parser as an invalid file, so the parser is also called alone.
    try {
      parseFile(name, content);
    } catch (error) {
      expect(error).toBeInstanceOf(InvalidFileError);
    }
    const outcome = await readExport({ [name]: content, 'ok.json': node('ok') }, { kind: 'drupal' }).catch(
      (error) => error,
    );
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(FreshfindError);
    else expect(outcome.documents.map(({ title }) => title)).toContain('Title ok');
  }

  it('when any value is replaced by another', async () => {
    const steps = fc.array(fc.nat(20), { minLength: 1, maxLength: 7 });
    const property = fc.asyncProperty(fc.constantFrom(...SAMPLES), steps, junk, ([name, sample], path, replacement) =>
      expectNoCrash(name, replaced(sample, path, replacement)),
    );
    await fc.assert(property, { seed: 4, numRuns: 300 });
  });

  it('when bytes are cut out or put in', async () => {
    const csv = ['a.csv', 'sep=;\nnid;title;body;tags\n1;"A ""b""";<p>C</p>;"x, y"\n2;D;E;z\n'];
    const texts = [csv, csv, ...SAMPLES].map(([name, sample]) => [name, Buffer.from(serialise(name, sample))]);
    const insert = fc.oneof(fc.uint8Array({ maxLength: 4 }), fc.constantFrom(...'"\n;*&!{[').map(Buffer.from));
    const property = fc.asyncProperty(
      fc.constantFrom(...texts),
      fc.nat(),
      fc.nat(9),
      insert,
      ([name, bytes], at, cut, put) => {
        const start = at % bytes.length;
        return expectNoCrash(name, Buffer.concat([bytes.subarray(0, start), put, bytes.subarray(start + cut)]));
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 200 });
  });

  it('when keys are named like those of every object', async () => {
    const fields = '"__proto__": [{"value": "Two words", "status": false}], "constructor": [{"value": "More words"}]';
    const text = JSON.stringify(node('a', { langcode: 'constructor' })).replace('{', `{${fields},`);
    const { documents } = await readExport({ ...tome(node('__proto__')), 'a.json': text });
    expect(documents.map(({ url, body }) => [url, body])).toEqual([
      ['/__proto__', ''],
      ['/constructor/a', 'More words'],
    ]);
  });
});
