import type { Permissions } from '@shared/alert/permissions';
import type { Result } from '@shared/result';
import { readAccount, writeAccount, type Account, type OpenAccount, type Whose } from '@server/ipaws-account/accounts';
import type { Transaction } from '@server/log/record';
import type { Line } from './line';
import type { Answer } from './wire/answer';
import { readProfile } from './wire/profile';

export function failureOf(answer: Answer): string | undefined {
  return answer.kind === 'parameters' ? undefined : answer.reason;
}

/** Keeps how a call went, with any other `changes`. It says nothing of an account that has been edited since. */
export async function noteContact(
  tx: Transaction,
  whose: Whose,
  used: Account,
  failure: string | undefined,
  changes: (account: Account) => Partial<Account> = () => ({}),
): Promise<void> {
  const account = await readAccount(tx, whose);
  if (account?.address !== used.address || account.sealedKey !== used.sealedKey) return;
  const at = tx.now().toISOString();
  const contact = failure === undefined ? { goodAt: at } : { ...account.contact, failure: { at, reason: failure } };
  await writeAccount(tx, whose, { ...account, contact, ...changes(account) });
}

export interface Trial {
  /** Why IPAWS did not acknowledge the account. */
  failure?: string;
  /** What it says that the account may send. */
  profile?: Result<Permissions>;
  raw: string | undefined;
}

/** Asks for an acknowledgement, and then for the account's permissions. */
export async function tryAccount(line: Line, account: OpenAccount): Promise<Trial> {
  const ack = await line.call(account, { operation: 'getAck' });
  if (ack.answer.kind !== 'parameters') return { failure: ack.answer.reason, raw: ack.raw };
  if (!ack.answer.parameters.some(({ name, value }) => name === 'ACK' && value === 'PONG')) {
    return { failure: 'An answer came, but it was no acknowledgement.', raw: ack.raw };
  }
  const { answer, raw } = await line.call(account, { operation: 'getCOGProfile' });
  const profile: Result<Permissions> =
    answer.kind === 'parameters'
      ? readProfile(answer.parameters)
      : { ok: false, reason: `It did not say what the account may send. ${answer.reason}` };
  return { profile, raw };
}
