import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    // vitest would leave one core idle, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
    // Generous, because many tests start processes; no test measures time.
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
});
