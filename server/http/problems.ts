import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import type { Problem } from '@shared/api/operation';
import { describeBytes } from '@shared/text/decode-text';
import { errorCode } from '@server/failure';
import { Refusal } from './refusal';

/** SQLite's codes; PostgreSQL's classes for connections, read-only, resources and shutdown; and a server that is gone. */
const DATABASE_FAULT = /^(SQLITE_(BUSY|CANTOPEN|CORRUPT|FULL|IOERR|READONLY)|08|25006|53|57P|ECONN)/;

function explain(error: FastifyError, request: FastifyRequest): [status: number, Problem] {
  if (error instanceof Refusal) return [error.status, { message: error.message, ...error.particulars }];
  if (error.statusCode === 413) {
    const limit = describeBytes(request.routeOptions.bodyLimit);
    return [413, { message: `This is over the limit of ${limit}. Make it smaller and try again.` }];
  }
  if (error.statusCode !== undefined && error.statusCode < 500) return [error.statusCode, { message: error.message }];

  console.error(`${request.method} ${request.routeOptions.url ?? ''}`, error);
  if (DATABASE_FAULT.test(errorCode(error) ?? '')) {
    const message = `The database cannot be written (${error.message}), so this was not done. If it is urgent, use the encoder's own panel.`;
    return [503, { message, code: 'database' }];
  }
  return [500, { message: "The server met a fault, so this was not done. The cause is in the server's window." }];
}

export function answerWithProblem(error: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const [status, problem] = explain(error, request);
  return reply.status(status).type('application/json').send(problem);
}
