import type { LIMITS } from '@freshfind/core';
import type { ComponentChildren } from 'preact';
import { withParams } from '../client/params.ts';
import { hitLink, webUrl } from '../links/hit-link.ts';
import type { Box } from './box.ts';
import { HitText, selectHit } from './hit.tsx';
import { CLOCK, ENTER, Icon, PAGE, SECTION } from './icon.tsx';
import { addRecentSearch, recentSearches } from './recent.ts';
import type { SearchState } from './use-search.ts';

const MAX_HITS: typeof LIMITS.pageSize = 50;

/** A row of the list under the input. */
export interface Option {
  part: 'hit' | 'recent' | 'more';
  content: ComponentChildren;
  href?: string;
  choose(event: MouseEvent): void;
}

export function resultsPageLink({ resultsPage }: Box, q: string): string | undefined {
  return resultsPage && webUrl(resultsPage) && withParams(resultsPage, { q }).href;
}

export function recentOptions(search: (query: string) => void): Option[] {
  return recentSearches().map((query) => ({
    part: 'recent',
    content: [<Icon path={CLOCK} />, <bdi>{query}</bdi>],
    choose: () => search(query),
  }));
}

/** The hits, then a way to the rest: the results page if the site has one, else a longer list. */
export function hitOptions(box: Box, { answered, response }: SearchState, grow: (size: number) => void): Option[] {
  if (!answered || !response) return [];
  const { hits, total } = response;
  const query = answered.q;
  const options = hits.map(
    (hit, index): Option => ({
      part: 'hit',
      content: [<Icon path={hit.section ? SECTION : PAGE} />, <HitText box={box} hit={hit} />, <Icon path={ENTER} />],
      href: hitLink(hit),
      choose: (event) => selectHit(box, event, { query, hit, position: index + 1 }),
    }),
  );
  const href = resultsPageLink(box, query);
  if (href && total) {
    options.push({ part: 'more', content: box.t('all'), href, choose: () => addRecentSearch(query) });
  } else if (hits.length < Math.min(total, MAX_HITS)) {
    options.push({ part: 'more', content: box.t('more'), choose: () => grow(Math.min(hits.length * 2, MAX_HITS)) });
  }
  return options;
}
