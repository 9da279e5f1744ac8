import { randomUUID } from 'node:crypto';
import { warningKey } from '@shared/alert/finding';
import { releaseAlert, reportAlertEvent } from '@shared/api/alerts';
import { addAgency, addPerson } from '@shared/api/people';
import { requestFor } from '@shared/api/request-for';
import { chooseMode, getSession, setUp, signIn } from '@shared/api/session';
import { SUPERSEDED } from '@shared/api/voices';
import { cookieFrom } from '@server/accounts/identity';

export const PASSWORD = 'a long test passphrase';
export const MESSAGE = 'A chemical has spilled at the rail yard. Stay indoors and shut your windows.';

export const AGENCIES = {
  athens: { name: 'Athens County EMA', plan: 'oh-se', authority: 'county-ema', county: '39009' },
  gallia: { name: 'Gallia County EMA', plan: 'oh-se', authority: 'county-ema', county: '39053' },
  gema: { name: 'GEMA', plan: 'ga', authority: 'gema', stationId: 'GEMA' },
  gbi: { name: 'GBI', plan: 'ga', authority: 'gbi', stationId: 'GBI' },
  fulton: { name: 'Fulton County EMA', plan: 'ga', authority: 'county-ema', county: '13121' },
  ncem: { name: 'NCEM', plan: 'nc', authority: 'ncem' },
  wake: { name: 'Wake County EMA', plan: 'nc', authority: 'county-ema', county: '37183' },
};

/** The code that an authenticator shows next. The server takes it already, which spares a test the wait. */
export const nextCode = (totp) => totp.generate({ timestamp: Date.now() + 30_000 });

export type Transport = (request: {
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: string | Uint8Array;
}) => Promise<{ status: number; headers: Record<string, unknown>; bytes: Buffer; cookies: string[] }>;

export function overHttp(address: string): Transport {
  return async ({ url, ...request }) => {
    const answer = await fetch(new URL(url, address), request);
    const bytes = Buffer.from(await answer.arrayBuffer());
    const { status, headers } = answer;
    return { status, headers: Object.fromEntries(headers), bytes, cookies: headers.getSetCookie() };
  };
}

/** A browser without a page: it keeps its cookie and calls operations. */
export function connect(transport: Transport, cookie = '') {
  const client = {
    cookie,
    /** Gives `{status, body, headers, bytes}` whatever the answer. */
    async send(operation, input = {}, headers = {}) {
      const request = requestFor(operation, input);
      const answer = await transport({
        ...request,
        headers: { ...request.headers, cookie: client.cookie, ...headers },
      });
      if (answer.cookies.length > 0) client.cookie = cookieFrom(answer.cookies);
      const isJson = String(answer.headers['content-type']).includes('json');
      return { ...answer, body: isJson ? JSON.parse(answer.bytes.toString()) : answer.bytes.toString() };
    },
    /** Gives the body, and throws unless the answer is 200. */
    async call(operation, input = {}) {
      const { status, body } = await client.send(operation, input);
      if (status !== 200) throw new Error(`${operation.method} ${operation.path}: ${status} ${JSON.stringify(body)}`);
      return body;
    },
  };
  return client;
}

async function atDesk(client, mode) {
  if (mode) await client.call(chooseMode, { body: { mode } });
  const { person, agency } = (await client.call(getSession)).session;
  const { plan, authority, county } = agency;

  const desk = Object.assign(client, {
    person,
    agency,
    /** A draft that this desk could have written, for its own county or else the first in its state. */
    draft: (changes = {}) => ({
      ...{ id: randomUUID(), mode, plan, authority, county, event: 'CEM', durationMinutes: 60, message: MESSAGE },
      locations: [`0${county ?? { ga: '13001', nc: '37001', al: '01001', ak: '02020', 'oh-se': '39009' }[plan]}`],
      ...changes,
    }),
    /** The body of a release of this draft, with its voice made. */
    async order(draft, changes = {}) {
      const { body } = await client.send({ method: 'POST', path: '/api/voices' }, { body: { draft } });
      // A page that is open at the same desk may have asked in the meantime.
      if (body.code === SUPERSEDED) return desk.order(draft, changes);
      return { idempotencyKey: randomUUID(), draft, voiceId: body.voice?.id, ...changes };
    },
    /** Releases the draft, accepting any warning, and gives `{status, body}`. */
    async release(draft, changes = {}) {
      const body = await desk.order(draft, changes);
      const answer = await client.send(releaseAlert, { body });
      if (answer.body.code !== 'new-warning') return answer;
      return client.send(releaseAlert, { body: { ...body, acceptedWarnings: answer.body.findings.map(warningKey) } });
    },
    report: (alert, body) => client.send(reportAlertEvent, { params: { id: alert.id }, body }),
  });
  return desk;
}

/** Makes agencies and fictional people through the API, as an administrator would. */
export function staff(transport: Transport, token: string) {
  let host;
  let people = 0;
  const agencyIds = new Map();

  return {
    /**
     * A signed-in person of this agency, which is added if it is new. The first call sets the studio up, and so gives
     * the host's administrator whatever roles it asks for.
     */
    async join(
      agency,
      { roles = ['originator', 'approver'], mode = 'live', name = `Test Officer ${people + 1}` } = {},
    ) {
      const account = { name, username: `officer${++people}`, password: PASSWORD };
      const client = connect(transport);
      if (host) {
        if (!agencyIds.has(agency.name)) agencyIds.set(agency.name, (await host.call(addAgency, { body: agency })).id);
        await host.call(addPerson, { params: { id: agencyIds.get(agency.name) }, body: { ...account, roles } });
        await client.call(signIn, { body: account });
      } else {
        await client.call(setUp, { body: { token, agency, account } });
        host = client;
      }
      const desk = await atDesk(client, mode);
      agencyIds.set(agency.name, desk.agency.id);
      return desk;
    },

    /** The same person, on another device. */
    async signInAgain({ person }, mode = 'live') {
      const client = connect(transport);
      await client.call(signIn, { body: { username: person.username, password: PASSWORD } });
      return atDesk(client, mode);
    },
  };
}
