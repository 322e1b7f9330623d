import { resolve } from 'node:path';
import { z } from 'zod';
import { isPublicName } from './public-name';
import { singleton } from './singleton';
import { readSso, type SsoSettings, ssoShape } from './sso-settings';
import { SECOND } from './time';

/** By a variable that each platform sets, how its proxies say who is calling. */
const PLATFORMS: Record<string, { proxies: number; header?: string }> = {
  DYNO: { proxies: 1 },
  // Cloudflare and Render's own proxies add entries to X-Forwarded-For, and not always the same number.
  RENDER: { proxies: 1, header: 'cf-connecting-ip' },
  // The last entry is the app's own address.
  FLY_APP_NAME: { proxies: 2 },
  RAILWAY_ENVIRONMENT_ID: { proxies: 1, header: 'x-real-ip' },
};

function whole(max: number, min = 0): z.ZodType<number, string> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(min, error).max(max, error));
}

function oneOf<const T extends readonly [string, ...string[]]>(...values: T): z.ZodType<T[number], string> {
  return z
    .string()
    .toLowerCase()
    .pipe(z.enum(values, `must be one of ${values.join(', ')}`));
}

function isOrigin(text: string): boolean {
  return /^https?:\/\/[^/?#@*]+\/?$/i.test(text) && URL.canParse(text);
}

const list = z.string().transform((text) =>
  text
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean),
);
const flag = z.stringbool({ error: 'must be true or false' });

const databaseUrl = z
  .string()
  .regex(/^(file:.|postgres(ql)?:\/\/)/, { error: 'must start with file:, postgres:// or postgresql://', abort: true })
  .refine(
    (url) => url.startsWith('file:') || URL.canParse(url.replace('@/', '@localhost/')),
    'is not a valid URL. In a password, write / as %2F, # as %23 and ? as %3F',
  );

const contact = z
  .string()
  .transform((text) => (/^(mailto|https?):/.test(text) ? text : `mailto:${text}`))
  .refine((text) => {
    const host = text.startsWith('https://') ? URL.parse(text)?.hostname : /^mailto:[^\s@]+@(.*)$/.exec(text)?.[1];
    return isPublicName(host ?? '');
  }, 'must be an email address or an https:// address, at a public name');

const settings = z.object({
  PORT: whole(65535).optional(),
  HOST: z.string().optional(),
  DATABASE_URL: databaseUrl.optional(),
  // Two instances, as during a deploy, and a command fit a plan of 20.
  DATABASE_CONNECTIONS: whole(1000, 3).default(9),
  // Well within the twelve hours after which a reminder is no longer given.
  DATABASE_SLEEP: whole(6 * 3600).default(3600),
  DATA_DIR: z.string().optional(),
  ADMIN_USER: z.string().optional(),
  ADMIN_PASSWORD: z.string().optional(),
  SIGNUP: oneOf('invite', 'open').default('invite'),
  ...ssoShape.shape,
  PUBLIC_URL: z
    .string()
    .refine(isOrigin, 'must be an address with no path, such as https://todo.example.org')
    .optional(),
  SECRET: z.string().min(16, 'must be at least 16 characters').optional(),
  TRUST_PROXY: whole(10).optional(),
  CLIENT_IP_HEADER: z
    .string()
    .regex(/^[\w-]+$/, 'must be the name of a header, such as X-Real-IP')
    .toLowerCase()
    .optional(),
  CORS_ORIGINS: list
    .refine(
      (all) => all.every((one) => one === '*' || isOrigin(one)),
      'must be * or origins such as https://example.org',
    )
    .default([]),
  PUSH_HOSTS: list
    .refine(
      (all) => all.every((one) => /^(\*\.)?[\w-]+(\.[\w-]+)*$/.test(one) || isOrigin(one)),
      'must be hosts such as push.example.org or *.example.org, or origins',
    )
    .default([]),
  PUSH_CONTACT: contact.optional(),
  RATE_LIMIT: whole(1e9).default(6000),
  LOG_LEVEL: oneOf('debug', 'info', 'warn', 'error', 'silent').default('info'),
  LOG_BODIES: flag.default(false),
  LOG_SKIP: list.default(['/alive', '/api/health', '/_next/', '/icon', '/favicon.ico']),
  LOG_REDACT: list.default([]),
});

export type Provider = 'sqlite' | 'postgresql';

export interface DatabaseAddress {
  provider: Provider;
  /** A Postgres URL, or `file:` and an absolute path. */
  databaseUrl: string;
  /** On Postgres, the schema that is named, even if an older install's data is in another. */
  exact?: boolean;
}

