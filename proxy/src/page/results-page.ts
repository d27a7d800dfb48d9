import type { Hit, SearchRequest, SearchResponse, Segment } from '@freshfind/core';
import { html } from 'hono/html';
import { toParameters } from '../parameters.ts';
import type { Reply } from '../reply.ts';
import { pageLink } from './links.ts';
import { facetLinks, type Markup, pager, sortLinks } from './navigation.ts';
import { STYLESHEET_URL } from './stylesheet.ts';

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy':
    "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'",
};

/** What a plain form gets when the visitor has no JavaScript. */
export function resultsPage(query: SearchRequest, response: SearchResponse, siteUrl: string | undefined): Reply {
  const { total, hits, corrected, relaxed, facets } = response;
  const filtered = query.tag || query.type || query.from || query.to;
  if (total === 0 && !query.q.trim() && !filtered) {
    return layout(query, siteUrl, html`<p class="notice">Type a few words to search this site.</p>`);
  }
  const content = html`
    <div class="summary"><p>${summary(total, corrected ?? query.q)}</p>${total > 1 && sortLinks(query)}</div>
    ${corrected && html`<p class="notice">Nothing matched ${quoted(query.q)}, so the spelling was corrected.</p>`}
    ${relaxed && html`<p class="notice">Some of these pages have only some of your words.</p>`}
    <div class="columns">
      <div>
        ${total === 0 && html`<p class="notice">Try other words${filtered && ', or turn off a filter'}.</p>`}
        ${hits.length > 0 && html`<ol class="hits">${hits.map((hit) => hitItem(hit, siteUrl))}</ol>`}
        ${total > 0 && pager(query, total)}
      </div>
      ${facetLinks(query, facets)}
    </div>`;
  return layout(query, siteUrl, content);
}

export function errorPage(q: string, message: string, siteUrl: string | undefined): Reply {
  return layout({ q }, siteUrl, html`<p class="notice" role="alert">${message}</p>`);
}

function layout(query: SearchRequest, siteUrl: string | undefined, content: Markup): Reply {
  // New words start without the filters that were picked from the last results.
  const { q, type, lang, locale, size } = query;
  const kept = toParameters({ q, type, lang, locale, size }).filter(([name]) => name !== 'q');
  const page = html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="robots" content="noindex, nofollow">
  <title>${q && `${q} – `}Search</title>
  <link rel="stylesheet" href="${STYLESHEET_URL}">
</head>
<body>
  <header><h1>Search</h1><a href="${siteUrl ?? '/'}">Back to the site</a></header>
  <main>
    <form role="search">
      <input type="search" name="q" value="${q}" aria-label="Search this site" dir="auto">
      ${kept.map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}">`)}
      <button>Search</button>
    </form>
    ${content}
  </main>
</body>
</html>`;
  return { status: 200, headers: HEADERS, body: String(page) };
}

function summary(total: number, q: string): Markup {
  const count = total === 1 ? '1 result' : `${total === 0 ? 'No' : total.toLocaleString('en')} results`;
  return html`${count}${q.trim() && html` for ${quoted(q)}`}`;
}

function quoted(text: string): Markup {
  return html`“<strong><bdi>${text}</bdi></strong>”`;
}

function hitItem({ url, lang, created, tags, highlight, section }: Hit, siteUrl: string | undefined): Markup {
  const link = (target: string, label: Markup | string): Markup => {
    const href = pageLink(target, siteUrl);
    return href === undefined ? html`${label}` : html`<a href="${href}">${label}</a>`;
  };
  return html`<li lang="${lang}" dir="auto">
    <h2>${link(url, marked(highlight.title))}</h2>
    <p>${marked(highlight.excerpt)}</p>
    <p class="meta">
      ${created && html`<time lang="en" dir="ltr" datetime="${created}">${calendarDate(created)}</time>`}
      ${tags.map((tag) => html`<span class="tag">${tag}</span>`)}
      ${section && link(section.url, `§ ${section.heading}`)}
    </p>
  </li>`;
}

function marked(segments: Segment[]): Markup {
  return html`${segments.map(({ text, match }) => (match ? html`<mark>${text}</mark>` : text))}`;
}

function calendarDate(iso: string): string {
  return new Date(iso).toLocaleDateString('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });
}
