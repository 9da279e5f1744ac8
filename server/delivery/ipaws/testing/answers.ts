import { NAMESPACES } from './read-request';

const { soap, service, response } = NAMESPACES;

/** These come with ERROR=N, though the second half mean that nothing was sent. */
const NO_ERROR = [10, 200, 202, 300, 400, 500, 600, 800, 401, 501, 601, 801];

export const enveloped = (body) =>
  `<?xml version="1.0" encoding="UTF-8"?><s:Envelope xmlns:s="${soap}"><s:Body>${body.replace(/^<\?xml.*?>/, '')}</s:Body></s:Envelope>`;

const tag = (name, content) => (content === undefined ? '' : `<${name}>${content}</${name}>`);
const item = ([name, value]) => tag('subParaListItem', tag('subParameterName', name) + tag('subParameterValue', value));

/** Each is `[name, value]`, or `[name, pairs]`. */
export function parameterList(wrapper, parameters) {
  const items = parameters.map(([name, value]) => {
    const content = Array.isArray(value) ? value.map(item).join('') : tag('parameterValue', value);
    return tag('parameterListItem', tag('parameterName', name) + content);
  });
  return enveloped(`<n:${wrapper} xmlns="${response}" xmlns:n="${service}">${items.join('')}</n:${wrapper}>`);
}

/** `statuses` are `[channel, code]`. */
export function postAnswer(identifier, statuses) {
  const pairs = statuses.flatMap(([channel, code]) => [
    ['CHANNELNAME', channel],
    ['STATUSITEMID', code],
    ['ERROR', NO_ERROR.includes(code) ? 'N' : 'Y'],
    ['STATUS', `status-${code}`],
  ]);
  return parameterList('postCAPResponseTypeDef', [
    ['identifier', identifier],
    [undefined, pairs],
  ]);
}

export function soapFault(message) {
  const detail = `<n:CAPServiceException xmlns:n="${service}"><n:errorCode>1</n:errorCode><n:message>${message}</n:message></n:CAPServiceException>`;
  return enveloped(tag('s:Fault', tag('faultcode', 's:Server') + tag('faultstring', 'Error') + tag('detail', detail)));
}
