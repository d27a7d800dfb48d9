import { expect, test } from 'vitest';
import { daysAgo, marked, onBothEngines } from './engines.ts';

const aged = (...ages: number[]) => ages.map((days) => ({ url: `/${days}`, body: 'heron', created: daysAgo(days) }));
const ratios = ({ hits }) => hits.map(({ score }) => Number((score / hits[0].score).toFixed(5)));

onBothEngines('the classic profile', (index) => {
  const classic = (pages, recency = {}) => index(pages, { profile: 'classic', recency });

  test('equal pages aged 0, 365, 1,825 and 3,285 days score 1 : 1 : 0.5 : 0', async () => {
    const site = await classic(aged(0, 365, 1825, 3285));
    expect(await site.urls('heron')).toEqual(['/0', '/365', '/1825', '/3285']);
    expect(ratios(await site.ask('heron'))).toEqual([1, 1, 0.5, 0]);
  });

  test("the decay's field, offset, scale and value are the owner's", async () => {
    const pages = [10, 30].map((days) => ({
      url: `/${days}`,
      body: 'heron',
      created: daysAgo(9000),
      updated: daysAgo(days),
    }));
    const site = await classic(pages, { field: 'updated', offset: 10, scale: 20, decay: 0.2 });
    expect(ratios(await site.ask('heron'))).toEqual([1, 0.2]);
  });

  test('any word matches, unstemmed, in the title, the body or a tag', async () => {
    const site = await classic([
      { url: '/title', title: 'Heron' },
      { url: '/body', body: 'otter' },
      { url: '/tag', tags: ['Vole'] },
      { url: '/plural', body: 'herons' },
    ]);
    expect((await site.urls('heron otter vole')).sort()).toEqual(['/body', '/tag', '/title']);
    expect(await site.urls('heron otter vole', { tag: ['vole'] })).toEqual(['/tag']);
  });

  test('matches are marked, and markup stays text', async () => {
    const site = await classic([
      { url: '/a', title: 'A <b> heron', body: 'The heron <img src=x onerror=alert(1)> waits' },
    ]);
    const [{ highlight }] = (await site.ask('heron')).hits;
    expect(marked(highlight.title)).toBe('A <b> [heron]');
    expect(marked(highlight.excerpt)).toBe('The [heron] <img src=x onerror=alert(1)> waits');
  });

  test('the syntax of query_string is plain text', async () => {
    const site = await classic(aged(0));
    for (const query of [
      'heron AND',
      'NOT heron',
      '-heron',
      'url:heron',
      '(heron',
      'heron\\',
      '/heron',
      '>heron',
      'heron~ ||',
      '"heron',
    ]) {
      expect(await site.urls(`${query} heron`), query).toEqual(['/0']);
    }
    expect(await site.urls('her*')).toEqual([]);
  });

  test('a page of 1.1 million characters gets a bounded excerpt', async () => {
    const site = await classic([
      { url: '/huge', body: `${'Reeds sway along the bank. '.repeat(41_000)}One bittern booms.` },
    ]);
    const excerpt = marked((await site.ask('bittern')).hits[0].highlight.excerpt);
    expect(excerpt).toContain('[bittern]');
    expect(excerpt.length).toBeLessThanOrEqual(402);
  });

  test('a page whose score has decayed to nothing still explains its text score', async () => {
    const [hit] = await (await classic(aged(3285))).explain('heron');
    expect(hit).toMatchObject({ score: 0, explanation: { age: 0 } });
    expect(hit.explanation.text).toBeGreaterThan(0);
  });
});
