import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import pg, { type ClientConfig, type PoolConfig } from 'pg';
import { codesOf } from '@/lib/database/prisma/errors';
import { messageOf } from '@/lib/errors';
import { singleton } from '@/lib/singleton';

const MODES = ['disable', 'allow', 'prefer', 'require', 'no-verify', 'verify-ca', 'verify-full'];
const TLS_PARAMETERS = ['ssl', 'sslmode', 'sslrootcert', 'sslcert', 'sslkey'];

/** URLs that only prefer TLS, and whose server has said that it has none. */
const withoutTls = singleton('postgresWithoutTls', () => new Set<string>());

/**
 * An error with no listener ends the process, and a pool's client has none for a moment while it is handed out. A dropped
 * connection also fails the next query, which is where it is reported.
 */
class SafeClient extends pg.Client {
  constructor(settings?: ClientConfig) {
    super(settings);
    this.on('error', () => {});
  }
}

export function parametersOf(url: string): URLSearchParams {
  return new URLSearchParams(/\?(.*)/.exec(url)?.[1]);
}

export function withParameters(url: string, parameters: URLSearchParams): string {
  return `${url.replace(/\?.*/, '')}?${parameters.toString()}`;
}

function modeOf(parameters: URLSearchParams): string {
  const older = { true: 'verify-full', 1: 'verify-full', false: 'disable', 0: 'disable', 'no-verify': 'no-verify' };
  const fromSsl = new Map(Object.entries(older)).get(parameters.get('ssl') ?? '');
  const mode = parameters.get('sslmode') ?? fromSsl ?? process.env.PGSSLMODE;
  if (!mode) return parameters.has('sslrootcert') ? 'verify-full' : 'prefer';
  if (!MODES.includes(mode)) throw new Error(`The database's sslmode must be one of ${MODES.join(', ')}.`);
  return mode;
}

function readNamedFile(parameters: URLSearchParams, name: string): Buffer | undefined {
  const file = parameters.get(name);
  try {
    return file && file !== 'system' ? readFileSync(file) : undefined;
  } catch (cause) {
    throw new Error(`The database's ${name} cannot be read (${messageOf(cause)}).`, { cause });
  }
}

/** A mode means what it does to psql. To `pg` alone, `require` and `prefer` would verify, and no mode would mean no TLS. */
function tlsFor(url: string): ConnectionOptions | false {
  const parameters = parametersOf(url);
  const mode = modeOf(parameters);
  if (mode === 'disable' || withoutTls.has(url)) return false;
  const [ca, cert, key] = ['sslrootcert', 'sslcert', 'sslkey'].map((name) => readNamedFile(parameters, name));
  const rejectUnauthorized = mode.startsWith('verify') || (mode !== 'no-verify' && parameters.has('sslrootcert'));
  // Any name will do only under a CA of one's own: anyone can get a certificate from a public one.
  const anyName = ca && mode !== 'verify-full';
  // Without `host`, Node would check an IP address's certificate against "localhost".
  const host = parameters.get('host') ?? URL.parse(url)?.hostname.replace(/^\[|\]$/g, '');
  return { ca, cert, key, host, rejectUnauthorized, ...(anyName && { checkServerIdentity: () => undefined }) };
}

/** What every connection to Postgres is made with, once `connectPostgres` has found out whether it has TLS. */
export function connectionSettings(url: string): PoolConfig {
  const parameters = parametersOf(url);
  for (const name of TLS_PARAMETERS) parameters.delete(name);
  return {
    connectionString: withParameters(url, parameters),
    ssl: tlsFor(url),
    Client: SafeClient,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    application_name: 'ticklist',
  };
}

/** What `pg` throws when the server turns TLS down. It has no code. */
const NO_TLS = 'The server does not support SSL connections';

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
function explainPostgres(error: unknown): string {
  const said = messageOf(error);
  const signs = [...codesOf(error), said].join(' ');
  return CAUSES.find(([sign]) => sign.test(signs))?.[1](said) ?? `turned down the connection (${said}).`;
}

/** One connection, or an error that says why there is none. */
export async function connectPostgres(url: string, more: ClientConfig = {}): Promise<pg.Client> {
  const client = new SafeClient({ ...connectionSettings(url), ...more });
  try {
    await client.connect();
    return client;
  } catch (cause) {
    void client.end();
    if (messageOf(cause) === NO_TLS && ['allow', 'prefer'].includes(modeOf(parametersOf(url)))) {
      withoutTls.add(url);
      return connectPostgres(url, more);
    }
    throw new Error(`Postgres at ${client.host}:${client.port} ${explainPostgres(cause)}`, { cause });
  }
}
