import { defineConfig } from 'vitest/config';
import { repoRoot } from '../support/site.ts';

export default defineConfig({
  root: repoRoot,
  test: {
    include: ['e2e/firefox-webkit/*.spec.ts'],
    globalSetup: 'e2e/support/run.ts',
    // Generous, because a busy machine must not fail a test; a passing test never waits this long.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
