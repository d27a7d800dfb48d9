import type { Files } from '../../support/site.ts';

interface Document {
  url: string;
  title: string;
  body: string;
  created?: string;
  tags?: string[];
  type?: string;
  lang?: string;
  sections?: { heading: string; anchor: string; start: number }[];
}

export const MARKUP = '<img src=x onerror="window.ran=true">';

const filler = Array.from({ length: 80 }, (_, line) => `Step ${line} of the walk is flat and easy.`);
const beforeTides = ['A day on the coast.', ...filler].join('\n');
const tides = ['Tides', ...filler.slice(0, 40), 'Look for the well-hidden anemone, then turn back.'];

/** 24 pages that match "garden": three pages of results, over three years, two types and three tags. */
const diary = Array.from({ length: 24 }, (_, index) => ({
  url: `/diary/${index + 1}/`,
  title: `Garden diary ${index + 1}`,
  body: 'What grew in the garden this month, and what the slugs left of it.',
  created: new Date(Date.UTC(2022 + (index % 3), Math.floor(index / 3), 10)).toISOString(),
  tags: index < 6 ? ['Roses', 'Pruning'] : ['Vegetables'],
  type: index % 2 ? 'note' : 'post',
}));

export const documents: Document[] = [
  ...diary,
  {
    url: '/lighthouse/',
    title: 'The lighthouse keeper',
    body: 'Every night the lighthouse turns its lamp towards the sea.',
    created: '2024-03-01',
    tags: ['Coast', 'History'],
  },
  {
    url: '/walk/',
    title: 'A long walk',
    body: [beforeTides, ...tides].join('\n'),
    sections: [{ heading: 'Tides', anchor: 'tides', start: beforeTides.length + 1 }],
  },
  { url: '/markup/', title: `Markup ${MARKUP}`, body: `Markup such as ${MARKUP} is text.`, tags: [MARKUP] },
  { url: '/de/leuchtturm/', title: 'Der Leuchtturm', body: 'Auf Englisch heißt er lighthouse.', lang: 'de' },
  { url: '/he/migdalor/', title: 'המגדלור', body: 'באנגלית הוא נקרא lighthouse והוא מאיר בלילה.', lang: 'he' },
  { url: '/ja/todai/', title: '灯台の話', body: '岬の先にある灯台は毎晩海を照らします。', lang: 'ja' },
];

/** A page for each document, with a block for each of its lines. */
export function pagesOf(pages: Document[]): Files {
  const text = (raw: string): string => raw.replaceAll('<', '&lt;');
  return Object.fromEntries(
    pages.map(({ url, title, body, lang = 'en', sections = [] }) => {
      const blocks = body.split('\n').map((line) => {
        const section = sections.find(({ heading }) => heading === line);
        return section ? `<h2 id="${section.anchor}">${line}</h2>` : `<p>${text(line)}</p>`;
      });
      const html = `<!doctype html><html lang="${lang}"><title>${text(title)}</title><h1>${text(title)}</h1>`;
      return [`${url}index.html`, html + blocks.join('')];
    }),
  );
}
