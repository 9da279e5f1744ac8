/** An expected failure is returned with words a person can act on. Only bugs throw. */
export type Result<Value> = { ok: true; value: Value } | { ok: false; reason: string };

export function succeed<Value>(value: Value): Result<Value> {
  return { ok: true, value };
}

export function fail(reason: string): Result<never> {
  return { ok: false, reason };
}
