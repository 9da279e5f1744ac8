import { z } from 'zod';
import type { Store } from '@server/database/store';
import { record, systemActor } from '@server/log/record';
import { defineSetting } from '@server/settings/setting';

/**
 * A code is good for three periods of 30 s, in which at most four others are. Keeping more than that needs no clock, and
 * leaves room for servers whose clocks differ.
 */
const CODES_KEPT = 10;

const usedCodes = defineSetting('used-codes', z.array(z.string()), []);

/** True only the first time, on any server: an authenticator's code is accepted once (RFC 6238 section 5.2). */
export function spendCode(store: Store, userId: string, code: string): Promise<boolean> {
  return record(store, systemActor('Authenticator'), async (tx) => {
    const used = await usedCodes.read(tx, userId);
    if (used.includes(code)) return false;
    await usedCodes.write(tx, userId, [code, ...used].slice(0, CODES_KEPT));
    return true;
  });
}
