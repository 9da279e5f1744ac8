import * as ipaws from '@shared/api/ipaws-account';
import type { AccountSummary } from '@shared/ipaws/account';
import type { Result } from '@shared/result';
import { describeCertificate, type SigningKey } from '@server/cap/signing-key';
import type { Store } from '@server/database/store';
import { orRefuse, Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import {
  faultOf,
  openAccount,
  readAccount,
  writeAccount,
  type Account,
  type Whose,
} from '@server/ipaws-account/accounts';
import { channelChoice } from '@server/ipaws-account/reach';
import { record } from '@server/log/record';
import { JobThread, JobTimeout } from '@server/threads/job-thread';
import { testConnection } from './connection';
import type { KeystoreJob } from './keystore-worker';
import type { Line } from './line';
import { authorityName, saveAccount } from './save-account';

const KEYSTORE_TIMEOUT_MS = 20_000;

export async function requireAccount(store: Store, whose: Whose): Promise<Account> {
  const account = await readAccount(store, whose);
  if (!account) throw new Refusal(404, `Your agency has no ${whose.use} IPAWS account.`);
  return account;
}

async function summarize(store: Store, whose: Whose): Promise<AccountSummary | undefined> {
  const account = await readAccount(store, whose);
  if (!account) return undefined;
  const { address, cog, name, granted, contact, certificate, authority } = account;
  return {
    ...{ address, cog, name, granted, contact },
    certificate: describeCertificate(certificate),
    authority: authority && authorityName(authority),
    fault: await faultOf(store, whose, account),
  };
}

export function accountRoutes({ app, context, route }: Api, line: Line): void {
  const keystores = new JobThread<KeystoreJob, Result<SigningKey>>({
    worker: 'delivery/ipaws/keystore-worker',
    timeoutMs: KEYSTORE_TIMEOUT_MS,
    kept: false,
  });
  app.addHook('onClose', () => keystores.close());

  async function readKey({ key, cog }: ipaws.AccountChange): Promise<SigningKey | undefined> {
    if (!key) return undefined;
    const files = key.files.map((file) => Buffer.from(file, 'base64'));
    const read = await keystores.run([{ ...key, files }, cog, context.now()]).catch((error: unknown) => {
      throw error instanceof JobTimeout
        ? new Refusal(422, 'That key takes too long to unlock. Export it again.')
        : error;
    });
    return orRefuse(read);
  }

  route(ipaws.getIpawsSettings, async ({ caller: { agency } }) => ({
    channels: await channelChoice.read(context, agency.id),
    live: await summarize(context, { agencyId: agency.id, use: 'live' }),
    lab: await summarize(context, { agencyId: agency.id, use: 'lab' }),
  }));

  route(ipaws.setAccount, async ({ caller, params, body }) => {
    const key = await readKey(body);
    await record(context, caller, (tx) => saveAccount(tx, { agencyId: caller.agency.id, ...params }, body, key));
    return {};
  });

  route(ipaws.removeAccount, async ({ caller, params }) => {
    const whose = { agencyId: caller.agency.id, ...params };
    await record(context, caller, async (tx) => {
      const { cog } = await requireAccount(tx, whose);
      await writeAccount(tx, whose, undefined);
      await tx.log({
        kind: 'setting-changed',
        summary: `The ${whose.use} IPAWS account, COG ${cog}, was removed with its key`,
      });
    });
    return {};
  });

  route(ipaws.testAccount, async ({ caller, params, body: { overHand } }) => {
    const whose = { agencyId: caller.agency.id, ...params };
    const account = orRefuse(await openAccount(context, whose, await requireAccount(context, whose)), 409);
    const { failure, profile, raw } = await testConnection(context, line, caller, { whose, account, overHand });
    const unread = profile?.ok === false && whose.use === 'live' && (overHand || account.granted?.from !== 'hand');
    return { failure, notice: unread ? profile.reason : undefined, answer: raw };
  });

  route(ipaws.setPermissions, async ({ caller, body: permissions }) => {
    const whose = { agencyId: caller.agency.id, use: 'live' } as const;
    await record(context, caller, async (tx) => {
      await writeAccount(tx, whose, { ...(await requireAccount(tx, whose)), granted: { from: 'hand', permissions } });
      const summary = 'The IPAWS account’s permissions were entered by hand';
      await tx.log({ kind: 'setting-changed', summary, details: { permissions } });
    });
    return {};
  });
}
