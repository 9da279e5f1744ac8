import { once } from 'node:events';
import { createServer } from 'node:https';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { enveloped, parameterList, postAnswer, soapFault } from './answers';
import { keyNamed } from './keys';
import { readRequest } from './read-request';

const ACCEPTED = { NWEM: 400, EAS: 500, CMAS: 600 };
const STALE_MS = 5 * 60_000;

/**
 * IPAWS-OPEN on loopback. `posts` has each message that it took, and `tries` every one that it was given. `faults` has
 * what was wrong with any request. `next` lines up what it does with the coming messages, after which it accepts:
 *
 * - `{CMAS: 615}`: those codes for those channels. A code for `IPAWS` or `CAPEXCH` refuses the whole message.
 * - `'hang'`, `'drop'`: takes the message, and never answers or cuts the connection. `'lose'` cuts it and takes nothing.
 * - `'fault'`: a SOAP fault. `{replay}`: that body in an envelope. `{raw, status}`: those bytes.
 * - `{after}`: accepts, and answers after that promise.
 */
export async function startStandIn({ now = () => new Date(), delayMs = () => 0 } = {}) {
  const { key, certificate } = await keyNamed('Stand-in for IPAWS');
  const script = [];
  const working = new Set();

  function take(message, codes) {
    const known = (identifier) => standIn.posts.find((each) => each.identifier === identifier);
    if (known(message.identifier)) return [['CAPEXCH', 201]];
    if (Math.abs(Date.parse(message.sent) - now()) >= STALE_MS) return [['IPAWS', 303]];
    if (!message.references.every(known)) return [['CAPEXCH', 207]];
    const general = Object.entries(codes).filter(([name]) => ['IPAWS', 'CAPEXCH'].includes(name));
    if (general.length > 0) return general;

    const asked =
      message.msgType === 'Cancel' ? message.references.flatMap((each) => known(each).channels) : message.channels;
    const own = Object.entries(ACCEPTED).map(([name, code]) => [
      name,
      codes[name] ?? code + Number(!asked.includes(name)),
    ]);
    const channels = asked.filter((name) => own.some(([each, code]) => each === name && code === ACCEPTED[name]));
    standIn.posts.push({ ...message, channels: [...new Set(channels)] });
    return [['CAPEXCH', 200], ['CAPEXCH', 202], ['IPAWS', 300], ...own, ['PUBLIC', 800]];
  }

  /** The answer's status and body, or nothing where none is to be sent. */
  async function answerPost(message, socket) {
    standIn.tries.push(message);
    const act = script.shift() ?? {};
    if (act === 'fault') return [500, soapFault('The certificate is not enrolled')];
    if (act.replay !== undefined) return [200, enveloped(act.replay)];
    if (act.raw !== undefined) return [act.status ?? 200, act.raw];
    const statuses = act === 'lose' ? [] : take(message, act);
    if (act === 'drop' || act === 'lose') socket.destroy();
    if (typeof act === 'string') return undefined;
    await Promise.all([act.after, sleep(delayMs())]);
    return [200, postAnswer(message.identifier, statuses)];
  }

  async function answer(request) {
    const arrivedAt = performance.now();
    // A request that was cut short was never made.
    const xml = await text(request).catch(() => undefined);
    if (xml === undefined) return undefined;
    try {
      const call = await readRequest(xml, request.headers);
      if (call.operation === 'postCAP') return await answerPost({ ...call, arrivedAt }, request.socket);
      return [
        200,
        parameterList('getResponseTypeDef', call.operation === 'getAck' ? [['ACK', 'PONG']] : standIn.profile),
      ];
    } catch (error) {
      standIn.faults.push(error.message);
      return [500, soapFault('The request is wrong')];
    }
  }

  const server = createServer({ key, cert: certificate }, (request, response) => {
    const work = answer(request).then((answered) => {
      if (answered) response.writeHead(answered[0], { 'content-type': 'text/xml' }).end(answered[1]);
      working.delete(work);
    });
    working.add(work);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const standIn = {
    address: `https://127.0.0.1:${server.address().port}/IPAWS_CAPService/IPAWS`,
    /** The certificate that a studio must be told to trust. */
    authority: certificate,
    /** The parameters of its answer to getCOGProfile. */
    profile: [
      ['allEventCode', 'Y'],
      ['allGeoCode', 'Y'],
    ],
    posts: [],
    tries: [],
    faults: [],
    next: (...acts) => void script.push(...acts),
    /** Waits until it has dealt with every request that it has. */
    idle: () => Promise.all(working),
    async close() {
      server.close();
      server.closeAllConnections();
    },
  };
  return standIn;
}
