import { X509Certificate } from 'node:crypto';
import type { AccountChange } from '@shared/api/ipaws-account';
import type { AccountUse } from '@shared/ipaws/account';
import { describeCertificate, subjectName, type SigningKey } from '@server/cap/signing-key';
import { orRefuse, Refusal } from '@server/http/refusal';
import { readAccount, sealKey, writeAccount, type Account, type Whose } from '@server/ipaws-account/accounts';
import type { Transaction } from '@server/log/record';
import { whyNotFor } from './keys/certificate';

const OTHER_USE: Record<AccountUse, AccountUse> = { live: 'lab', lab: 'live' };

/** FEMA's numbers for production begin with 2, and those for its lab with 3. */
const FIRST_DIGIT: Record<AccountUse, string> = { live: '2', lab: '3' };

/** The proficiency message is marked Actual, so only the account keeps it from the public, and a real alert from the lab. */
async function keepApart(tx: Transaction, whose: Whose, { address, cog, certificate }: Account): Promise<void> {
  const use = OTHER_USE[whose.use];
  const refusal = (cause: string): Refusal =>
    new Refusal(422, `${cause} The live and lab accounts are kept apart, so it cannot be the ${whose.use} account’s.`);
  if (String(cog).startsWith(FIRST_DIGIT[use])) {
    throw refusal(`A COG number that begins with ${FIRST_DIGIT[use]} is a ${use} account’s.`);
  }
  const other = await readAccount(tx, { ...whose, use });
  if (other?.cog === cog) throw refusal(`That is your ${use} account’s COG number.`);
  if (other?.certificate === certificate) throw refusal(`That is your ${use} account’s key.`);
  if (other?.address === address) throw refusal(`That is your ${use} account’s address.`);
}

export function authorityName(pem: string): string {
  return subjectName(new X509Certificate(pem)) || 'An unnamed authority';
}

/** Only its certificates are kept, in case the file holds a key too. */
function readAuthority(text: string): string {
  try {
    const [, ...blocks] = text.split('-----BEGIN CERTIFICATE-----');
    if (blocks.length === 0) throw new Error('No certificate');
    return blocks.map((block) => new X509Certificate(`-----BEGIN CERTIFICATE-----${block}`).toString()).join('');
  } catch {
    throw new Refusal(422, 'The authority to trust must be a certificate in PEM form.');
  }
}

/** Without a new `key`, the account keeps its own. */
export async function saveAccount(
  tx: Transaction,
  whose: Whose,
  { address, cog, name, authority }: AccountChange,
  key: SigningKey | undefined,
): Promise<void> {
  const before = await readAccount(tx, whose);
  const keyed = key
    ? { certificate: key.certificate, sealedKey: orRefuse(await sealKey(tx, whose, key.privateKey)) }
    : before;
  if (!keyed) throw new Refusal(422, 'Choose the key that FEMA issued for this COG.');
  const mismatch = whyNotFor(cog, keyed.certificate, tx.now());
  if (mismatch !== undefined) throw new Refusal(422, mismatch);

  const same = before?.cog === cog && before.address === address ? before : undefined;
  const account: Account = {
    ...{ address, cog, name, certificate: keyed.certificate, sealedKey: keyed.sealedKey },
    authority: authority === undefined ? before?.authority : authority === null ? undefined : readAuthority(authority),
    granted: before?.cog === cog ? before.granted : undefined,
    contact: same?.certificate === keyed.certificate && authority === undefined ? same.contact : {},
  };
  await keepApart(tx, whose, account);
  await writeAccount(tx, whose, account);
  const certificate = describeCertificate(account.certificate);
  await tx.log({
    kind: 'setting-changed',
    summary: `The ${whose.use} IPAWS account is COG ${cog} at ${address}${key ? `, with a key loaded for ${certificate.subject}` : ''}`,
    details: { address, cog, name, certificate, authority: account.authority && authorityName(account.authority) },
  });
}
