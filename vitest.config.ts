import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps,tools}/*/test/**/*.test.ts'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node loads the built packages itself, as it does for users, so there is one copy of each.
    server: { deps: { external: [/\/(packages|apps)\/[^/]+\/(dist|test\/fixtures)\//] } },
  },
});
