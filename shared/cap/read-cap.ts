import type { Element } from '@xmldom/xmldom';
import { fail, succeed, type Result } from '@shared/result';
import { decodeText } from '@shared/text/decode-text';
import { CAP_NAMESPACE, MAX_CAP_FILE_BYTES } from './profile';
import { childElements, parseXml } from './xml';

const READABLE_NAMESPACES = [CAP_NAMESPACE, 'urn:oasis:names:tc:emergency:cap:1.1'];

/** A CAP element, free of prefixes and of the white space around its text. */
export interface CapNode {
  name: string;
  text: string;
  children: CapNode[];
}

export interface CapFile {
  alert: CapNode;
  /** The file's text and its root element, which a signature covers. */
  xml: string;
  root: Element;
}

function toNode(element: Element): CapNode {
  const children = childElements(element, element.namespaceURI).map(toNode);
  return {
    name: element.localName ?? '',
    text: children.length > 0 ? '' : (element.textContent ?? '').trim(),
    children,
  };
}

/** `decodeText` knows Unicode and Windows-1252 by their bytes. XML can name any other code page, which becomes UTF-8 here. */
function fromDeclaredEncoding(bytes: Uint8Array): Uint8Array {
  const label = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 100)))?.[1];
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    return /^(utf-|windows-1252)/.test(decoder.encoding) ? bytes : new TextEncoder().encode(decoder.decode(bytes));
  } catch {
    // A name that is unknown, or untrue, tells nothing.
    return bytes;
  }
}

export function readCap(bytes: Uint8Array): Result<CapFile> {
  const text = decodeText(bytes.length > MAX_CAP_FILE_BYTES ? bytes : fromDeclaredEncoding(bytes), MAX_CAP_FILE_BYTES);
  if (!text.ok) return text;
  // Only a program that knows no XML leaves space before the declaration, or a DOS end-of-file mark after the root.
  const xml = text.value.trim().replace(/\cZ$/, '');
  const parsed = parseXml(xml);
  if (!parsed.ok) return parsed;
  const root = parsed.value;
  if (root.localName !== 'alert') {
    return fail(
      `The file holds <${root.localName}>, not a CAP <alert>. If it is a feed, open one of the alerts that it lists.`,
    );
  }
  if (!READABLE_NAMESPACES.includes(root.namespaceURI ?? '')) {
    return fail(
      `The alert's namespace is "${root.namespaceURI ?? ''}". Only CAP 1.2 and 1.1 can be read, such as "${CAP_NAMESPACE}".`,
    );
  }
  return succeed({ alert: toNode(root), xml, root });
}

export function allOf(parent: CapNode | undefined, name: string): CapNode[] {
  return parent?.children.filter((child) => child.name === name) ?? [];
}

/** The text of the first such child. An empty one counts as missing. */
export function textOf(parent: CapNode | undefined, name: string): string | undefined {
  const text = allOf(parent, name)[0]?.text;
  return text === '' ? undefined : text;
}

export function isNamed(pair: CapNode, ...valueNames: string[]): boolean {
  return valueNames.some((valueName) => valueName.toUpperCase() === textOf(pair, 'valueName')?.toUpperCase());
}

/** The values of the parameters, event codes or geocodes that go by one of these names, in order. */
export function valuesOf(parent: CapNode | undefined, name: string, ...valueNames: string[]): string[] {
  return allOf(parent, name).flatMap((pair) => (isNamed(pair, ...valueNames) ? (textOf(pair, 'value') ?? '') : []));
}

/** The first block in a language, such as "en". CAP takes a block that names none as en-US. */
export function infoIn(alert: CapNode, language: string): CapNode | undefined {
  const tag = (info: CapNode): string => (textOf(info, 'language') ?? 'en-US').toLowerCase();
  const blocks = allOf(alert, 'info').filter((info) => tag(info).split('-')[0] === language);
  return blocks.find((info) => tag(info) === `${language}-us`) ?? blocks[0];
}

/** The block that an English-language station airs (ECIG guide 3.7). */
export function primaryInfo(alert: CapNode): CapNode | undefined {
  return infoIn(alert, 'en') ?? allOf(alert, 'info')[0];
}
