import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ['{shared,server,web}/**/*.test.ts'],
    setupFiles: ['shared/testing/seed.ts'],
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
});
