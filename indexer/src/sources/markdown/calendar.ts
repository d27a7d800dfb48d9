import { DAY } from '@freshfind/core';

/** A date in the forms that URL patterns use. Names are English. */
export type Calendar = Record<
  'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'monthName' | 'weekdayName' | 'weekYear' | 'week',
  string
> & { weekday: number; dayOfYear: number };

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** A date as a page gives it. */
export interface PageDate {
  /** The instant, in UTC. */
  iso: string;
  written: string;
}

/** What the calendar shows at an instant, so many minutes ahead of UTC. */
export function calendarOf(iso: string, offsetMinutes = 0): Calendar {
  const local = new Date(Date.parse(iso) + offsetMinutes * 60_000);
  const [year = '', month = '', day = '', hour = '', minute = '', second = ''] = local.toISOString().split(/\D/);
  // An ISO week belongs to the year of its Thursday.
  const thursday = new Date(local.getTime() + (4 - (local.getUTCDay() || 7)) * DAY);
  return {
    ...{ year, month, day, hour, minute, second },
    monthName: MONTHS[local.getUTCMonth()] ?? '',
    weekday: local.getUTCDay(),
    weekdayName: WEEKDAYS[local.getUTCDay()] ?? '',
    dayOfYear: dayOfYear(local),
    weekYear: String(thursday.getUTCFullYear()),
    week: String(Math.ceil(dayOfYear(thursday) / 7)).padStart(2, '0'),
  };
}

function dayOfYear(date: Date): number {
  return Math.floor((date.getTime() - new Date(0).setUTCFullYear(date.getUTCFullYear())) / DAY) + 1;
}

/** The calendar as the author wrote it: 23:00 at -08:00 is still that day. */
export function writtenCalendar({ iso, written }: PageDate): Calendar {
  return calendarOf(iso, offsetIn(written));
}

/** The calendar in a zone such as `Europe/Paris`; in UTC if the zone is unknown. */
export function zonedCalendar(iso: string, timeZone: string): Calendar {
  try {
    const shown = new Date(iso).toLocaleTimeString('en', { timeZone, timeZoneName: 'longOffset' });
    return calendarOf(iso, offsetIn(shown));
  } catch {
    return calendarOf(iso);
  }
}

function offsetIn(text: string): number {
  const [, sign = '+', hours = 0, minutes = 0] = /:\d\d[^+-]*([+-])(\d\d?):?(\d\d)?/.exec(text) ?? [];
  return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));
}
