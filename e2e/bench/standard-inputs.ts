import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { corpus } from '../support/corpora.ts';
import { writeChangelogs } from './changelogs.ts';

/** Each gives its folder, or says why it is skipped. */
export const STANDARD_INPUTS = {
  'postgresql-doc-15': () => debianDocs('postgresql-doc-15', '/usr/share/doc/postgresql-doc-15/html'),
  'python-django-doc': () => debianDocs('python-django-doc', '/usr/share/doc/python-django-doc/html'),
  'openjdk-17-doc': () => debianDocs('openjdk-17-doc', '/usr/share/doc/openjdk-17-jre-headless/api'),
  'zola-rust-blog': () => corpus('zola-rust-blog'),
  'generated changelogs': writeChangelogs,
  'rust-blog suite': () => {
    const suites = corpus('suites');
    return suites && join(suites, 'rust-blog');
  },
} satisfies Record<string, () => string | undefined>;

export type StandardInput = keyof typeof STANDARD_INPUTS;

function debianDocs(name: string, folder: string): string | undefined {
  if (existsSync(folder)) return realpathSync(folder);
  console.error(`Skipping what needs ${name}. Install it with: sudo apt-get install ${name}`);
  return undefined;
}
