import { defineConfig } from '@playwright/test';
import { launchOptions } from './support/chromium.ts';

export default defineConfig({
  testDir: 'browser',
  testMatch: '*.spec.ts',
  globalSetup: './support/run.ts',
  outputDir: '../test-results/browser',
  forbidOnly: process.env.CI === 'true',
  reporter: 'list',
  workers: 2,
  // Generous, because a busy machine must not fail a test; a passing test never waits this long.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: { browserName: 'chromium', launchOptions: launchOptions(), screenshot: 'only-on-failure' },
});
