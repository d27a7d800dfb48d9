/** Where two languages spell different months alike, the earlier one wins. */
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'nb', 'pl', 'tr', 'ru', 'uk', 'id'];

/** 1 to 12, for a month's name or abbreviation in lower case. */
export const monthNumber = nameLookup('month', 1, 12, (month) => Date.UTC(2023, month - 1, 1));

/** 0 for Sunday to 6, for a weekday's name or abbreviation in lower case. */
export const weekdayNumber = nameLookup('weekday', 0, 6, (weekday) => Date.UTC(2023, 0, weekday + 1));

const namesByLanguage = new Map<string, Set<string>>();

function wholeNames(language: string): Set<string> {
  const styles: Intl.DateTimeFormatOptions[] = [
    { month: 'long' },
    { month: 'long', day: 'numeric', weekday: 'long' },
    { month: 'short' },
  ];
  const names = styles.flatMap((style) => {
    const format = new Intl.DateTimeFormat(language, { ...style, timeZone: 'UTC', calendar: 'gregory' });
    // The first days of a year's months fall on every weekday.
    return Array.from({ length: 12 }, (_, month) => format.formatToParts(Date.UTC(2023, month, 1))).flat();
  });
  const words = names.filter(({ type }) => type === 'month' || type === 'weekday');
  return new Set(words.map(({ value }) => value.toLowerCase().replace(/\.$/, '')));
}

/** Whether a word in lower case is a month or a weekday in this language. Its mere beginning is not. */
export function isDateName(word: string, language: string): boolean {
  const names = namesByLanguage.get(language) ?? wholeNames(language);
  namesByLanguage.set(language, names);
  return names.has(word) || word === 'sept';
}

function nameLookup(
  unit: 'month' | 'weekday',
  first: number,
  last: number,
  timeOf: (value: number) => number,
): (word: string) => number | undefined {
  const namesIn = (language: string): string[] => {
    // With a day beside it, a month takes the grammatical case that it has in dates.
    const format = new Intl.DateTimeFormat(language, { [unit]: 'long', day: 'numeric', timeZone: 'UTC' });
    return Array.from({ length: last - first + 1 }, (_, index) => {
      const parts = format.formatToParts(timeOf(first + index));
      return parts.find((part) => part.type === unit)?.value.toLowerCase() ?? '';
    });
  };
  // Loading a language takes milliseconds, so each is loaded only when those before it lack the word.
  const loaded: string[][] = [];
  return (word) => {
    if (word.length < (unit === 'month' ? 3 : 2)) return undefined;
    for (const [at, language] of LANGUAGES.entries()) {
      loaded[at] ??= namesIn(language);
      const index = loaded[at].findIndex((name) => name.startsWith(word));
      if (index >= 0) return first + index;
    }
    return undefined;
  };
}
