import type { z } from 'zod';
import type { Store } from '@server/database/store';

/** The owner of a setting that is not one agency's. */
export const INSTALLATION = 'installation';

export interface Setting<Value> {
  /** `owner` is an agency's or a person's id, or `INSTALLATION`. */
  read: (store: Store, owner: string) => Promise<Value>;
  write: (store: Store, owner: string, value: Value) => Promise<void>;
  /** The stored value, made and stored first if there is none. Of two servers that race, both get the winner's. */
  readOrMake: (store: Store, owner: string, make: () => Value | Promise<Value>) => Promise<Value>;
}

export function defineSetting<Value>(key: string, schema: z.ZodType<Value>, fallback: NoInfer<Value>): Setting<Value> {
  async function stored({ db }: Store, owner: string): Promise<Value | undefined> {
    const row = await db
      .selectFrom('settings')
      .select('value')
      .where('owner', '=', owner)
      .where('key', '=', key)
      .executeTakeFirst();
    return row && schema.parse(JSON.parse(row.value));
  }

  async function insert({ db }: Store, owner: string, value: Value, replace: boolean): Promise<void> {
    const row = { owner, key, value: JSON.stringify(value) };
    await db
      .insertInto('settings')
      .values(row)
      .onConflict((conflict) => (replace ? conflict.columns(['owner', 'key']).doUpdateSet(row) : conflict.doNothing()))
      .execute();
  }

  const read = async (store: Store, owner: string): Promise<Value> => (await stored(store, owner)) ?? fallback;

  return {
    read,
    write: (store, owner, value) => insert(store, owner, value, true),
    async readOrMake(store, owner, make) {
      if ((await stored(store, owner)) === undefined) await insert(store, owner, await make(), false);
      return read(store, owner);
    },
  };
}
