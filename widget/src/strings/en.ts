/** One text, or one for each plural category of the language. */
type Counted = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

/** `{count}` and `{query}` are filled in. */
export const en = {
  search: 'Search',
  clear: 'Clear',
  close: 'Close',
  results: { one: '{count} result', other: '{count} results' } as Counted,
  noResults: 'No results for “{query}”',
  noResultsHint: 'Try other or fewer words.',
  corrected: 'Showing results for “{query}”',
  relaxed: 'Includes pages with only some of the words',
  error: 'Search is not available right now',
  retry: 'Try again',
  start: 'Type to search this site',
  recent: 'Recent searches',
  clearRecent: 'Clear history',
  more: 'Show more',
  all: 'See all results',
  move: 'Move',
  open: 'Open',
  tags: 'Tags',
  type: 'Type',
  year: 'Year',
  sort: 'Sort by',
  relevance: 'Relevance',
  newest: 'Newest',
  oldest: 'Oldest',
  pages: 'Result pages',
  previous: 'Previous',
  next: 'Next',
};

export type Strings = typeof en;
