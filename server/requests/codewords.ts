import { randomBytes, scrypt } from 'node:crypto';
import { z } from 'zod';
import { plainCodeword } from '@shared/requests/codeword-list';
import { counted } from '@shared/text/words';
import type { Caller } from '@server/accounts/caller';
import { countGuess, forgetGuesses } from '@server/accounts/throttle';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import { record } from '@server/log/record';
import { defineSetting } from '@server/settings/setting';

/** Low enough that a year's list is hashed in seconds. */
const SCRYPT_COST = 4096;

/** One salt for the list, so that checking a codeword takes one hash however long the list is. */
const listSchema = z.object({
  salt: z.string(),
  hashes: z.array(z.string()),
  loadedAt: z.iso.datetime(),
  loadedBy: z.string(),
});

export const codewordList = defineSetting('codewords', listSchema.nullable(), null);

function hash(word: string, salt: string): Promise<string> {
  return new Promise((resolve, reject) => {
    scrypt(word, salt, 32, { cost: SCRYPT_COST }, (error, key) =>
      error ? reject(error) : resolve(key.toString('hex')),
    );
  });
}

export async function replaceCodewords(store: Store, caller: Caller, words: string[]): Promise<void> {
  const salt = randomBytes(16).toString('hex');
  const hashes: string[] = [];
  // One at a time, which leaves the thread pool free for sign-ins.
  for (const word of words) hashes.push(await hash(word, salt));
  await record(store, caller, async (tx) => {
    const list = { salt, hashes: hashes.sort(), loadedAt: tx.now().toISOString(), loadedBy: caller.person.name };
    await codewordList.write(tx, caller.agency.id, list);
    await tx.log({ kind: 'setting-changed', summary: `Loaded a list of ${counted(words.length, 'codeword')}` });
  });
}

/**
 * Checks a codeword against the list of the agency that is asked. Where it has none the request still goes, marked
 * as unchecked, since an administrator's omission must not hold up a warning.
 */
export async function checkCodeword(
  store: Store,
  caller: Caller,
  takerId: string | undefined,
  typed: string,
): Promise<'accepted' | 'unchecked'> {
  const word = plainCodeword(typed);
  if (word === '') throw new Refusal(422, 'The plan asks for a codeword. Enter one from the statewide list.');
  const list = takerId === undefined ? null : await codewordList.read(store, takerId);
  if (!list) return 'unchecked';

  const subject = `codeword:${caller.agency.id}:${takerId}`;
  await countGuess(store, subject);
  if (!list.hashes.includes(await hash(word, list.salt))) {
    const reason = 'That codeword is not on the list. Check it and try again, or make the request by phone.';
    throw new Refusal(403, reason, { code: 'codeword' });
  }
  await forgetGuesses(store, subject);
  return 'accepted';
}
