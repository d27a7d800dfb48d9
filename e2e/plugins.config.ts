import { defineConfig } from '@playwright/test';
import browserTests from './playwright.config.ts';

export default defineConfig(browserTests, {
  testDir: 'plugins',
  testIgnore: '**/sites/**',
  outputDir: '../test-results/plugins',
  // A generator's build takes every core, and its site is one folder.
  workers: 1,
  timeout: 300_000,
});
