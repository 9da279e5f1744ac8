import type { Problem } from '@shared/api/operation';
import type { Result } from '@shared/result';

/** An answer of "no", in words for the person who asked. Thrown inside `record`, it also undoes the change. */
export class Refusal extends Error {
  constructor(
    readonly status: 400 | 401 | 403 | 404 | 409 | 413 | 422 | 429 | 503,
    message: string,
    readonly particulars: Omit<Problem, 'message'> = {},
  ) {
    super(message);
  }
}

export function orRefuse<Value>(result: Result<Value>, status: Refusal['status'] = 422): Value {
  if (!result.ok) throw new Refusal(status, result.reason);
  return result.value;
}
