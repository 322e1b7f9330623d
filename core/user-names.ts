import { z } from 'zod';
import { because } from '@/core/values';
import { read, type Row } from '@/lib/database';

/** No colon, which HTTP Basic cannot carry in a name. */
export const userName = z
  .string()
  .refine((name) => /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._@+-]{0,63}$/u.test(name), because('Accounts.badName'));

export function nameKey(name: string): string {
  return name.trim().normalize('NFKC').toLowerCase();
}

export async function findUserByName(name: string): Promise<Row.User | null> {
  if (!userName.safeParse(name.trim()).success) return null;
  return read((db) => db.user.findUnique({ where: { nameKey: nameKey(name) } }));
}
