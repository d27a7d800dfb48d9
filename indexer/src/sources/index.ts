export { type SourceOptions, sourceOptionEntries } from './options.ts';
export { readSite } from './read-site.ts';
export type { Transform } from './transform.ts';
