import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import pg, { type ClientConfig, type PoolConfig } from 'pg';
import { messageOf } from '@/lib/errors';
import { singleton } from '@/lib/singleton';
import { explainPostgres, NO_TLS } from './errors';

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