export interface Config extends DatabaseAddress {
  port: number;
  host: string;
  connections: number;
  /** In milliseconds, how long an idle instance may leave the database alone. */
  longestSleep: number;
  dataDir: string;
  /** SQLite on a PaaS, in a folder that nobody chose: the next deploy will wipe it. */
  storageIsTemporary: boolean;
  firstAdmin: { name: string; password: string } | undefined;
  signUp: 'invite' | 'open';
  sso: SsoSettings | undefined;
  publicUrl: string | undefined;
  secret: string | undefined;
  trustProxy: number;
  /** Holds the client's address alone, and comes before X-Forwarded-For. */
  clientIpHeader: string | undefined;
  corsOrigins: string[];
  pushHosts: string[];
  /** A `mailto:` or `https:` URL. */
  pushContact: string | undefined;
  rateLimit: number;
  log: { level: string; bodies: boolean; skip: string[]; redact: string[] };
}

type Environment = Record<string, string | undefined>;

/** `name` is what the error calls the URL, which it never repeats since it may hold a password. */
export function readDatabaseUrl(url: string, name: string): DatabaseAddress {
  const problem = databaseUrl.safeParse(url).error?.issues[0];
  if (problem) throw new Error(`${name} ${problem.message}.`);
  return url.startsWith('file:')
    ? { provider: 'sqlite', databaseUrl: `file:${resolve(url.slice('file:'.length).replace(/\?.*/, ''))}` }
    : { provider: 'postgresql', databaseUrl: url };
}

/** Throws an error that names each bad setting. An empty value counts as unset. */
export function readConfig(env: Environment): Config {
  const parsed = settings.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value)));
  if (!parsed.success) {
    throw new Error(parsed.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`).join(' '));
  }
  const set = parsed.data;
  if (!set.ADMIN_USER !== !set.ADMIN_PASSWORD) throw new Error('ADMIN_USER and ADMIN_PASSWORD must be set together.');
  if (set.CLIENT_IP_HEADER && set.TRUST_PROXY === 0) throw new Error('CLIENT_IP_HEADER is set, but TRUST_PROXY is 0.');

  const dataDir = resolve(set.DATA_DIR ?? 'data');
  const database: DatabaseAddress = set.DATABASE_URL
    ? readDatabaseUrl(set.DATABASE_URL, 'DATABASE_URL')
    : { provider: 'sqlite', databaseUrl: `file:${resolve(dataDir, 'ticklist.db')}` };
  const platform = Object.entries(PLATFORMS).find(([marker]) => env[marker])?.[1];
  return {
    port: set.PORT ?? 3000,
    host: set.HOST ?? (set.PORT === undefined ? '127.0.0.1' : '0.0.0.0'),
    ...database,
    connections: set.DATABASE_CONNECTIONS,
    // Asking a file costs nothing, and is the only way to learn what another process wrote to it.
    longestSleep: database.provider === 'sqlite' ? 0 : set.DATABASE_SLEEP * SECOND,
    dataDir,
    storageIsTemporary: !!platform && !set.DATA_DIR && !/^(postgres|file:\/)/.test(set.DATABASE_URL ?? ''),
    firstAdmin:
      set.ADMIN_USER && set.ADMIN_PASSWORD ? { name: set.ADMIN_USER, password: set.ADMIN_PASSWORD } : undefined,
    signUp: set.SIGNUP,
    sso: readSso(set),
    publicUrl: set.PUBLIC_URL && new URL(set.PUBLIC_URL).origin,
    secret: set.SECRET,
    trustProxy: set.TRUST_PROXY ?? platform?.proxies ?? (set.CLIENT_IP_HEADER ? 1 : 0),
    clientIpHeader: set.CLIENT_IP_HEADER ?? (set.TRUST_PROXY === undefined ? platform?.header : undefined),
    corsOrigins: set.CORS_ORIGINS.map((origin) => (origin === '*' ? origin : new URL(origin).origin)),
    pushHosts: set.PUSH_HOSTS.map((host) => (isOrigin(host) ? new URL(host).origin : host.toLowerCase())),
    pushContact: set.PUSH_CONTACT,
    rateLimit: set.RATE_LIMIT,
    log: { level: set.LOG_LEVEL, bodies: set.LOG_BODIES, skip: set.LOG_SKIP, redact: set.LOG_REDACT },
  };
}

export function config(): Config {
  return singleton('config', () => readConfig(process.env));
}
