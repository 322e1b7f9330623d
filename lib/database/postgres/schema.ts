// Which schema holds this install. Prisma names it in every query, and all other SQL finds it by the search path.
import { createHash } from 'node:crypto';
import pg from 'pg';
import type { DatabaseAddress } from '@/lib/config';
import { LEDGER } from '@/lib/database/prisma/conventions';
import { connectPostgres, parametersOf, withParameters } from './connection';

const quote = pg.escapeIdentifier;

export interface SchemaPlace {
  schema: string;
  /** Where a new install would go. */
  wanted: string;
  /** What the URL or the search path asked for, by which an install is told from its neighbours. */
  claim: string;
  /** Whether a connection finds the schema by itself. */
  onPath: boolean;
  /** Whether it is another schema than the one wanted, and no server has started there to claim it. */
  doubtful: boolean;
  /** Where another install is, if this one has no accounts yet. */
  beside?: string;
}

function namesIn(searchPath: string, user: string): string[] {
  return [...searchPath.matchAll(/"((?:[^"]|"")*)"|[^,\s]+/g)]
    .map(([bare, quoted]) => quoted?.replaceAll('""', '"') ?? bare.toLowerCase())
    .map((name) => (name === '$user' ? user : name))
    .filter(Boolean);
}

/** Undefined unless the schema holds accounts that this user may read. Null if nobody has claimed them. */
async function claimOn(client: pg.Client, schema: string): Promise<string | null | undefined> {
  const { rows } = await client.query<{ claim: string | null }>(
    `SELECT obj_description(c.oid, 'pg_class') AS claim FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
    WHERE n.nspname = $1 AND c.relname IN ('${LEDGER}', 'checklistitems', 'users')
      AND has_schema_privilege(n.oid, 'USAGE') AND has_table_privilege(c.oid, 'SELECT') ORDER BY c.relname`,
    [schema],
  );
  if (rows.length < 3) return undefined;
  const { rowCount } = await client.query(`SELECT 1 FROM ${quote(schema)}.users LIMIT 1`);
  return rowCount ? rows[0]?.claim : undefined;
}

/**
 * The URL's `schema`, or else the first of the search path. If that has no accounts, an install that is further along the
 * path or in `public` is kept, unless another has claimed it: version 0.1 used `public` whatever was named.
 */
