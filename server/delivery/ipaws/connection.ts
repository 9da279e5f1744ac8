import { isDeepStrictEqual } from 'node:util';
import { readAgencies } from '@server/accounts/agencies';
import type { Store } from '@server/database/store';
import { openAccount, readAccount, type Account, type OpenAccount, type Whose } from '@server/ipaws-account/accounts';
import { record, systemActor, type Actor } from '@server/log/record';
import { noteContact, tryAccount, type Trial } from './contact';
import type { Line } from './line';

const HOUR_MS = 3_600_000;
const TRY_EVERY_MS = 24 * HOUR_MS;

/** Tries an account and logs how that went. Permissions that were entered by hand stay, unless `overHand`. */
export async function testConnection(
  store: Store,
  line: Line,
  actor: Actor,
  { whose, account, overHand = false }: { whose: Whose; account: OpenAccount; overHand?: boolean },
): Promise<Trial> {
  const trial = await tryAccount(line, account);
  const { failure, profile, raw } = trial;
  const said = [failure === undefined ? 'IPAWS answered.' : `No good answer. ${failure}`];
  await record(store, actor, async (tx) => {
    await noteContact(tx, whose, account, failure, ({ granted }) => {
      if (!profile || (granted?.from === 'hand' && !overHand)) return {};
      if (!profile.ok) {
        said.push(profile.reason);
        return {};
      }
      if (!isDeepStrictEqual(profile.value, granted?.permissions))
        said.push('Its permissions were taken from the answer.');
      return { granted: { from: 'profile', permissions: profile.value } };
    });
    const summary = `The ${whose.use} account, COG ${account.cog}: ${said.join(' ')}`;
    await tx.log({ kind: 'ipaws-tested', summary, details: { answer: raw } });
  });
  return trial;
}

function isDue({ contact: { goodAt, failure } }: Account, now: Date): boolean {
  const last = failure?.at ?? goodAt;
  return last === undefined || Math.abs(now.getTime() - Date.parse(last)) >= (failure ? HOUR_MS : TRY_EVERY_MS);
}

/** The live accounts that this server can sign for. */
export async function usableAccounts(store: Store): Promise<{ whose: Whose; account: OpenAccount }[]> {
  const usable = [];
  for (const { id } of await readAgencies(store)) {
    const whose = { agencyId: id, use: 'live' } as const;
    const account = await readAccount(store, whose);
    const open = account && (await openAccount(store, whose, account));
    if (open?.ok) usable.push({ whose, account: open.value });
  }
  return usable;
}

/** Finds a broken connection before an alert does: once a day, and every hour while it fails. */
export async function watchConnections(store: Store, line: Line): Promise<void> {
  for (const [index, { whose, account }] of (await usableAccounts(store)).entries()) {
    if (isDue(account, store.now())) {
      await testConnection(store, line, systemActor('Server', whose.agencyId), { whose, account });
    } else if (index === 0) {
      await line.warm(account);
    }
  }
}
