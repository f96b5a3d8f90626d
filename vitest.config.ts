import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{interp,conformance,tools}/**/*.test.ts'],
    // A guard against hangs only: no test asserts a speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
