import type { Facets, FacetValue } from '@freshfind/core';
import type { VNode } from 'preact';
import type { Box } from '../box/box.ts';
import type { Change, PageRequest } from './url-state.ts';

interface FacetListProps {
  box: Box;
  facets?: Facets;
  request: PageRequest;
  change: Change;
}

export function FacetList({ box, facets, request: { tag, type, from, to }, change }: FacetListProps): VNode {
  function group(
    name: Exclude<keyof Facets, 'filters'>,
    chosen: string[],
    toggle: (value?: string, old?: string) => void,
  ): VNode | false {
    const found = facets?.[name] ?? [];
    // A filter that is on stays in the list even if nothing matches, or it could not be turned off.
    const unmatched = chosen.filter((value) => !found.some((facet) => same(facet.value, value)));
    const values: FacetValue[] = [...unmatched.map((value) => ({ value, count: 0 })), ...found];
    return (
      values.length > 0 && (
        <fieldset>
          <legend>{box.t(name)}</legend>
          <div>
            {values.map(({ value, count }) => {
              const old = chosen.find((other) => same(other, value));
              return (
                <label key={value} part="facet">
                  <input type="checkbox" checked={!!old} onChange={() => toggle(old ? undefined : value, old)} />
                  <bdi>{value}</bdi>
                  {count > 0 && <span>{count.toLocaleString(box.lang)}</span>}
                </label>
              );
            })}
          </div>
        </fieldset>
      )
    );
  }

  const period = from === to ? from : `${from ?? ''} – ${to ?? ''}`;
  return (
    <div class="facets" part="facets">
      {group('tags', tag, (value, old) =>
        change({ tag: value ? [...tag, value] : tag.filter((kept) => kept !== old) }),
      )}
      {group('type', type ? [type] : [], (value) => change({ type: value }))}
      {group('year', period ? [period] : [], (value) => change({ from: value, to: value }))}
    </div>
  );
}

/** Filters match in any letter case. */
function same(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}
