import { addSession } from '@/tests/support/accounts';
import { client } from '@/tests/support/client';

/** Calls as a signed-in browser does, with no need of the sign-in page. */
export async function withSession(server, { userId }) {
  const { name, value } = await addSession(server, userId);
  return client(server.url, { cookie: `${name}=${value}` });
}
