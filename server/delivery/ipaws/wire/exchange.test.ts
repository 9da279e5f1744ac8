import { once } from 'node:events';
import { createServer as createProxy } from 'node:http';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { keyNamed } from '@server/delivery/ipaws/testing/keys';
import { exchange, MAX_ANSWER_BYTES } from './exchange';

const SENDING = { action: 'postCAP', envelope: '<a>ñ</a>' };

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return server.address().port;
}

async function endpoint(answer = (response) => response.end('<b/>')) {
  const { key, certificate } = await keyNamed('Stand-in for IPAWS');
  const got = [];
  const server = createServer({ key, cert: certificate }, async (request, response) => {
    got.push(await text(request));
    answer(response);
  });
  const port = await listening(server);
  return { address: `https://127.0.0.1:${port}/`, authority: certificate, port, got };
}

test('nothing goes to a server that cannot prove who it is, whatever the environment says', async () => {
  const { address, got } = await endpoint();
  vi.stubEnv('NODE_TLS_REJECT_UNAUTHORIZED', '0');
  expect(await exchange({ address }, SENDING)).toEqual({ kind: 'unsent', reason: expect.stringContaining('prove') });
  expect(got).toEqual([]);
});

test('a request that has become late while connecting does not leave', async () => {
  const there = await endpoint();
  expect((await exchange(there, { ...SENDING, isInTime: () => false })).kind).toBe('unsent');
  expect(there.got).toEqual([]);
});

test.each([
  ['No answer came', () => undefined, 200],
  ['broke before an answer', (response) => response.destroy()],
  ['broke during the answer', (response) => response.write('<b>', () => response.destroy())],
  ['larger than 1 MB', (response) => response.end(' '.repeat(MAX_ANSWER_BYTES + 1))],
])('unanswered: %s', async (words, answer, answerTimeoutMs) => {
  const result = await exchange(await endpoint(answer), { ...SENDING, answerTimeoutMs });
  expect(result).toMatchObject({ kind: 'unanswered', reason: expect.stringContaining(words) });
});

test('the system’s proxy is used, with the far end still verified, and its refusal means not sent', async () => {
  const there = await endpoint();
  const asked = [];
  const proxy = createProxy().on('connect', ({ url }, socket) => {
    socket.on('error', () => undefined);
    if (asked.push(url) > 2) return socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    const onward = connect(there.port, '127.0.0.1').on('error', () => undefined);
    socket.pipe(onward).pipe(socket);
  });
  vi.stubEnv('https_proxy', `http://127.0.0.1:${await listening(proxy)}`);
  for (const name of ['no_proxy', 'NO_PROXY']) vi.stubEnv(name, '');

  expect(await exchange(there, SENDING)).toEqual({ kind: 'answered', status: 200, text: '<b/>' });
  expect((await exchange({ address: there.address }, SENDING)).reason).toContain('prove');
  expect(await exchange(there, SENDING)).toEqual({ kind: 'unsent', reason: expect.stringContaining('407') });
  expect(asked).toEqual(Array(3).fill(`127.0.0.1:${there.port}`));
  expect(there.got).toEqual([SENDING.envelope]);
});
