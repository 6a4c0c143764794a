import { defineConfig } from 'vitest/config';

// These need Chromium and the built site, so `pnpm test` leaves them out.
export default defineConfig({
  test: {
    include: ['apps/docs/test/browser/*.browser.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
