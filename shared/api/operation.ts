import { z } from 'zod';
import type { Grant } from '@shared/accounts/roles';
import { findingSchema } from '@shared/alert/finding';
import type { Topic } from '@shared/log/topic';

/**
 * `signed-in` admits someone who holds no role yet, such as one who must first set up an authenticator. `console` admits a
 * paired browser and no person, and nothing else admits that browser's credential.
 */
export type Access = 'public' | 'signed-in' | 'console' | readonly Grant[];

/** One HTTP operation. The server's route, its OpenAPI entry and the page's call are all made from this. */
export interface Operation {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  path: string;
  summary: string;
  access: Access;
  topic?: Topic;
  params?: z.ZodType;
  query?: z.ZodType;
  body?: z.ZodType;
  /** `file` for anything that is not JSON. */
  response: z.ZodType | 'file';
  maxBodyBytes?: number;
  /** For each signed-in person, or else each address. */
  maxPerMinute?: number;
}

export function operation<const Defined extends Operation>(defined: Defined): Defined {
  return defined;
}

/** A body that is a file as it was saved, posted as application/octet-stream. */
export const bytesSchema = z.instanceof(Uint8Array, { error: 'Send the file as application/octet-stream.' });

export const idParamsSchema = z.object({ id: z.string().max(64) });
export const doneSchema = z.object({});

/** The body of every answer other than 200. */
export const problemSchema = z.object({
  message: z.string(),
  /** Set where a page acts on the cause. */
  code: z.string().optional(),
  findings: z.array(findingSchema).optional(),
});

export type Problem = z.infer<typeof problemSchema>;
