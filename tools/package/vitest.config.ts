import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['tools/package/*.test.ts'], testTimeout: 120_000, hookTimeout: 400_000 },
});
