import { expect, test } from 'vitest';
import { createSearchHandler } from '../index.ts';
import { engineOf, garden } from '../testing/engine.ts';

const ATTACK = '"><img src=x onerror=alert(1)>';

async function page(parameters, options = {}) {
  const request = new Request(`https://proxy.test/search?${new URLSearchParams(parameters)}`, {
    headers: { accept: 'text/html,application/xhtml+xml,*/*;q=0.8' },
  });
  return (await createSearchHandler({ engine: garden, ...options })(request)).text();
}

test('text from pages and from the visitor stays text', async () => {
  const sections = [{ heading: ATTACK, anchor: ATTACK, start: 0 }];
  const engine = await engineOf([
    { url: `/${ATTACK}`, title: ATTACK, body: `${ATTACK} fox`, tags: [ATTACK], type: ATTACK, sections },
  ]);
  const found = await page({ q: 'fox', tag: ATTACK, type: ATTACK, locale: ATTACK }, { engine });
  expect(found).toContain('&lt;img src=x onerror=alert(1)&gt; <mark>fox</mark>');
  expect(found + (await page({ q: ATTACK })) + (await page({ q: ATTACK, size: '0' }))).not.toContain('<img');
});

test('a script URL gets no link', async () => {
  const engine = await engineOf([{ url: ' Java\tScript:alert(1)', title: 'Fox' }]);
  expect(await page({ q: 'fox' }, { engine })).toContain('<h2><mark>Fox</mark></h2>');
});

test('links lead to the site when it is on another origin', async () => {
  expect(await page({ q: 'beans' }, { siteUrl: 'https://site.test' })).toContain('href="https://site.test/beans/"');
});

test('the last page has no next, and a page past it leads back', async () => {
  expect(await page({ q: 'sow', size: '1', page: '3' })).not.toContain('rel="next"');
  expect(await page({ q: 'sow', size: '1', page: '9' })).toContain('rel="prev" href="?q=sow&amp;page=3&amp;size=1"');
});

test('a filter that leaves no hit can be turned off', async () => {
  expect(await page({ q: 'beans', tag: 'winter' })).toContain('<a href="?q=beans" aria-current="true"><bdi>winter');
});

test('says when the spelling was corrected', async () => {
  expect(await page({ q: 'beanz' })).toMatch(/1 result.*Showing results for “.beans.”/s);
});
