import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    // Generous, because many tests start processes; no test measures time.
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
});
