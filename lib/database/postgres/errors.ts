import { messageOf } from '@/lib/errors';
import { codesOf } from '@/lib/outage';

/** What `pg` throws when the server turns TLS down. It has no code. */
export const NO_TLS = 'The server does not support SSL connections';

const CAUSES: [sign: RegExp, explain: (said: string) => string][] = [
  [/^ECONNREFUSED/, () => 'refused the connection. Is it running, and is that its port?'],
  [/^(ENOTFOUND|EAI_AGAIN)/, () => 'was not found: no such host name is known.'],
  [/^(ETIMEDOUT|E\w+UNREACH)|timeout/, () => 'did not answer. Check the host, the port and any firewall between.'],
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID/,
    () => 'has a certificate for another host name. Use that name in the URL, or sslmode=verify-ca with its CA.',
  ],
  [
    /^(\w*CERT\w*|UNABLE_TO_\w+) /,
    (said) =>
      `has a certificate that does not verify (${said}). Add sslrootcert=FILE to the URL with its CA, or use sslmode=no-verify.`,
  ],
  [new RegExp(NO_TLS), () => 'offers no TLS, which the sslmode asks for. Turn TLS on there, or use sslmode=disable.'],
  [/^28000.*(no encryption|SSL off)/, (said) => `turned down a connection without TLS (${said}).`],
  [/^28P01/, () => 'did not accept the user name and password.'],
  [/password must be a/, () => 'asks for a password, and the URL has none.'],
  [/^3D000/, (said) => `says that ${said}. Create it first: Ticklist makes only the tables.`],
  [/error establishing an SSL/, () => 'does not answer as Postgres does. Is that the right port?'],
];

/** Ends the sentence "Postgres at HOST …". Prisma would report most of these as a denial of access. */
export function explainPostgres(error: unknown): string {
  const said = messageOf(error);
  const signs = [...codesOf(error), said].join(' ');
  return CAUSES.find(([sign]) => sign.test(signs))?.[1](said) ?? `turned down the connection (${said}).`;
}
