/** Where a link on the page `from` leads. Both paths are from the same root. */
export function follow(from: string, link: string): { path: string; hash: string } {
  const { pathname, hash } = new URL(link, `file:///${from}`);
  return { path: pathname.slice(1), hash };
}

export function isOutside(link: string): boolean {
  return link.startsWith('https://');
}

/** A heading's id, as GitHub makes it, so that one link works there and here. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^a-z0-9 -]/g, '')
    .replaceAll(' ', '-');
}

/** A page's address in the studio. A folder's address is its README. */
export function addressOf(path: string): string {
  return `/guide/${path.replace(/(\/README)?\.md$/, '')}`;
}
