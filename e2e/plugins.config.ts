import { defineConfig } from '@playwright/test';
import browserTests from './playwright.config.ts';

export default defineConfig(browserTests, {
  testDir: 'plugins',
  testIgnore: '**/sites/**',
  outputDir: '../test-results/plugins',
  // A generator's build takes every core, and its site is one folder.
  workers: 1,
  timeout: 300_000,
  // A dev server compiles a page when it is first asked for.
  expect: { timeout: 60_000 },
});
