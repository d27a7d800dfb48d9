import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { repoRoot } from '../support/site.ts';

test('widget.js, with its styles, is at most 16 kB gzipped', () => {
  const script = readFileSync(join(repoRoot, 'dist/widget/widget.js'), 'utf8');
  expect(gzipSync(script).length).toBeLessThanOrEqual(16_000);
  // A chunk that is always loaded with it would escape the count.
  expect(script).not.toMatch(/\b(from|import)\s*["'`]\.\//);
});
