const KEY = 'freshfind:recent';
const KEPT = 5;

// Storage can be forbidden or full. The box then does without recent searches.

export function recentSearches(): string[] {
  try {
    return localStorage.getItem(KEY)?.split('\n', KEPT).filter(Boolean) ?? [];
  } catch {
    return [];
  }
}

export function clearRecentSearches(): void {
  try {
    localStorage.removeItem(KEY);
  } catch {}
}

export function addRecentSearch(query: string): void {
  try {
    localStorage.setItem(KEY, [...new Set([query, ...recentSearches()])].slice(0, KEPT).join('\n'));
  } catch {}
}
