import type { Listing } from '../snapshot.ts';

/** The commonest tag or long word of a title, for a newcomer who does not know what the site is about. */
export function exampleQuery(listings: Listing[]): string {
  const counts = new Map<string, number>();
  for (const { title, tags } of listings) {
    for (const word of [...tags, ...(title.match(/\p{L}{5,}/gu) ?? [])].map((text) => text.toLowerCase())) {
      counts.set(word, (counts.get(word) ?? 0) + 1);
    }
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '';
}
