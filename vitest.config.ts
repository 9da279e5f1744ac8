import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const files = ['shared', 'server', 'web/src'].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
);

/** The page's modules hold state, and a module that is already loaded cannot be mocked. */
const needsOwnProcess = (file: string): boolean =>
  file.startsWith('web/') || /\bvi\.(mock|doMock|unmock|resetModules|useFakeTimers)\(/.test(readFileSync(file, 'utf8'));

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    setupFiles: ['shared/testing/seed.ts', 'server/testing/shortcuts.ts'],
    testTimeout: 120_000,
    hookTimeout: 60_000,
    unstubEnvs: true,
    // Loading the server takes longer than most of its tests, so files share a process unless they cannot.
    projects: [
      {
        extends: true,
        test: { name: 'together', include: files.filter((file) => !needsOwnProcess(file)), isolate: false },
      },
      { extends: true, test: { name: 'alone', include: files.filter(needsOwnProcess) } },
    ],
  },
});
