import { request } from 'node:https';
import { checkServerIdentity } from 'node:tls';
import { urlToHttpOptions } from 'node:url';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { getProxyForUrl } from 'proxy-from-env';
import { errorCode, errorText } from '@server/failure';

export const CONNECT_TIMEOUT_MS = 5000;
export const ANSWER_TIMEOUT_MS = 15_000;
export const MAX_ANSWER_BYTES = 1024 * 1024;

export interface Endpoint {
  address: string;
  /** As PEM: the one authority to trust for that address, in place of the public ones. */
  authority?: string | undefined;
}

/** `unsent` is certain: not a byte of the request left. After `unanswered`, IPAWS may have acted on it. */
export type Exchange =
  | { kind: 'answered'; status: number; text: string }
  | { kind: 'unanswered'; reason: string; text?: string }
  | { kind: 'unsent'; reason: string };

interface Sending {
  action: string;
  envelope: string;
  /** Asked at the last moment, once the connection stands. */
  isInTime?: () => boolean;
  signal?: AbortSignal;
  answerTimeoutMs?: number;
}

function whyUnreachable(error: unknown, proxied: boolean): string {
  const code = errorCode(error) ?? '';
  if (/CERT|SIGNATURE|ISSUER/.test(code)) {
    return `The server at that address could not prove who it is (${errorText(error)}).`;
  }
  const cause = { ENOTFOUND: 'its name is not known', ECONNREFUSED: 'the connection was refused' }[code];
  return `${proxied ? 'IPAWS, or the proxy,' : 'IPAWS'} could not be reached: ${cause ?? (code || errorText(error))}.`;
}

/** One request over verified TLS, through the proxy that the environment names. No redirect is followed. */
export function exchange({ address, authority }: Endpoint, sending: Sending): Promise<Exchange> {
  const { action, envelope, isInTime, answerTimeoutMs = ANSWER_TIMEOUT_MS } = sending;
  const proxy = getProxyForUrl(address);
  if (proxy !== '' && !/^https?:$/.test(URL.parse(proxy)?.protocol ?? '')) {
    return Promise.resolve({ kind: 'unsent', reason: 'The server’s HTTPS_PROXY is not an http or https address.' });
  }

  return new Promise((resolve) => {
    const ended = new AbortController();
    const { signal } = ended;
    let left = false;
    let timer = setTimeout(failed, CONNECT_TIMEOUT_MS, `No connection was made in ${CONNECT_TIMEOUT_MS / 1000} s.`);
    const stopped = (): void => failed('The server was stopped.');

    function end(result: Exchange): void {
      resolve(result);
      clearTimeout(timer);
      sending.signal?.removeEventListener('abort', stopped);
      ended.abort();
    }
    function failed(reason: string, text?: string): void {
      end(left ? { kind: 'unanswered', reason, text } : { kind: 'unsent', reason });
    }

    const call = request(address, {
      method: 'POST',
      headers: {
        'Content-Type': 'text/xml; charset=utf-8',
        'Content-Length': Buffer.byteLength(envelope),
        SOAPAction: `"${action}"`,
      },
      agent: proxy !== '' && new HttpsProxyAgent(proxy, { signal }),
      ca: authority,
      // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn it off.
      rejectUnauthorized: true,
      // Through a proxy, an address in numbers would be checked as "localhost".
      checkServerIdentity: (_, certificate) =>
        checkServerIdentity(urlToHttpOptions(new URL(address)).hostname ?? '', certificate),
      signal,
    });
    call.on('error', (error) =>
      failed(left ? 'The connection broke before an answer came.' : whyUnreachable(error, proxy !== '')),
    );
    call.on('socket', (socket) =>
      socket.once('secureConnect', () => {
        if (isInTime?.() === false) {
          failed('It was held up until it was too late.');
          return;
        }
        left = true;
        clearTimeout(timer);
        timer = setTimeout(failed, answerTimeoutMs, `No answer came in ${answerTimeoutMs / 1000} s.`);
        call.end(envelope);
      }),
    );
    call.on('response', (answer) => {
      const status = answer.statusCode ?? 0;
      const chunks: Buffer[] = [];
      const text = (): string => new TextDecoder().decode(Buffer.concat(chunks));
      let bytes = 0;
      answer.on('error', () => failed('The connection broke during the answer.', text()));
      if (!left) {
        failed(`The proxy would not connect to IPAWS: it answered ${status}.`);
        return;
      }
      answer.on('end', () => end({ kind: 'answered', status, text: text() }));
      answer.on('data', (chunk: Buffer) => {
        if ((bytes += chunk.length) > MAX_ANSWER_BYTES) failed('The answer was larger than 1 MB.', text());
        else chunks.push(chunk);
      });
    });
    if (sending.signal?.aborted) stopped();
    else sending.signal?.addEventListener('abort', stopped);
  });
}
