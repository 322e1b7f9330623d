import pg from 'pg';
import type { DatabaseAddress } from '@/lib/config';
import { columnList, quote, ROWS_AT_ONCE, type RawDatabase, type RawTable, type Value } from '@/lib/database/copy/raw';
import { spellInstant } from '@/lib/database/prisma/conventions';
import { codesOf } from '@/lib/database/prisma/errors';
import { connectPostgres } from './connection';
import { channelOf, enterSql, findPlace } from './schema';

const { BOOL, TIMESTAMP, TIMESTAMPTZ } = pg.types.builtins;
const DEADLOCK = '40P01';
const LOCK_ATTEMPTS = 20;

/** A timestamp column holds UTC, which `pg` would read in this machine's zone. */
function toIso(text: string): string {
  const parse = pg.types.getTypeParser(TIMESTAMPTZ) as (text: string) => Date;
  return spellInstant(parse(text.replace(/( BC)?$/, '+00$1')));
}

export async function postgresRaw(address: DatabaseAddress): Promise<RawDatabase> {
  const client = await connectPostgres(address.databaseUrl);
  const place = await findPlace(client, address).catch(async (error: unknown) => {
    await client.end();
    throw error;
  });
  client.setTypeParser(BOOL, (text) => Number(text === 't'));
  client.setTypeParser(TIMESTAMP, toIso);
  const query = async (text: string, values?: Value[]): Promise<Value[][]> =>
    (await client.query<Value[]>({ text, values, rowMode: 'array' })).rows;
  await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL DateStyle = ISO; ${enterSql(place)}`);

  const serials = await query(`
    SELECT table_name, pg_get_serial_sequence(quote_ident(table_name), column_name) FROM information_schema.columns
    WHERE table_schema = current_schema() AND column_default LIKE 'nextval%'`);
  const sequenceOf = new Map(serials.filter(([, name]) => name).map(([table, name]) => [String(table), String(name)]));
  let foreignKeys: Value[][] = [];

  /** A running server takes the same locks in its own order. */
  async function lockAll(tables: RawTable[], attempt = 1): Promise<void> {
    try {
      await client.query(
        `ROLLBACK; BEGIN; ${enterSql(place)}; LOCK TABLE ${tables.map(({ name }) => quote(name)).join()}`,
      );
    } catch (error) {
      if (attempt === LOCK_ATTEMPTS || !codesOf(error).includes(DEADLOCK)) throw error;
      await lockAll(tables, attempt + 1);
    }
  }

  return {
    query,
    tableNames: async () =>
      (await query('SELECT tablename FROM pg_tables WHERE schemaname = current_schema()')).map(String),
    async *rows(table) {
      await query(`DECLARE copying CURSOR FOR SELECT ${columnList(table)} FROM ${quote(table.name)}`);
      for (let rows; (rows = await query(`FETCH ${ROWS_AT_ONCE} FROM copying`)).length > 0;) yield rows;
      await query('CLOSE copying');
    },
    async sequences() {
      const lasts = new Map<string, number>();
      for (const [table, name] of sequenceOf) {
        lasts.set(table, Number(await query(`SELECT last_value - (NOT is_called)::int FROM ${name}`)));
      }
      return lasts;
    },
    async takeOver(tables) {
      await lockAll(tables);
      // As pg_restore does, so that rows may arrive in any order. Deferring them would need a superuser.
      foreignKeys = await query(`
        SELECT conrelid::regclass::text, quote_ident(conname), pg_get_constraintdef(oid) FROM pg_constraint
        WHERE contype = 'f' AND connamespace = quote_ident(current_schema())::regnamespace`);
      for (const [table, name] of foreignKeys) await query(`ALTER TABLE ${table} DROP CONSTRAINT ${name}`);
    },
    async insert(table, rows) {
      let place = 0;
      const places = rows.map((row) => `(${row.map(() => `$${++place}`).join()})`).join();
      await query(`INSERT INTO ${quote(table.name)} (${columnList(table)}) VALUES ${places}`, rows.flat());
    },
    setSequence: async (table, last) =>
      void (await query('SELECT setval($1, $2)', [sequenceOf.get(table) ?? '', last])),
    async commit() {
      for (const [table, name, rule] of foreignKeys) await query(`ALTER TABLE ${table} ADD CONSTRAINT ${name} ${rule}`);
      await query(`SELECT pg_notify($1, '')`, [channelOf(place)]);
      await query('COMMIT');
    },
    close: () => client.end(),
  };
}
