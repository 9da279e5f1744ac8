import { pronunciationKey, pronunciationsSchema, type Pronunciation } from '@shared/speech/pronunciations';
import { parseWith } from '@shared/text/read-json';
import type { Caller } from '@server/accounts/caller';
import type { Store } from '@server/database/store';
import { orRefuse } from '@server/http/refusal';
import { record } from '@server/log/record';
import { defineSetting } from '@server/settings/setting';

const setting = defineSetting('pronunciations', pronunciationsSchema, []);

export function readPronunciations(store: Store, caller: Caller): Promise<Pronunciation[]> {
  return setting.read(store, caller.agency.id);
}

/** Sets how a name is said, or without `spoken` leaves it to the voice again. */
export function changePronunciation(store: Store, caller: Caller, written: string, spoken?: string): Promise<void> {
  return record(store, caller, async (tx) => {
    const before = await readPronunciations(tx, caller);
    const others = before.filter((entry) => pronunciationKey(entry.written) !== pronunciationKey(written));
    if (spoken === undefined && others.length === before.length) return;
    const after = spoken === undefined ? others : [...others, { written, spoken }];
    after.sort((first, second) => first.written.localeCompare(second.written, 'en'));
    await setting.write(tx, caller.agency.id, orRefuse(parseWith(pronunciationsSchema, after)));
    const summary =
      spoken === undefined ? `The pronunciation of "${written}" was removed.` : `"${written}" is now said "${spoken}".`;
    await tx.log({ kind: 'setting-changed', summary });
  });
}
