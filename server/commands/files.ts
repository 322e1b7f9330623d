import { statSync } from 'node:fs';
import { config } from '@/lib/config';
import { fileOf } from '@/lib/database/open';

export function requireFile(file: string): void {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new Error(`There is no file ${file}.`);
}

/** Throws unless a command may write a new file with this name. */
export function requireFreeName(file: string, force = false): void {
  // A file's id on Windows is too large for a number, which would round neighbours to the same one.
  const exactly = { throwIfNoEntry: false, bigint: true } as const;
  const present = statSync(file, exactly);
  if (!present) return;
  if (!present.isFile()) throw new Error(`${file} is a folder or a device. Name a file.`);
  const inUse = config().provider === 'sqlite' ? ['', '-wal', '-shm'].map((end) => fileOf(config()) + end) : [];
  if (inUse.map((path) => statSync(path, exactly)).some((one) => one?.ino === present.ino && one.dev === present.dev)) {
    throw new Error(`${file} is the database itself.`);
  }
  if (!force) throw new Error(`${file} is there already. Add --force to replace it.`);
}
