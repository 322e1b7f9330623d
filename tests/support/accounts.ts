import { scryptSync } from 'node:crypto';
import { newSecret, sha256 } from '../../lib/secrets';
import { PASSWORD } from './client';
import { query } from './databases';

/** A stored hash names its own cost, so the server checks this one by its usual code, in no time. */
const CHEAP_HASH = [
  'scrypt$2$1$1$salt',
  scryptSync(PASSWORD, 'salt', 32, { N: 2, r: 1, p: 1 }).toString('base64url'),
].join('$');

const quoted = (text: string) => `'${text.replaceAll("'", "''")}'`;
const inDays = (days: number) => quoted(new Date(Date.now() + days * 86_400_000).toISOString().replace('Z', '+00:00'));

/** Makes an account without the fifth of a second that hashing takes. Gives its id, or nothing if the name is taken. */
export async function addAccount({ databaseUrl }, name: string, admin = false): Promise<number | undefined> {
  const [added] = await query(
    databaseUrl,
    `INSERT INTO users (name, "nameKey", "passwordHash", admin, "createdAt")
      VALUES (${quoted(name)}, ${quoted(name.normalize('NFKC').toLowerCase())}, '${CHEAP_HASH}', ${admin}, ${inDays(0)})
      ON CONFLICT DO NOTHING RETURNING id`,
  );
  return added?.id;
}

/** The cookie that signing in would have given. */
export async function addSession({ databaseUrl }, userId: number) {
  const value = newSecret();
  await query(
    databaseUrl,
    `INSERT INTO sessions (hash, "userId", address, "createdAt", "expiresAt")
      VALUES ('${sha256(value)}', ${userId}, '127.0.0.1', ${inDays(0)}, ${inDays(90)})`,
  );
  return { name: 'ticklist_session', value };
}
