import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

const page: UserConfig = {
  root: 'web',
  plugins: [react()],
  worker: { format: 'es' },
  // Nothing is inlined as a data: URL, which the Content-Security-Policy would refuse.
  build: { outDir: '../dist/web', emptyOutDir: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 1000 },
};

const server: UserConfig = {
  // Finding the libraries' files was half of each start. Only those with native code or data files are dependencies.
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: {
    outDir: 'dist/server',
    license: { fileName: 'LICENSES.md' },
    target: 'node20',
    rolldownOptions: {
      input: {
        cli: 'server/cli/main.ts',
        'envelope-worker': 'server/delivery/ipaws/envelope-worker.ts',
        'import-worker': 'server/cap/import-worker.ts',
        'key-worker': 'server/cap/key-worker.ts',
        'keystore-worker': 'server/delivery/ipaws/keystore-worker.ts',
        'speech-worker': 'server/speech/speech-worker.ts',
        'survey-worker': 'server/readiness/survey-worker.ts',
        'take-worker': 'server/speech/take-worker.ts',
      },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

export default defineConfig(({ isSsrBuild }) => ({
  logLevel: 'warn',
  resolve: { tsconfigPaths: true },
  ...(isSsrBuild ? server : page),
}));
