import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addressOf, anchorOf, follow, isOutside } from './links';

const docs = readdirSync('docs', { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.\w+$/.test(name))
  .map((name) => `docs/${name.replaceAll('\\', '/')}`);
const pages = ['README.md', ...docs.filter((path) => path.endsWith('.md'))];

const found = (path, pattern) => [...readFileSync(path, 'utf8').matchAll(pattern)].map((match) => match[1]);
const anchorsIn = (path) => found(path, /^#+ (.+)$/gm).map((heading) => `#${anchorOf(heading)}`);

const links = pages.flatMap((page) =>
  found(page, /\]\(([^)]+)\)/g)
    .filter((link) => !isOutside(link))
    .map((link) => ({ page, ...follow(page, link) })),
);

test('every link and picture leads to a file, and to a heading that it has', () => {
  const broken = links.filter(({ path, hash }) => !existsSync(path) || (hash && !anchorsIn(path).includes(hash)));
  expect(broken).toEqual([]);
});

test('every link stays under docs/, which is all that the studio carries', () => {
  expect(links.filter(({ path }) => !docs.includes(path))).toEqual([]);
});

test('every page and picture is reached from another page', () => {
  expect(docs.filter((file) => !links.some(({ page, path }) => path === file && page !== file))).toEqual([]);
});

test('a page has an address in the studio, and a README has its folder’s', () => {
  expect(['operator/README.md', 'operator/area.md'].map(addressOf)).toEqual([
    '/guide/operator',
    '/guide/operator/area',
  ]);
});
