import react from '@vitejs/plugin-react';
import { defineConfig, type HtmlTagDescriptor, type Plugin, type UserConfig } from 'vite';

/** The map's code is split off, but the first page needs it. It would otherwise wait for the main script to run. */
const preloadMap: Plugin = {
  name: 'preload-map',
  transformIndexHtml(_html, { bundle = {} }) {
    const map = Object.values(bundle).find(({ fileName }) => /leaflet-surface.*\.js$/.test(fileName));
    if (map?.type !== 'chunk') return [];
    const link = (rel: string, file: string): HtmlTagDescriptor => ({
      tag: 'link',
      attrs: { rel, href: `/${file}`, crossorigin: true },
      injectTo: 'head',
    });
    return [
      ...[map.fileName, ...map.imports].map((file) => link('modulepreload', file)),
      ...[...(map.viteMetadata?.importedCss ?? [])].map((file) => link('stylesheet', file)),
    ];
  },
};

const page: UserConfig = {
  root: 'web',
  plugins: [react(), preloadMap],
  worker: { format: 'es' },
  // Nothing is inlined as a data: URL, which the Content-Security-Policy would refuse.
  build: { outDir: '../dist/web', emptyOutDir: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 1000 },
};

const server: UserConfig = {
  build: {
    outDir: 'dist/server',
    target: 'node20',
    rolldownOptions: {
      input: {
        cli: 'server/cli/main.ts',
        'import-worker': 'server/cap/import-worker.ts',
        'speech-worker': 'server/speech/speech-worker.ts',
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
