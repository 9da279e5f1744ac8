import { errorCode, errorText } from '@server/failure';

/** What can go wrong with a database that its keeper, and not a programmer, must put right. */
export type DatabaseFault = 'damaged' | 'unwritable' | 'unreachable';

/** SQLite's codes, PostgreSQL's classes and the network's. */
const CODES: [DatabaseFault, RegExp][] = [
  ['damaged', /^(SQLITE_(CORRUPT|NOTADB)|XX00[12])/],
  ['unwritable', /^(SQLITE_(BUSY|CANTOPEN|FULL|IOERR|READONLY)|25006|53)/],
  ['unreachable', /^(08|57P|ECONN|EPIPE|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN|ETIMEDOUT)/],
];

/** pg gives a lost connection no code. */
const LOST_CONNECTION =
  /^(Connection terminated|timeout exceeded when trying to connect|Client has encountered a conn)/;

export function databaseFault(error: unknown): DatabaseFault | undefined {
  const code = errorCode(error);
  if (code === undefined) return LOST_CONNECTION.test(errorText(error)) ? 'unreachable' : undefined;
  return CODES.find(([, pattern]) => pattern.test(code))?.[0];
}

/** For the server's window. A database's fault comes again with every request, and its stack explains nothing. */
export function printable(error: unknown): unknown {
  const fault = databaseFault(error);
  return fault ? `The database is ${fault} (${errorText(error)}).` : error;
}
