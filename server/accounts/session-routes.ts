import type { FastifyReply } from 'fastify';
import type { Credentials } from '@shared/accounts/person';
import { holdsAny, LIVE_ROLES } from '@shared/accounts/roles';
import { MODE_NAMES } from '@shared/alert/draft';
import * as operations from '@shared/api/session';
import { clientAddress } from '@server/http/client-address';
import { Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { record, recordEntry } from '@server/log/record';
import { findHostAgency } from './agencies';
import { actorOf, authenticate } from './authenticate';
import { findCaller } from './caller';
import { openDesk } from './desks';
import type { Context } from './identity';
import { browserFrom, knownTo, rememberBrowser } from './known-browsers';
import { setUpStudio } from './set-up';

const WRONG_PASSWORD = 'That is not your present password.';

export function sessionRoutes({ app, route, context }: Api<Context>): void {
  const { identity } = context;

  // Whoever is guessing may share her address, behind one router.
  app.addHook('onRequest', async (request) => {
    const browser = request.routeOptions.url === operations.signIn.path && browserFrom(request.headers.cookie);
    if (browser && (await knownTo(context, browser.personId, browser))) request.knownAs = browser.personId;
  });

  async function signIn(credentials: Credentials, reply: FastifyReply): Promise<void> {
    const browser = browserFrom(reply.request.headers.cookie);
    const { person, sessionId, cookies } = await authenticate(context, credentials, { browser });
    const known = await record(context, actorOf(person), async (tx) => {
      await openDesk(tx, sessionId, person.id);
      const summary = `Signed in as ${person.username} from ${clientAddress(reply.request)}`;
      await tx.log({ kind: 'signed-in', summary });
      return rememberBrowser(tx, person.id, browser, identity.secureCookies);
    });
    reply.header('set-cookie', [...cookies, known]);
  }

  route(operations.getSession, async ({ request }) => {
    const session = await findCaller(context, request.headers.cookie);
    return { session, needsSetUp: !session && !(await findHostAgency(context)) };
  });

  route(operations.setUp, async ({ body: { token, agency, account }, reply }) => {
    await setUpStudio(context, token, agency, account);
    await signIn({ username: account.username, password: account.password }, reply);
    return {};
  });

  route(operations.signIn, async ({ body, reply }) => {
    await signIn(body, reply);
    return {};
  });

  route(operations.signOut, async ({ caller, request, reply }) => {
    reply.header('set-cookie', await identity.signOut(request.headers.cookie));
    await recordEntry(context, caller, { kind: 'signed-out', summary: 'Signed out' });
    return {};
  });

  route(operations.chooseMode, async ({ caller, body: { mode } }) => {
    if (mode === 'live' && !holdsAny(caller.grants, LIVE_ROLES)) {
      throw new Refusal(403, 'Only an originator or an approver can work in Live. Ask your administrator.');
    }
    await record(context, caller, async (tx) => {
      await openDesk(tx, caller.id, caller.person.id, mode);
      await tx.log({ kind: 'mode-chosen', mode, summary: `Chose ${MODE_NAMES[mode]}` });
    });
    return {};
  });

  route(operations.changePassword, async ({ caller, body, request }) => {
    const changed = await identity.changePassword(request.headers.cookie, body.currentPassword, body.newPassword);
    if (!changed) throw new Refusal(403, WRONG_PASSWORD);
    await recordEntry(context, caller, { kind: 'account-changed', summary: 'Changed own password' });
    return {};
  });

  route(operations.beginTotp, async ({ caller, body, request }) => {
    if (caller.person.hasTotp) throw new Refusal(409, 'You have an authenticator. An administrator can remove it.');
    const begun = await identity.beginTotp(request.headers.cookie, body.currentPassword);
    if (!begun) throw new Refusal(403, WRONG_PASSWORD);
    const uri = new URL(begun.uri);
    uri.pathname = `/${encodeURIComponent(`EAS Studio:${caller.person.username}`)}`;
    return { ...begun, uri: uri.href };
  });

  route(operations.confirmTotp, async ({ caller, body, request, reply }) => {
    const renewed = /^[\d ]+$/.test(body.code) && (await identity.confirmTotp(request.headers.cookie, body.code));
    if (!renewed)
      throw new Refusal(422, 'That code is wrong. Enter the newest six digits from your authenticator app.');
    await record(context, caller, async (tx) => {
      await openDesk(tx, renewed.sessionId, caller.person.id, caller.mode);
      await tx.log({ kind: 'account-changed', summary: 'Turned on an authenticator' });
    });
    reply.header('set-cookie', renewed.cookies);
    return {};
  });
}
