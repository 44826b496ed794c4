import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // A guard against hangs, not a speed test.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
