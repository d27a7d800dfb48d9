// The peer for Markdown: reads and renders each file of a folder on one thread, with no plugin, and keeps nothing.
import { readFileSync } from 'node:fs';
import createParser from 'markdown-it';
import { pageFiles } from './page-files.ts';

const parser = createParser({ html: true });
for (const file of pageFiles(process.argv[2] ?? '.', 'markdown')) parser.render(readFileSync(file, 'utf8'));
