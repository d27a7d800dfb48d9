import type { DataFiles } from './files.ts';
import type { Catalog } from './format.ts';
import type { Layout } from './format-1.ts';
import type { PageTable } from './page-table.ts';

/** One publish of a folder, opened. */
export interface FolderIndex extends Layout {
  catalog: Catalog;
  table: PageTable;
  files: DataFiles;
}
