import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@/lib/errors';
import { codesOf } from './prisma/errors';

const BUSY_LIMIT = 30_000;

/** Waits for another process's lock without blocking this one, as SQLite's own busy timeout would. */
export async function whenFree<T>(attempt: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + BUSY_LIMIT;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline || !codesOf(error).some((code) => code.startsWith('SQLITE_BUSY'))) throw error;
      await sleep(1 + Math.random() * 10);
    }
  }
}

export function isDamage(error: unknown): boolean {
  return codesOf(error).some((code) => /^SQLITE_(CORRUPT|NOTADB)/.test(code));
}

/** Turns an error from SQLite or the file system into one that says what to do about `file`. */
export function explainStorage(cause: unknown, file: string): unknown {
  const has = (sign: RegExp): boolean => codesOf(cause).some((code) => sign.test(code));
  const explained = (text: string): Error => new Error(`${text} (${messageOf(cause)}).`, { cause });
  if (has(/^(ENOSPC|EDQUOT|SQLITE_FULL)/)) return explained(`The disk that holds ${dirname(file)} is full`);
  if (has(/^(EFBIG|SQLITE_IOERR)/)) return explained(`The disk that holds ${dirname(file)} is full or failing`);
  if (has(/^(EACCES|EPERM|EROFS|ENOTDIR|EISDIR|EEXIST|ENOENT|SQLITE_(CANTOPEN|READONLY))/)) {
    return explained(`Cannot write to ${file}: it needs a folder that this user may write in`);
  }
  return isDamage(cause) ? explained(`${file} is damaged, or is not a database`) : cause;
}
