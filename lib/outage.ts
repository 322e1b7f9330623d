import { codesOf, isUnreachable } from './database/prisma/errors';
import { isRefusal, Refusal } from './errors';

const STORAGE_CODES = /^SQLITE_(FULL|IOERR|BUSY|CANTOPEN|READONLY)/;
const FULL_CODES = /^(SQLITE_(FULL|IOERR_WRITE)|53100)$/;

/** The refusal that an error stands for, counting a database that is away or full. Undefined for a bug. */
export function refusalFor(error: unknown): Refusal | undefined {
  if (isRefusal(error)) return error;
  const away = isUnreachable(error) || codesOf(error).some((code) => STORAGE_CODES.test(code));
  if (!away) return undefined;
  const message = codesOf(error).some((code) => FULL_CODES.test(code)) ? 'Server.diskFull' : 'Server.databaseAway';
  return new Refusal('unavailable', message, { retryAfter: 5, cause: error });
}
