import { useHistory, useLocation } from '@docusaurus/router';
import useGlobalData from '@docusaurus/useGlobalData';
import { createElement, useEffect } from 'react';
import { loadWidget, routeHits } from '../box.js';

/** @typedef {{ name: string; path: string; isLast: boolean; docs: { path: string }[] }} Version */

/**
 * A search that names no version sees the last one, so only the pages of another need a filter. A build's index knows
 * a version by its folder. The dev server's knows it by its name, which for `current` is `next`.
 * @param {{ versions: Version[] }[]} docsPlugins
 * @param {string} pathname
 * @returns {string | undefined}
 */
function versionFilter(docsPlugins, pathname) {
  const bare = (/** @type {string} */ path) => path.replace(/\/$/, '');
  const version = docsPlugins
    .flatMap(({ versions }) => versions)
    .find(({ docs }) => docs.some(({ path }) => bare(path) === bare(pathname)));
  if (!version || version.isLast) return undefined;
  const names = new Set([bare(version.path).split('/').pop(), version.name === 'current' ? 'next' : version.name]);
  return JSON.stringify([...names].map((name) => `version:${name}`));
}

export default function SearchBar() {
  const data = useGlobalData();
  const { script, attributes } = data.freshfind.default;
  const history = useHistory();
  const filter = versionFilter(Object.values(data['docusaurus-plugin-content-docs'] ?? {}), useLocation().pathname);
  useEffect(() => {
    loadWidget(script);
    return routeHits(script, (path) => history.push(path));
  }, [script, history]);
  // React 18 passes `class` on to a custom element, but not `className`.
  const own = { class: 'freshfind-in-header freshfind-docusaurus', mode: 'dialog', filter };
  return createElement('freshfind-search', { ...own, ...attributes });
}
