/** Which Latin code page a text is in, where nothing says so. Windows-1252 is by far the commonest, and wins any tie. */
import { createRequire } from 'node:module';

export interface CodePage {
  encoding: string;
  /** Where the guess is worth a warning: a word that depends on it. */
  doubtfulWord?: string;
}

export const WESTERN = 'windows-1252';

/** The letters that each language adds to ASCII. chardet knows neither Mac Roman nor enough of a short text. */
const WESTERN_ALPHABETS = [
  ...['àâæçéèêëîïôœùûüÿ', 'äöüßé', 'áéíñóúüªº', 'àáâãçéêíóôõúªº', 'àèéìòóù', 'àçèéíïòóúü', 'áèéëíïóöü'],
  ...['åæøéóòô', 'åäöé', 'äöõüšž', 'áæðéíóöúýþ', 'áæðíóøúý', 'çë'],
];
const CENTRAL_ALPHABETS = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'];
const ALPHABETS = new Map([
  [WESTERN, WESTERN_ALPHABETS],
  ['windows-1250', CENTRAL_ALPHABETS],
  ['iso-8859-2', CENTRAL_ALPHABETS],
  ['windows-1254', ['âçğıİîöşûü']],
  ['windows-1257', ['ąčęėįšųūž', 'āčēģīķļņšūž']],
  ['macintosh', WESTERN_ALPHABETS],
]);
/** chardet names an ISO code page unless it sees a byte that only Windows has. */
const WINDOWS_TWINS = new Map([
  ['iso-8859-1', WESTERN],
  ['iso-8859-2', 'windows-1250'],
  ['iso-8859-9', 'windows-1254'],
]);

/** What no language writes, and the wrong code page does. */
const MISSPELT = new RegExp(
  [
    /[\x80-\x9f]/,
    // A sign within a word, or one before it that belongs to numbers
    /(?<=\p{L})[^\p{L}\p{ASCII}\s\xad’‘´–—…·•×°®™“”„«»](?=\p{L})/u,
    /[£¥¹³¼¾¯±ˆ˜¸¨‡‰∂∏∑√∫≈∆◊˘˙˚˝˛ˇ](?=\p{Ll}{2})|(?<=\p{Ll}{2})[¿¡¥¯±ˆ˜¸¨∂∏∑√∫≈∆◊˘˙˚˝˛ˇ]/u,
    // A capital after small letters
    /(?<=\p{Ll})(?!\p{ASCII})\p{Lu}/u,
    // Western letters in the places of the consonants and the dotless i that have their bytes, such as č, ş and ı
    /þ(?![aeiouyáéíóúýæöjrv])|(?<=[aeiouAEIOUý])þ|(?<=\p{L}{3})ý(?!\p{L})|(?<!\p{L})ð|è[aeiou]|[ªº]\p{Ll}{2}/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);
const SAMPLE = { passages: 300, context: 60 };
/** Fewer misspellings than this may be the author's, and fewer letters than this prove no language. */
const LEAST = { misspellings: 2, letters: 8 };

const require = createRequire(import.meta.url);

interface Reading {
  encoding: string;
  text: string;
  misspellings: number;
  /** The misspellings, and the letters that the language which fits best lacks. */
  faults: number;
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  if (encoding === 'utf-8') return decoder.decode(bytes);
  // Unless it streams, the decoder of some Node releases reads Windows-1252 as Latin-1, losing € and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function guessCodePage(bytes: Uint8Array): CodePage {
  const sample = sampleOf(bytes);
  const readings = [...ALPHABETS].map(([encoding, alphabets]) => readAs(encoding, alphabets, sample));
  const [western] = readings as [Reading];
  const rivals = readings
    .filter(({ text, faults }) => text !== western.text && faults <= western.faults)
    .sort((a, b) => a.faults - b.faults);
  const [best] = rivals;
  if (!best) return { encoding: WESTERN };

  const letters = accentedLetters(best.text).length;
  const named = likeliestByLanguage(sample);
  const isNamed = ({ encoding }: Reading): boolean => (WINDOWS_TWINS.get(encoding) ?? encoding) === named;
  const rival = rivals.find((it) => it.faults === best.faults && isNamed(it)) ?? best;
  const isSpeltBetter = western.misspellings - rival.misspellings >= Math.max(LEAST.misspellings, letters / 20);
  const isBetter = rival.faults < western.faults;
  const isProven = isSpeltBetter || (isBetter && isNamed(rival) && letters >= LEAST.letters);
  if (isProven) return { encoding: rival.encoding, doubtfulWord: firstDifference(rival, western) };
  const isDoubtful =
    rival.misspellings < western.misspellings ||
    (isBetter ? named !== WESTERN : isNamed(rival) && letters >= LEAST.letters);
  return { encoding: WESTERN, doubtfulWord: isDoubtful ? firstDifference(western, rival) : undefined };
}

/** The passages around the bytes in question, without which markup and English would drown them. */
function sampleOf(bytes: Uint8Array): Buffer {
  const passages: Uint8Array[] = [];
  for (let at = 0, end = 0; at < bytes.length && passages.length < SAMPLE.passages; at++) {
    if ((bytes[at] as number) < 0x80 || at < end) continue;
    const start = Math.max(end, at - SAMPLE.context);
    end = at + SAMPLE.context;
    passages.push(bytes.subarray(start, end));
  }
  return Buffer.concat(passages);
}

function readAs(encoding: string, alphabets: string[], sample: Uint8Array): Reading {
  const text = decodeAs(encoding, sample);
  const letters = accentedLetters(text);
  const lackedBy = (alphabet: string): number =>
    letters.filter((letter) => !alphabet.includes(letter) && !alphabet.includes(letter.toLowerCase())).length;
  const misspellings = text.match(MISSPELT)?.length ?? 0;
  return { encoding, text, misspellings, faults: misspellings + Math.min(...alphabets.map(lackedBy)) };
}

function accentedLetters(text: string): string[] {
  return text.match(/(?!\p{ASCII})\p{L}/gu) ?? [];
}

/** By the runs of three letters that are common in each language. Few runs need chardet, so it is loaded here. */
function likeliestByLanguage(sample: Uint8Array): string | undefined {
  const { analyse } = require('chardet') as typeof import('chardet');
  return analyse(sample)
    .map(({ name }) => WINDOWS_TWINS.get(name.toLowerCase()) ?? name.toLowerCase())
    .find((encoding) => ALPHABETS.has(encoding));
}

function firstDifference({ text }: Reading, other: Reading): string {
  const at = [...text].findIndex((character, index) => character !== other.text[index]);
  const before = /[\p{L}\P{ASCII}]{0,20}$/u.exec(text.slice(0, at))?.[0];
  return `${before}${/^[\p{L}\P{ASCII}]{1,20}/u.exec(text.slice(at))?.[0]}`;
}
