import { defineConfig } from 'vitest/config';

// These need redis-server on PATH, so `pnpm test` leaves them out.
export default defineConfig({
  test: { include: ['apps/cli/test/queue/*.redis.ts'], testTimeout: 180_000, hookTimeout: 30_000 },
});
