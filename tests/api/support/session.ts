import { newSecret, sha256 } from '@/lib/secrets';
import { client } from '@/tests/support/client';
import { query } from '@/tests/support/databases';

/** Calls as a signed-in browser does, with no need of the sign-in page. */
export async function withSession({ url, databaseUrl }, { userId }) {
  const secret = newSecret();
  const values = `'${sha256(secret)}', ${userId}, '2099-01-01T00:00:00.000+00:00'`;
  await query(databaseUrl, `INSERT INTO sessions (hash, "userId", "expiresAt") VALUES (${values})`);
  return client(url, { cookie: `ticklist_session=${secret}` });
}
