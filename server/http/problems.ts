import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import type { Problem } from '@shared/api/operation';
import { describeBytes } from '@shared/text/decode-text';
import { databaseFault, printable, type DatabaseFault } from '@server/database/faults';
import { errorText } from '@server/failure';
import { Refusal } from './refusal';

/** A database that falls silent may have made the change first. */
const DATABASE_PROBLEMS: Record<DatabaseFault, (cause: string) => string> = {
  damaged: (cause) => `The database is damaged (${cause}), so this was not done.`,
  unwritable: (cause) => `The database cannot be written (${cause}), so this was not done.`,
  unreachable: (cause) => `The database does not answer (${cause}), so this could not be finished.`,
};

function explain(error: FastifyError, request: FastifyRequest): [status: number, Problem] {
  if (error instanceof Refusal) return [error.status, { message: error.message, ...error.particulars }];
  if (error.statusCode === 413) {
    const limit = describeBytes(request.routeOptions.bodyLimit);
    return [413, { message: `This is over the limit of ${limit}. Make it smaller and try again.` }];
  }
  if (error.statusCode !== undefined && error.statusCode < 500) return [error.statusCode, { message: error.message }];

  console.error(`${request.method} ${request.routeOptions.url ?? ''}`, printable(error));
  const fault = databaseFault(error);
  if (fault) {
    const message = `${DATABASE_PROBLEMS[fault](errorText(error))} If it is urgent, use the encoder's own panel.`;
    return [503, { message, code: 'database' }];
  }
  return [500, { message: "The server met a fault, so this was not done. The cause is in the server's output." }];
}

export function answerWithProblem(error: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const [status, problem] = explain(error, request);
  return reply.status(status).type('application/json').send(problem);
}
