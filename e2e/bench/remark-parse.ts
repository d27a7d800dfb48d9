// The peer for Markdown: reads and parses each file of a folder on one thread, with no plugin, and keeps nothing.
import { readFileSync } from 'node:fs';
import { remark } from 'remark';
import { pageFiles } from './page-files.ts';

const processor = remark().freeze();
for (const file of pageFiles(process.argv[2] ?? '.', 'markdown')) processor.parse(readFileSync(file, 'utf8'));
