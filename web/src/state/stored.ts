import type { z } from 'zod';
import { create, type StoreApi, type UseBoundStore } from 'zustand';

export interface Stored<Value> {
  use: UseBoundStore<StoreApi<Value>>;
  /** What the browser holds now, which another tab may have just changed. */
  read(): Value;
  update(change: Partial<Value>): void;
}

/**
 * State that belongs to this workstation: it outlives the page, and all tabs share it. `schema` must accept `{}`.
 * Unlike zustand's `persist`, a write starts from what is stored, so that a stale tab undoes nothing.
 */
export function stored<Value extends object>(key: string, schema: z.ZodType<Value>): Stored<Value> {
  let unsaved: Value | undefined;

  function read(): Value {
    try {
      return unsaved ?? schema.parse(JSON.parse(localStorage.getItem(key) ?? '{}'));
    } catch {
      return schema.parse({});
    }
  }

  const use = create<Value>(read);
  addEventListener('storage', (event) => {
    if (event.key === key || event.key === null) use.setState(read(), true);
  });

  function update(change: Partial<Value>): void {
    const value = { ...read(), ...change };
    try {
      localStorage.setItem(key, JSON.stringify(value));
      unsaved = undefined;
    } catch {
      // Storage that is full or forbidden must not stop an alert. This tab goes on from memory.
      unsaved = value;
    }
    use.setState(value, true);
  }

  return { use, read, update };
}
