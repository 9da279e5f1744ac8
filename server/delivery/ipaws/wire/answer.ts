import type { Element } from '@xmldom/xmldom';
import { childElements, parseXml } from '@shared/cap/xml';
import type { Exchange } from './exchange';
import { RESPONSE, SERVICE, SOAP } from './service';

const MAX_QUOTED_CHARACTERS = 200;

export interface Pair {
  name: string;
  value: string;
}

export interface Parameter extends Pair {
  items: Pair[];
}

/** Where there are no parameters, the kind says what that means for the request. */
export type Answer =
  { kind: 'parameters'; parameters: Parameter[] } | { kind: 'refused' | 'unknown' | 'unsent'; reason: string };

/** The other side's words, fit to stand in a sentence. */
export function quoted(text: string): string {
  const line = text.replace(/[\s\p{C}]+/gu, ' ').trim();
  // The cut may fall inside a character.
  return `"${line.slice(0, MAX_QUOTED_CHARACTERS).replace(/\p{Surrogate}$/u, '')}"`;
}

function textOf(parent: Element, namespace: string | null, name: string): string {
  return childElements(parent, namespace, name)[0]?.textContent?.trim() ?? '';
}

function readParameter(parameter: Element): Parameter {
  return {
    name: textOf(parameter, RESPONSE, 'parameterName'),
    value: textOf(parameter, RESPONSE, 'parameterValue'),
    items: childElements(parameter, RESPONSE, 'subParaListItem').map((item) => ({
      name: textOf(item, RESPONSE, 'subParameterName'),
      value: textOf(item, RESPONSE, 'subParameterValue'),
    })),
  };
}

/** A server that blames itself, with no word from the service, may have failed after it passed the alert on. */
function readFault(fault: Element): Answer {
  const [exception] = childElements(fault, null, 'detail').flatMap((detail) =>
    childElements(detail, SERVICE, 'CAPServiceException'),
  );
  const explained = exception ? textOf(exception, SERVICE, 'message') : '';
  const words = quoted(explained || textOf(fault, null, 'faultstring'));
  return !exception && /(?:^|:)Server\b|^$/.test(textOf(fault, null, 'faultcode'))
    ? { kind: 'unknown', reason: `IPAWS reported a fault of its own: ${words}.` }
    : { kind: 'refused', reason: `IPAWS turned the request away: ${words}. Check the COG number and the key.` };
}

/** `wrapper` is the element that the WSDL gives this operation's answer. */
export function readAnswer(exchange: Exchange, wrapper: 'postCAPResponseTypeDef' | 'getResponseTypeDef'): Answer {
  if (exchange.kind !== 'answered') {
    return { kind: exchange.kind === 'unsent' ? 'unsent' : 'unknown', reason: exchange.reason };
  }
  const { status, text } = exchange;
  const root = parseXml(text.trimStart());
  const roots = root.ok ? [root.value] : [];
  const [content, ...others] = roots.flatMap((each) =>
    each.namespaceURI === SOAP && each.localName === 'Envelope'
      ? childElements(each, SOAP, 'Body').flatMap((body) => [SERVICE, SOAP].flatMap((of) => childElements(body, of)))
      : [each],
  );
  if (content && others.length === 0) {
    if (content.namespaceURI === SOAP && content.localName === 'Fault') return readFault(content);
    if (content.namespaceURI === SERVICE && content.localName === wrapper && status === 200) {
      const parameters = childElements(content, RESPONSE, 'parameterListItem').map(readParameter);
      return { kind: 'parameters', parameters };
    }
  }
  const reason = status === 200 ? 'The answer could not be read.' : `The answer was HTTP ${status}, with no verdict.`;
  return { kind: 'unknown', reason };
}
