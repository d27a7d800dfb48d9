import { readOpening } from '../shared/file-openings.ts';
import type { Source, SourceFile } from '../shared/reader.ts';
import { isSettingsFile } from './site-settings.ts';
import { umamiPlace } from './umami-layout.ts';

const DATA_FILE = /\.(json|ya?ml|csv|tsv)$/i;
const PAGE_FILE = /\.(md|markdown|mdx|html?)$/i;
const ABOUT_THE_FOLDER = /(^|\/)(readme|licen[cs]e|changelog|contributing)\.\w+$/i;
/** Where a Drupal project keeps other people's code, which comes with demo content and test data of its own. */
const CODE_FOLDER = /^(vendor|(web|docroot)\/(core|libraries|sites|themes|(modules|profiles)\/contrib))\//;
/** Where a generator's site or a code base keeps data that may come from Drupal without being the site. */
const SIDE_FOLDER = /(^|\/)(_?data|tests?|__\w+__|fixtures|static|assets)\//;

const SIGNS = [
  // Field lists in JSON and in YAML
  /"(uuid|nid)"\s*:\s*\[\s*\{\s*"value"/i,
  /^uuid:\s+-\s+value:/im,
  // JSON:API and HAL
  /"type"\s*:\s*"(node|taxonomy_term|paragraph)--|"jsonapi"\s*:\s*\{|"drupal_internal__|\/rest\\?\/type\\?\//i,
  // Default Content and Single Content Sync
  /^_meta:|^base_fields:/im,
  // Rows in JSON and in CSV
  /"(nid|view_node)"\s*:|^(.*[,;\t])?"?nid"?[,;\t]/i,
];
const SAMPLES = 40;

export function dataFiles(files: SourceFile[]): SourceFile[] {
  const hasCode = files.some(({ path }) => path === 'composer.json');
  const own = files.filter(({ path }) => !(hasCode && CODE_FOLDER.test(path)));
  const hasUmamiRows = own.some((file) => DATA_FILE.test(file.path) && umamiPlace(file));
  return own.filter((file) => DATA_FILE.test(file.path) || (hasUmamiRows && umamiPlace(file)));
}

export async function recognises({ files }: Source): Promise<boolean> {
  const data = dataFiles(files);
  const hasPages = files.some(({ path }) => PAGE_FILE.test(path) && !ABOUT_THE_FOLDER.test(path));
  const candidates = data.filter((file) => !isSettingsFile(file) && !(hasPages && SIDE_FOLDER.test(file.path)));
  const openings = sampleOf(candidates).map(readOpening);
  if (data.some(umamiPlace) || openings.some((opening) => SIGNS.some((sign) => sign.test(opening)))) return true;
  // Rows bear no sure sign, so they count only where there is nothing else to index.
  return (
    !hasPages &&
    (data.some(({ path }) => /\.[ct]sv$/i.test(path)) || openings.some((it) => /^\s*\[|"title"\s*:/i.test(it)))
  );
}

/** Files spread over the whole source. Those named by a uuid come first: in a project, configuration outnumbers them. */
function sampleOf(files: SourceFile[]): SourceFile[] {
  const step = Math.ceil(files.length / SAMPLES);
  const likely = files.filter(({ path }) => /[\da-f]{8}(-[\da-f]{4}){3}-/.test(path)).slice(0, 3);
  return [...likely, ...files.filter((_, index) => index % step === 0)];
}
