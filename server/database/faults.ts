import { errorCode, errorText } from '@server/failure';

/** What can go wrong with a database that its keeper, and not a programmer, must put right. */
export type DatabaseFault = 'damaged' | 'unwritable' | 'unreachable';

/** SQLite's codes, PostgreSQL's classes and the network's. pg gives a lost connection no code, only these words. */
const SIGNS: [DatabaseFault, RegExp][] = [
  ['damaged', /^(SQLITE_(CORRUPT|NOTADB)|XX00[12])/],
  ['unwritable', /^(SQLITE_(BUSY|CANTOPEN|FULL|IOERR|READONLY)|25006|53)/],
  ['unreachable', /^(08|57P|ECONN|EPIPE|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN|ETIMEDOUT)/],
  ['unreachable', /^(Connection terminated|timeout exceeded when trying to connect|Client has encountered a conn)/],
];

export function databaseFault(error: unknown): DatabaseFault | undefined {
  const sign = errorCode(error) ?? errorText(error);
  return SIGNS.find(([, pattern]) => pattern.test(sign))?.[0];
}

/** For the server's window. A database's fault comes again with every request, and its stack explains nothing. */
export function printable(error: unknown): unknown {
  const fault = databaseFault(error);
  return fault ? `The database is ${fault} (${errorText(error)}).` : error;
}
