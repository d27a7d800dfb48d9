/** Generators of small sites and of queries that use every piece of syntax on them. */
import fc from 'fast-check';
import { daysAgo } from './engines.ts';

const WORDS = [
  'fox',
  'foxes',
  'den',
  'red',
  'the',
  'of',
  'runs',
  'running',
  'read-only',
  'RetryPolicy',
  'a.b_c',
  'crème',
  '数据库',
  'c++',
  '1.2',
];

const word = fc.constantFrom(...WORDS);
const text = (maxLength: number) => fc.array(word, { maxLength, size: 'max' }).map((words) => words.join(' '));
const optional = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined });

const page = fc.record({
  title: text(4),
  body: fc.oneof(text(12), text(600)),
  description: optional(text(5)),
  tags: fc.subarray(['fox', 'Red Den', 'other']),
  type: optional(fc.constantFrom('post', 'guide')),
  lang: optional(fc.constantFrom('en', 'de')),
  created: optional(fc.integer({ min: -500, max: 4000 }).map(daysAgo)),
  boost: optional(fc.constantFrom(0.5, 2)),
});

export const site = (minLength: number) =>
  fc.array(page, { minLength, maxLength: 40 }).map((pages) => pages.map((each, at) => ({ ...each, url: `/${at}` })));

const clause = fc.oneof(
  { weight: 5, arbitrary: word },
  fc.tuple(word, fc.nat(5)).map(([whole, length]) => whole.slice(0, length + 1)),
  fc
    .tuple(fc.constantFrom('', '-', 'title:'), word, fc.constantFrom(' ', ' * '), word)
    .map(([before, ...rest]) => `${before}"${rest.join('')}"`),
  fc.tuple(fc.constantFrom('-', 'title:', 'OR '), word).map((pieces) => pieces.join('')),
  fc.constantFrom('tag:fox', '-tag:other', 'type:post', 'lang:de', 'after:2020', 'before:2024-06', 'runing', 'unknown'),
);

export const query = fc.array(clause, { minLength: 1, maxLength: 6 }).map((clauses) => clauses.join(' '));

const fragment = fc.constantFrom(
  '"',
  '-',
  '*',
  ' ',
  ' OR ',
  'title:',
  'tag:',
  'after:',
  'lang:',
  '\\',
  '\ud800',
  '\0',
  '0001',
  '9999',
  ...WORDS,
);

export const anyString = fc
  .array(fc.oneof(fragment, fragment, fc.string({ unit: 'binary', maxLength: 4 })), { maxLength: 150, size: 'max' })
  .chain((pieces) => fc.nat(pieces.length).map((length) => pieces.slice(0, length).join('').slice(0, 512)));
