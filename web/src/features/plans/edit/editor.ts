import type { ReactNode } from 'react';
import type { Edit } from '@shared/plans/edit';
import type { Plan } from '@shared/plans/plan';

export type Part<Kind extends Edit['kind']> = NonNullable<Extract<Edit, { kind: Kind }>['to']>;

export type CountyPicking = (counties: string[], onChange: (counties: string[]) => void) => ReactNode;

/** The props of the fields for one part of a plan. */
export interface Editor<Value> {
  plan: Plan;
  value: Value;
  set: (change: Partial<Value>) => void;
  /** What is wrong at or under a key of `value`, such as "grants.0". Nothing until she has asked for a preview. */
  fault: (path: string) => string | undefined;
}

interface TextControl {
  value: string;
  error: string | undefined;
  onChange: (event: { target: { value: string } }) => void;
}

/** Spread on a field or a list for one key. Emptied, it takes the key out, unless that is `required`. */
export function text<Value>(
  { value, set, fault }: Editor<Value>,
  key: keyof Value & string,
  need?: 'required',
): TextControl {
  return {
    value: (value[key] as string | undefined) ?? '',
    error: fault(key),
    onChange: ({ target }) => set({ [key]: need ? target.value : target.value || undefined } as Partial<Value>),
  };
}

/** Spread on a checkbox for one key. */
export function flag<Value>(
  { value, set }: Editor<Value>,
  key: keyof Value & string,
): { checked: boolean; onChange: (event: { target: { checked: boolean } }) => void } {
  return {
    checked: value[key] === true,
    onChange: ({ target }) => set({ [key]: target.checked || undefined } as Partial<Value>),
  };
}

/** Spread on a `CheckGrid` for one key. */
export function several<Value, Key extends keyof Value & string>(
  { value, set, fault }: Editor<Value>,
  key: Key,
  need?: 'required',
): { chosen: Value[Key]; error: string | undefined; onChange: (chosen: unknown[]) => void } {
  return {
    chosen: value[key],
    error: fault(key),
    onChange: (chosen) => set({ [key]: need || chosen.length > 0 ? chosen : undefined } as Partial<Value>),
  };
}

export function authorityOptions(plan: Plan): [string, string][] {
  return plan.authorities.map(({ id, name }) => [id, name]);
}
