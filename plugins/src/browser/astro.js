import { loadWidget, routeHits } from './box.js';

/** @typedef {import('@freshfind/indexer/for-plugins').BoxOptions & { corner: string }} Box */

/**
 * Astro lets no integration change a page's HTML, so what `addBox` does for other generators is done here.
 * @param {Box} box
 * @returns {void}
 */
function place({ attributes, selector, corner }) {
  if (!document.querySelector('freshfind-search')) {
    const holder = selector && document.querySelector(selector);
    const added = document.createElement('freshfind-search');
    added.setAttribute('mode', attributes.mode ?? 'dialog');
    if (!holder) added.style.cssText = corner;
    (holder || document.body).append(added);
  }
  for (const bare of document.querySelectorAll('freshfind-search:not([index], [endpoint])')) {
    for (const [name, value] of Object.entries(attributes))
      if (!bare.hasAttribute(name)) bare.setAttribute(name, value);
  }
}

/**
 * Astro's router takes the click on any link, so it need not be imported into a site that has none.
 * @param {string} href
 * @returns {void}
 */
function clickLink(href) {
  const link = document.body.appendChild(Object.assign(document.createElement('a'), { href }));
  link.click();
  link.remove();
}

/**
 * @param {Box} box
 * @returns {void}
 */
export function showBox(box) {
  place(box);
  document.addEventListener('astro:after-swap', () => place(box));
  loadWidget(box.script);
  if (document.querySelector('meta[name="astro-view-transitions-enabled"]')) routeHits(box.script, clickLink);
}
