import type { Readable } from 'node:stream';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import type { Agency } from '@shared/accounts/agency';
import { holdsAny } from '@shared/accounts/roles';
import { problemSchema, type Access, type Operation } from '@shared/api/operation';
import type { Session } from '@shared/api/session';
import { listAny } from '@shared/text/words';
import type { Store } from '@server/database/store';
import { Refusal } from './refusal';

const DEFAULT_MAX_BODY_BYTES = 256 * 1024;
const DEFAULT_MAX_PER_MINUTE = 1200;

/** A paired browser. It has no person, so the log names the console. */
export interface ConsoleCaller {
  console: { id: string; name: string };
  agency: Agency;
  person: { id: ''; name: string };
}

declare module 'fastify' {
  interface FastifyRequest {
    caller?: Session;
    consoleCaller?: ConsoleCaller;
    /** Whose allowance of calls a browser draws on before it has signed in, in place of its address's. */
    knownAs?: string;
  }
}

interface FileAnswer {
  type: string;
  content: string | Uint8Array | Readable;
  /** Given, the browser saves the file under this name. */
  name?: string;
}

type Parsed<Schema> = Schema extends z.ZodType ? z.output<Schema> : undefined;
type Answer<Op extends Operation> = Op['response'] extends 'file' ? FileAnswer : Parsed<Op['response']>;

interface Input<Op extends Operation> {
  caller: Op['access'] extends 'public' ? undefined : Op['access'] extends 'console' ? ConsoleCaller : Session;
  params: Parsed<Op['params']>;
  query: Parsed<Op['query']>;
  body: Parsed<Op['body']>;
  request: FastifyRequest;
  reply: FastifyReply;
}

interface FindCaller {
  person: (cookie: string | undefined) => Promise<Session | undefined>;
  console: (cookie: string | undefined) => Promise<ConsoleCaller | undefined>;
}

export interface Api<Context extends Store = Store> {
  app: FastifyInstance;
  context: Context;
  /** For a route that is not an operation. */
  admit: (request: FastifyRequest, access: Access) => Promise<void>;
  route: <Op extends Operation>(operation: Op, handle: (input: Input<Op>) => Answer<Op> | Promise<Answer<Op>>) => void;
}

async function admitConsole(findCaller: FindCaller, request: FastifyRequest): Promise<void> {
  const caller = await findCaller.console(request.headers.cookie);
  if (!caller) throw new Refusal(401, 'This browser is not paired as a console.', { code: 'unpaired' });
  request.consoleCaller = caller;
  request.knownAs = caller.console.id;
}

/** Runs before the body is read, so that a caller without the role costs nothing more. */
async function admit(findCaller: FindCaller, request: FastifyRequest, access: Access): Promise<void> {
  if (access === 'public') return;
  if (access === 'console') return admitConsole(findCaller, request);
  const caller = await findCaller.person(request.headers.cookie);
  if (!caller)
    throw new Refusal(401, 'Your sign-in has ended. Sign in again: your draft is kept.', { code: 'signed-out' });
  if (access !== 'signed-in' && !holdsAny(caller.grants, access)) {
    const roles = listAny(access.map((grant) => grant.replace('-', ' ')));
    throw new Refusal(403, `This needs the role of ${roles}. Ask your administrator.`, { code: 'role' });
  }
  request.caller = caller;
}

function sendFile(reply: FastifyReply, { type, content, name }: FileAnswer): FastifyReply {
  if (name !== undefined)
    reply.header('content-disposition', `attachment; filename="${name.replace(/[^\w.-]/g, '_')}"`);
  return reply.type(type).send(content);
}

export function createApi<Context extends Store>(
  app: FastifyInstance,
  context: Context,
  findCaller: FindCaller,
): Api<Context> {
  return {
    app,
    context,
    admit: (request, access) => admit(findCaller, request, access),
    route(operation, handle) {
      const { method, path, summary, access, params, query, body, response } = operation;
      app.route({
        method,
        url: path,
        bodyLimit: operation.maxBodyBytes ?? DEFAULT_MAX_BODY_BYTES,
        config: { rateLimit: { max: operation.maxPerMinute ?? DEFAULT_MAX_PER_MINUTE, timeWindow: 60_000 } },
        schema: {
          summary,
          ...{ 'x-access': access },
          ...(params && { params }),
          ...(query && { querystring: query }),
          ...(body && { body }),
          response: { ...(response !== 'file' && { 200: response }), '4xx': problemSchema },
        },
        onRequest: [(request) => admit(findCaller, request, access)],
        async handler(request, reply) {
          reply.header('cache-control', 'no-store');
          const { params, query, body } = request;
          const caller = request.caller ?? request.consoleCaller;
          // Fastify has already run the operation's own schemas over each of these.
          const answer = await handle({ caller, params, query, body, request, reply } as Parameters<typeof handle>[0]);
          return response === 'file' ? sendFile(reply, answer as FileAnswer) : answer;
        },
      });
    },
  };
}
