import type { z } from 'zod';
import type { Operation } from './operation';

type Part<Op extends Operation, Key extends 'params' | 'query' | 'body'> = Op[Key] extends z.ZodType
  ? Record<Key, z.input<Op[Key]>>
  : Partial<Record<Key, undefined>>;

export type InputOf<Op extends Operation> = Part<Op, 'params'> & Part<Op, 'query'> & Part<Op, 'body'>;
export type OutputOf<Op extends Operation> = Op['response'] extends z.ZodType ? z.output<Op['response']> : Uint8Array;

interface HttpRequest {
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: string | Uint8Array<ArrayBuffer>;
}

type Words = Record<string, string | number | boolean | undefined>;

export function requestFor<Op extends Operation>({ method, path }: Op, input: InputOf<Op>): HttpRequest {
  const { params = {}, query = {}, body } = input as { params?: Words; query?: Words; body?: unknown };
  const given = Object.entries(query).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]]));
  const url =
    path.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(params[name] ?? '')) +
    (given.length > 0 ? `?${new URLSearchParams(given).toString()}` : '');

  if (body === undefined) return { method, url, headers: {} };
  return body instanceof Uint8Array
    ? { method, url, headers: { 'content-type': 'application/octet-stream' }, body: body as Uint8Array<ArrayBuffer> }
    : { method, url, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
}
