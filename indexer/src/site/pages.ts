import type { DocumentHandle } from '@freshfind/core';
import type { SourceKind } from '../sources/shared/reader.ts';

export interface SitePage extends DocumentHandle {
  /** The source file, as shown to the user. */
  file: string;
  /** Of the whole document. */
  digest: string;
}

export interface Warning {
  /** The consequence and the remedy. */
  message: string;
  count: number;
  /** The first few files, each with its detail. */
  examples: string[];
}

/** Everything that one run read. */
export interface Site {
  /** Sorted by URL, each URL once. */
  pages: SitePage[];
  sources: { path: string; kind: SourceKind; documents: number }[];
  skipped: { reason: string; count: number }[];
  warnings: Warning[];
  /** Releases what `load` reads from. */
  close(): Promise<void>;
}
