import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDate } from './dates.ts';

test.each([
  '2024-03-01',
  '2024-3-1',
  '2024/03/01',
  '2024.03.01',
  '20240301',
  20240301,
  '2024-03',
  'March 1, 2024',
  'Mar 1st 2024',
  'Friday, the 1st of March 2024',
  '01-Mar-24',
  '1. März 2024',
  '1 de marzo de 2024',
  '1 марта 2024 г.',
  '2024年3月1日',
  '01.03.2024',
  'Fri, 03/01/2024',
  1709251200,
  '1709251200000',
  new Date('2024-03-01'),
])('%s is midnight UTC on 1 March', (value) => {
  expect(parseDate(value)).toEqual({ date: '2024-03-01T00:00:00.000Z' });
});

test.each([
  '2024-03-01T14:30:00Z',
  '2024-03-01T14:30',
  '2024-03-01 14:30:00.000000',
  '2024-03-01 06:30:00 -0800',
  '2024-03-01T20:00:00+05:30',
  '2024-03-01 15:30:00+01',
  '2024-03-01 14:30:00 +0000 UTC',
  '20240301T143000Z',
  'Fri, 01 Mar 2024 09:30:00 EST',
  'Fri Mar 01 2024 15:30:00 GMT+0100 (Central European Standard Time)',
  'Fri Mar 1 14:30:00 UTC 2024',
  'March 1, 2024 at 2:30 PM',
  'March 1, 2024 2:30pm',
  'Fri, 03/01/2024 - 14:30',
])('%s is 14:30 UTC', (value) => {
  expect(parseDate(value)).toEqual({ date: '2024-03-01T14:30:00.000Z' });
});

test('day and month that could be either way round need dateOrder', () => {
  expect(parseDate('01/02/2024')).toEqual({ problem: expect.stringContaining('dateOrder') });
  expect(parseDate('01/02/2024', { dayFirst: true })).toEqual({ date: '2024-02-01T00:00:00.000Z' });
  expect(parseDate('01/02/2024', { dayFirst: false })).toEqual({ date: '2024-01-02T00:00:00.000Z' });
});

test.each(['13/02/2024', '02/13/2024'])('%s can be read one way only', (value) => {
  expect(parseDate(value)).toEqual({ date: '2024-02-13T00:00:00.000Z' });
});

test.each(['2024-02-30', '2024-13-01', '2024-03-01 25:00', '2024-03-01 10:00 XYZ', 'soon', 'March 1', 45352, true, {}])(
  '%s is a problem, never a guess',
  (value) => {
    expect(parseDate(value)).toEqual({ problem: expect.stringContaining('is not a date') });
  },
);

test.each([undefined, null, '', ' ', '0001-01-01T00:00:00Z', '0000-00-00 00:00:00'])('%j is no date', (value) => {
  expect(parseDate(value)).toBeUndefined();
});

test('whatever it gives reads back as itself', () => {
  const dates = fc.date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  fc.assert(
    fc.property(dates, (date) => void expect(parseDate(date.toISOString())).toEqual({ date: date.toISOString() })),
    { seed: 1 },
  );
});
