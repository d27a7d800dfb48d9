/** Where two languages spell different months alike, the earlier one wins. */
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'nb', 'pl', 'tr', 'ru', 'uk', 'id'];

/** 1 to 12, for a month's name or abbreviation in lower case. */
export const monthNumber = nameLookup('month', 1, 12, (month) => Date.UTC(2023, month - 1, 1));

/** 0 for Sunday to 6, for a weekday's name or abbreviation in lower case. */
export const weekdayNumber = nameLookup('weekday', 0, 6, (weekday) => Date.UTC(2023, 0, weekday + 1));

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
