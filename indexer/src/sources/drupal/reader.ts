import type { ReadContext, Reader, SourceFile } from '../shared/reader.ts';
import { type ExportFile, TERM } from './entity.ts';
import type { ReaderOptions } from './options.ts';
import { addPages } from './pages.ts';
import type { ParserOptions } from './parse.ts';
import { dataFiles, recognises } from './recognise.ts';
import { settleDates } from './settle-dates.ts';
import { isSettingsFile, type SiteSettings } from './site-settings.ts';
import { EntityStore } from './store.ts';
import { umamiPlace } from './umami-layout.ts';

type Context = ReadContext<ParserOptions, ExportFile>;
type ParsedFile = ExportFile & { file: SourceFile };

const UNSAVED_PAGE =
  'A JSON:API list goes on in a page that is not in the export, so content may be missing. Follow links.next, and save every page.';

export const reader: Reader<ReaderOptions, ParserOptions, ExportFile> = {
  recognises,

  async read(source, options, context) {
    const files = await parseAll(source.files, options, context);
    report(files, context);
    settleDates(files, options.dateOrder, (file, message, detail) => context.warn(file, message, detail));

    const store = new EntityStore();
    const settings: SiteSettings = {};
    for (const { file, entities, settings: found } of files) {
      for (const entity of entities) store.add(entity, file);
      Object.assign(settings, found);
    }
    await addPages(store, settings, options, context);
  },
};

async function parseAll(files: SourceFile[], options: ReaderOptions, context: Context): Promise<ParsedFile[]> {
  const { fields, includeFields, excludeFields, dateFields, columns, meta, filters } = options;
  const mapped = [...new Set([...Object.values(meta ?? {}), ...Object.values(filters ?? {})])];
  const kept = { fields, includeFields, excludeFields, dateFields, columns, mapped };
  const parsedFiles: ParsedFile[] = [];
  async function parse(batch: SourceFile[], role?: ParserOptions['role']): Promise<void> {
    for await (const { file, parsed } of context.parse(batch, { ...kept, role })) {
      parsedFiles.push({ ...parsed, file });
    }
  }

  // Excel saves "Unicode Text" as .txt. Among other files, such a one is a note.
  const isLoneText = files.length === 1 && files.every(({ path }) => /\.txt$/i.test(path));
  const data = isLoneText ? files : dataFiles(files);
  await parse(data.filter(isSettingsFile), 'settings');
  await parse(data.filter((file) => !isSettingsFile(file) && !umamiPlace(file)));
  const placed = data.flatMap((file) => [umamiPlace(file) ?? []].flat().map((place) => ({ file, place })));
  const vocabularies = [...new Set(placed.flatMap(({ place }) => (place.folder === TERM ? [place.name] : [])))];
  for (const { file, place } of placed) await parse([file], { place, vocabularies });
  return parsedFiles;
}

function report(files: ParsedFile[], context: Context): void {
  const savedPages = new Set(files.flatMap(({ listPages }) => listPages.map(({ self }) => self)));
  for (const { file, warnings, skipped, listPages } of files) {
    for (const { message, detail } of warnings) context.warn(file, message, detail);
    for (const reason of skipped) context.skip(file, reason);
    for (const { next } of listPages) if (next && !savedPages.has(next)) context.warn(file, UNSAVED_PAGE, next);
  }
}
