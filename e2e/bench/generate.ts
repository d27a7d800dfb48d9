import { createSite, jsonLines, writeFiles } from '../support/site.ts';
import { type Random, seededRandom } from './random.ts';

const VOCABULARY = 300_000;
const TAGS = 200;
const MEDIAN_WORDS = 500;
const WORDS_PER_SECTION = 200;
const WORDS_PER_SENTENCE = 15;
const PAGES_PER_FILE = 1000;
const DATES = { first: Date.UTC(2016, 0), last: Date.UTC(2026, 11) };
const SYLLABLES = [...'bdfgklmnprstv'].flatMap((consonant) => [...'aeiou'].map((vowel) => consonant + vowel));

/** Writes a folder of JSON Lines. A larger site starts with the pages of a smaller one. */
export function generateSite(pages: number): string {
  const folder = createSite();
  const random = seededRandom();
  for (let first = 0; first < pages; first += PAGES_PER_FILE) {
    const length = Math.min(PAGES_PER_FILE, pages - first);
    const batch = Array.from({ length }, (_, at) => generatePage(first + at, random));
    writeFiles(folder, { [`pages-${first}.jsonl`]: jsonLines(batch) });
  }
  return folder;
}

function generatePage(number: number, random: Random): object {
  const words = (count: number): string => Array.from({ length: count }, () => word(VOCABULARY, random)).join(' ');
  const sections = [];
  let body = '';
  for (let written = 0, length = pageLength(random); written < length; written += WORDS_PER_SECTION) {
    const heading = words(3);
    sections.push({ heading, anchor: `section-${sections.length}`, start: body.length });
    const sentences = Math.ceil(Math.min(WORDS_PER_SECTION, length - written) / WORDS_PER_SENTENCE);
    body += `${heading}\n${Array.from({ length: sentences }, () => words(WORDS_PER_SENTENCE)).join('. ')}.\n`;
  }
  const created = new Date(DATES.first + random() * (DATES.last - DATES.first));
  const tags = [word(TAGS, random), word(TAGS, random)];
  return { url: `/pages/${number}/`, title: words(6), body, created, tags, sections };
}

/** Zipf's law: the chance of a word falls as one over its rank. Common words are short, as in real text. */
function word(vocabulary: number, random: Random): string {
  let spelling = '';
  for (let rank = Math.floor(vocabulary ** random()); rank > 0; rank = Math.floor(rank / SYLLABLES.length)) {
    spelling += SYLLABLES[rank % SYLLABLES.length];
  }
  return spelling;
}

/** Log-normal, as real pages are: most are short, and a few are ten times the median. */
function pageLength(random: Random): number {
  const normal = Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  return Math.ceil(MEDIAN_WORDS * Math.exp(0.7 * normal));
}
