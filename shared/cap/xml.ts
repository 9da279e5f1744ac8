import { DOMParser, ParseError, type Element } from '@xmldom/xmldom';
import { fail, succeed, type Result } from '@shared/result';
import { matchesIn } from '@shared/text/matches';

const MAX_DEPTH = 32;

/** Elements, attributes and comments. Checking a signature takes time as the square of this. */
const MAX_NODES = 5000;

/** Characters that XML 1.0 cannot carry, even as references. */
const FORBIDDEN = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** XML 1.0 keeps these, but xmldom reads them as line ends, which would change what a signature covers. */
export const UNICODE_LINE_ENDS = /[\x85\u2028\u2029]/g;

/** Opaque sections come first, so that a tag inside one is not counted. An unclosed one runs to the end. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:]]>|$)|<\?[^]*?(?:\?>|$)|<(?:"[^"<]*"|'[^'<]*'|[^<>"']){1,4000}>?/g;

/** A cheap pass before the parser, which would otherwise build the whole of a hostile tree. */
function overLimit(text: string): string | undefined {
  let [depth, nodes] = [0, 0];
  for (const [tag] of matchesIn(text, MARKUP)) {
    if (/^<!(DOCTYPE|ENTITY)/i.test(tag))
      return 'The file has a DOCTYPE, which CAP never uses. Remove it and try again.';
    if (/^<[!?]/.test(tag)) nodes++;
    else if (!tag.endsWith('>')) return malformed(`the tag "${tag.slice(0, 30)}" is unclosed or too long`);
    else if (tag.startsWith('</')) depth--;
    else {
      nodes += tag.split('=').length;
      if (!tag.endsWith('/>')) depth++;
    }
    if (depth < 0) return malformed(`"${tag.slice(0, 30)}" closes nothing`);
    if (depth > MAX_DEPTH) return `The file nests more than ${MAX_DEPTH} levels deep, which CAP never does.`;
    if (nodes > MAX_NODES)
      return `The file has more than ${MAX_NODES} elements and attributes, which no one alert needs.`;
  }
  return undefined;
}

function malformed(detail: string, line?: number): string {
  return `The file is not well-formed XML${line ? ` near line ${line}` : ''}: ${detail}. Ask its sender for a fresh copy.`;
}

/** The root element. Nothing is fetched and no entity is defined. */
export function parseXml(text: string): Result<Element> {
  if (!text.startsWith('<')) return fail('The file is not XML. Choose a CAP alert, which usually ends in .xml.');
  const refusal = overLimit(text);
  if (refusal !== undefined) return fail(refusal);
  let detail = 'it has no root element';
  const parser = new DOMParser({
    normalizeLineEndings: (source) => source,
    onError(_level, message) {
      // Real alerts carry U+FFFD from some earlier mishap. Every other warning is a fault of syntax.
      if (message.includes('replacement character')) return;
      detail = message.slice(0, 200);
      throw new Error(message);
    },
  });
  try {
    const root = parser.parseFromString(text, 'text/xml').documentElement;
    return root ? succeed(root) : fail(malformed(detail));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return fail(malformed(detail, (error.locator as { lineNumber?: number } | undefined)?.lineNumber));
  }
}

export function childElements(parent: Element, namespace: string | null, name?: string): Element[] {
  return [...parent.childNodes].filter(
    (node): node is Element =>
      node.nodeType === node.ELEMENT_NODE &&
      node.namespaceURI === namespace &&
      (name === undefined || node.localName === name),
  );
}

/** Text is always escaped: only `element` makes markup. */
export interface Markup {
  xml: string;
}

function escaped(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(UNICODE_LINE_ENDS, '\n')
    .replace(FORBIDDEN, ' ')
    .replace(/[&<>"]/g, (character) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt' }[character] ?? 'quot'};`);
}

/** An element with text or with children. One with no content at all is left out. */
export function element(
  name: string,
  content: string | Markup[] | undefined,
  attributes: Record<string, string> = {},
): Markup {
  if (content === undefined) return { xml: '' };
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(value)}"`);
  const inner = typeof content === 'string' ? escaped(content) : content.map(({ xml }) => xml).join('');
  return { xml: `<${name}${pairs.join('')}>${inner}</${name}>` };
}

export function xmlDocument(root: Markup): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.xml}`;
}