export async function findPlace(
  client: pg.Client,
  { databaseUrl, exact }: Omit<DatabaseAddress, 'provider'>,
): Promise<SchemaPlace> {
  const { rows } = await client.query<{ first: string | null; path: string; user: string }>(
    `SELECT current_schema() AS first, current_setting('search_path') AS path, current_user AS user`,
  );
  const { first, path = '', user = '' } = rows[0] ?? {};
  const parameters = parametersOf(databaseUrl);
  const named = parameters.get('schema') ?? namesIn(parameters.get('search_path') ?? '', user)[0];
  const asked = named ? [named] : namesIn(path, user);
  const wanted = named || (first ?? asked.find((name) => name !== user) ?? asked[0]);
  if (!wanted) throw new Error("The database's search_path names no schema. Add schema=NAME to its URL.");

  const claim = `Ticklist, asked for as ${asked.join(', ')}`;
  const placeIn = (schema: string): SchemaPlace => ({
    schema,
    wanted,
    claim,
    onPath: schema === first,
    doubtful: false,
  });
  let beside: string | undefined;
  const others = exact ? [] : [...new Set([...asked, ...namesIn(path, user), 'public'])];
  for (const schema of [wanted, ...others.filter((name) => name !== wanted)]) {
    const theirs = await claimOn(client, schema);
    if (theirs === undefined) continue;
    if (schema === wanted || theirs === claim) return placeIn(schema);
    if (theirs === null) return { ...placeIn(schema), doubtful: true };
    beside ??= schema;
  }
  // Postgres would cut a long name short, and Prisma does not escape a quote.
  if (Buffer.byteLength(wanted) > 63 || /^pg_|^\$user$|["\0]/.test(wanted)) {
    throw new Error(
      `The database's schema must have at most 63 bytes and no ", and must not start with pg_ or be $user.`,
    );
  }
  return { ...placeIn(wanted), beside };
}

/** What the operator should know of where the data is. */
export function warningOf({ schema, wanted, beside }: SchemaPlace): string | undefined {
  if (beside) {
    return `The schema "${wanted}" has no accounts, and "${beside}" has another install's. To use those, put schema=${beside} in DATABASE_URL.`;
  }
  if (schema === wanted) return undefined;
  return `The data is in the schema "${schema}", and not in "${wanted}". It stays in use there. To move it, see "ticklist copy-database".`;
}

/** For the transaction in progress alone, since a pooler hands the connection on. */
export function enterSql({ schema }: SchemaPlace): string {
  return `SET LOCAL search_path = ${quote(schema)}`;
}

export async function createSchema(client: pg.Client, { schema }: SchemaPlace): Promise<void> {
  const { rows } = await client.query<{ tables: boolean | null; schemas: boolean }>(
    `SELECT has_database_privilege(current_database(), 'CREATE') AS schemas, (
      SELECT has_schema_privilege(oid, 'CREATE') AND has_schema_privilege(oid, 'USAGE') FROM pg_namespace WHERE nspname = $1
    ) AS tables`,
    [schema],
  );
  const { tables, schemas } = rows[0] ?? {};
  if (tables) return;
  if (tables === false) throw new Error(`The database's user may not create tables in the schema ${quote(schema)}.`);
  if (!schemas) throw new Error(`The database's user may not create the schema ${quote(schema)}. Create it first.`);
  await client.query(`CREATE SCHEMA ${quote(schema)}`);
}

/** The first claim stands. It is a comment on the ledger, so that restoring a backup neither brings nor removes one. */
export async function claimPlace(client: pg.Client, { claim }: SchemaPlace): Promise<void> {
  const { rowCount } = await client.query(
    `SELECT 1 FROM pg_class WHERE oid = '${LEDGER}'::regclass
      AND obj_description(oid, 'pg_class') IS NULL AND pg_has_role(relowner, 'USAGE')`,
  );
  if (rowCount) await client.query(`COMMENT ON TABLE "${LEDGER}" IS ${pg.escapeLiteral(claim)}`);
}

/** A URL whose connections find the schema. Only where it must does it set an option, which poolers refuse or ignore. */
export async function urlInto(url: string, { schema, onPath }: SchemaPlace): Promise<string> {
  if (onPath) return url;
  const parameters = parametersOf(url);
  const given = parameters.get('options') ?? process.env.PGOPTIONS ?? '';
  parameters.set('options', `${given} -c search_path=${quote(schema).replace(/[\s\\]/g, '\\$&')}`.trim());
  const pinned = withParameters(url, parameters);
  const lost = (cause?: unknown): Error =>
    new Error(
      `The connection does not pass on the schema ${quote(schema)}, as happens behind a pooler. ` +
        `Connect directly, or run: ALTER ROLE CURRENT_USER SET search_path = ${quote(schema)}`,
      { cause },
    );
  const client = await connectPostgres(pinned).catch((cause: Error) => {
    throw /startup parameter/.test(cause.message) ? lost(cause) : cause;
  });
  const { rows } = await client.query<{ name: string }>('SELECT current_schema() AS name').finally(() => client.end());
  if (rows[0]?.name !== schema) throw lost();
  return pinned;
}

/** Goes before the names of locks and channels, which a whole database shares. `public` has the bare names. */
export function scopeOf({ schema }: SchemaPlace): string {
  return schema === 'public' ? '' : `${createHash('sha256').update(schema).digest('hex').slice(0, 16)}_`;
}

/** Whatever is said here stirs every instance of the install. */
export function channelOf(place: SchemaPlace): string {
  return `${scopeOf(place)}ticklist_changes`;
}
