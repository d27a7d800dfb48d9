import type { Sort } from '@freshfind/core';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Box } from '../box/box.ts';
import { Field } from '../box/field.tsx';
import { HitText, selectHit } from '../box/hit.tsx';
import { Announcement, Message, Summary } from '../box/notices.tsx';
import { useSearch } from '../box/use-search.ts';
import { hitLink } from '../links/hit-link.ts';
import { FacetList } from './facets.tsx';
import { Pager } from './pager.tsx';
import { MAX_PAGE, PAGE_SIZE, SORTS, useUrlState } from './url-state.ts';

export function Page({ box }: { box: Box }): VNode {
  const { t } = box;
  const input = useRef<HTMLInputElement>(null);
  const results = useRef<HTMLDivElement>(null);
  const [request, change] = useUrlState();
  const q = request.q.trim();
  const isAsked = q || request.tag[0] || request.type || request.from || request.to || request.sort;
  const state = useSearch(box, isAsked ? { ...request, q } : undefined);
  const { response, answered } = state;
  const page = answered?.page ?? 1;
  const lastPage = Math.min(Math.ceil((response?.total ?? 0) / PAGE_SIZE), MAX_PAGE);

  useLayoutEffect(() => {
    if (box.typed) change({ q: box.typed }, 'typing');
  }, []);

  // A shared link can name a page that no longer exists.
  useLayoutEffect(() => {
    if (lastPage && page > lastPage) change({ page: lastPage }, 'replace');
  }, [response]);

  function goTo(target: number): void {
    change({ page: target > 1 ? target : undefined });
    results.current?.focus({ preventScroll: true });
    input.current?.scrollIntoView({ block: 'center' });
  }

  function retry(): void {
    state.retry();
    input.current?.focus();
  }

  function onKey({ key }: KeyboardEvent): void {
    if (key === 'Escape') change({ q: '' });
    if (key !== 'Enter') return;
    change({});
    if (state.error) retry();
    // On a phone this also puts the keyboard away.
    else results.current?.focus();
  }

  const hits = response?.hits.map((hit, index) => {
    const position = (page - 1) * PAGE_SIZE + index + 1;
    const onClick = (event: MouseEvent): void => selectHit(box, event, { query: answered?.q ?? q, hit, position });
    return (
      <li key={hit.url}>
        <a class="hit" part="hit" href={hitLink(hit)} onClick={onClick} onAuxClick={onClick}>
          <HitText box={box} hit={hit} />
        </a>
      </li>
    );
  });

  return (
    <search class="page" aria-label={t('search')}>
      <Field
        box={box}
        input={input}
        value={request.q}
        loading={state.loading}
        onValue={(value) => change({ q: value }, 'typing')}
        onKey={onKey}
      />
      <Announcement box={box} state={state} />
      {answered && (
        <div class="sheet" part="panel">
          <FacetList box={box} facets={response?.facets} request={request} change={change} />
          <div ref={results} class="results" tabIndex={-1}>
            {response?.total ? (
              <>
                <div class="bar">
                  <Summary box={box} state={state} />
                  <select
                    part="sort"
                    aria-label={t('sort')}
                    value={request.sort ?? 'relevance'}
                    onChange={({ currentTarget: { selectedIndex, value } }) =>
                      change({ sort: selectedIndex ? (value as Sort) : undefined })
                    }
                  >
                    {SORTS.map((sort) => (
                      <option key={sort} value={sort}>
                        {t(sort)}
                      </option>
                    ))}
                  </select>
                </div>
                <ol part="list">{hits}</ol>
                {lastPage > 1 && <Pager box={box} page={page} last={lastPage} go={goTo} />}
              </>
            ) : (
              <Message box={box} state={state} onRetry={retry} />
            )}
          </div>
        </div>
      )}
    </search>
  );
}
