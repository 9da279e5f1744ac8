const DOCS = '../../../../docs/';

function underDocs<T>(files: Record<string, T>): Map<string, T> {
  return new Map(Object.entries(files).map(([path, file]) => [path.slice(DOCS.length), file]));
}

/** The Markdown of each page, by its path under docs/. They come together, so one page that opens means that all will. */
export const PAGES = underDocs(
  import.meta.glob<string>('../../../../docs/**/*.md', { query: '?raw', import: 'default', eager: true }),
);

/** The address of each picture and example, by its path under docs/. */
export const FILES = underDocs(
  import.meta.glob<string>('../../../../docs/**/*.{webp,json}', { query: '?url', import: 'default', eager: true }),
);
