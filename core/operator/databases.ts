import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { config, type DatabaseAddress } from '@/lib/config';
import { backUp, fileAddress, upgradeBackup } from '@/lib/database/copy/backup';
import { copyRows, queryNumber, type RawDatabase, type RawTable } from '@/lib/database/copy/raw';
import { fileOf, locate, migrate, withRawDatabase } from '@/lib/database/open';
import { LEDGER } from '@/lib/database/prisma/conventions';
import { isUnusable } from '@/lib/database/sqlite/migrate';
import type { OnProgress } from '@/lib/database/types';
import { inScratchFolder } from '@/lib/whole-file';

/** Announces a step of long work, and returns where its progress goes. */
export type Steps = (label: string) => OnProgress;

export interface Copied {
  accounts: number;
  rows: number;
}

/** More changes than a list is likely to have had between a backup and its restoring. */
const VERSION_LEAP = 100_000;

const countAccounts = (raw: RawDatabase): Promise<number> => queryNumber(raw, 'SELECT count(*) FROM "users"');

/** Without an account there is nothing but what a start leaves behind, such as the set-up link. */
async function hasAccounts(address: DatabaseAddress): Promise<boolean> {
  if (address.provider === 'sqlite' && !existsSync(fileOf(address))) return false;
  return withRawDatabase(address, async (raw) => {
    const tables = await raw.tableNames();
    if (tables.includes(LEDGER) && tables.includes('checklists')) return (await countAccounts(raw)) > 0;
    const [foreign] = tables.filter((name) => name !== LEDGER);
    if (foreign === undefined) return false;
    throw new Error(`The target is not empty: it has another program's tables, such as "${foreign}".`);
  });
}

/** Hands `work` a private copy of the source in this version's schema, so that the source is never changed. */
function staged<T>(
  source: DatabaseAddress,
  onProgress: OnProgress,
  work: (copy: RawDatabase, tables: RawTable[]) => Promise<T>,
): Promise<T> {
  return inScratchFolder(join(tmpdir(), 'ticklist-copy-'), async (folder) => {
    const file = join(folder, 'copy.db');
    await backUp(source, file, onProgress);
    const tables = upgradeBackup(file);
    return withRawDatabase(fileAddress(file), (copy) => work(copy, tables));
  });
}

/** In one transaction. `prepare` runs first, once nothing else can write to the target. */
async function fill(
  address: DatabaseAddress,
  { copy, tables, onProgress }: { copy: RawDatabase; tables: RawTable[]; onProgress: OnProgress },
  prepare: (target: RawDatabase) => Promise<void>,
): Promise<Copied> {
  await migrate(address);
  return withRawDatabase(address, async (target) => {
    await target.takeOver(tables);
    await prepare(target);
    const rows = await copyRows(copy, target, tables, onProgress);
    await target.commit();
    return { accounts: await countAccounts(copy), rows };
  });
}

export async function copyDatabase(address: DatabaseAddress, steps: Steps): Promise<Copied> {
  const to = { ...address, exact: true };
  const notEmpty = new Error('The target is not empty: it has accounts. Nothing was copied.');
  if (await hasAccounts(to)) throw notEmpty;
  const source = await locate(config());
  if (source?.beside) throw new Error(`Nothing was copied. ${source.warning}`);
  return staged(config(), steps('Reading'), (copy, tables) =>
    fill(to, { copy, tables, onProgress: steps('Writing') }, async (target) => {
      if ((await countAccounts(target)) > 0) throw notEmpty;
    }),
  );
}

/** Browsers, phones and caches have seen versions that the backup has not. Leaping past them makes each start afresh. */
async function leapVersions(copy: RawDatabase, target: RawDatabase): Promise<void> {
  for (const table of ['checklists', 'users']) {
    const sql = `SELECT max("version") FROM "${table}"`;
    const version = Math.max(await queryNumber(copy, sql), await queryNumber(target, sql)) + VERSION_LEAP;
    await copy.query(`UPDATE "${table}" SET "version" = ${version}, "prunedVersion" = ${version}`);
  }
}

/** Saves what a restore is about to replace. A file that this version cannot use is moved out of the way as it is. */
async function keepPresent(unusable: boolean, steps: Steps): Promise<string> {
  const { dataDir } = config();
  const suffix = `replaced-${new Date().toISOString().replace(/\D/g, '')}`;
  if (unusable) {
    const file = fileOf(config());
    for (const end of ['', '-wal', '-shm'])
      if (existsSync(file + end)) renameSync(file + end, `${file}.${suffix}${end}`);
    return `${file}.${suffix}`;
  }
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const kept = join(dataDir, `ticklist.db.${suffix}`);
  await backUp(config(), kept, steps('Saving the present data'));
  return kept;
}

/** Makes the instance what it was when `file` was taken. `kept` is where the data that it replaced has gone. */
export async function restore(file: string, force: boolean, steps: Steps): Promise<Copied & { kept?: string }> {
  const place = await locate(config());
  if (place?.doubtful) {
    const choices = `To replace that, put schema=${place.schema} in DATABASE_URL. Otherwise start its server first.`;
    throw new Error(`Nothing was restored, since it would go into the schema "${place.schema}". ${choices}`);
  }
  return staged(fileAddress(file), steps('Checking the backup'), async (copy, tables) => {
    const unusable = config().provider === 'sqlite' && isUnusable(fileOf(config()));
    const occupied = unusable || (await hasAccounts(config()));
    if (occupied && !force) {
      throw new Error('The database is not empty. Add --force to replace it: a copy of it will be kept.');
    }
    const kept = occupied ? await keepPresent(unusable, steps) : undefined;
    const onProgress = steps('Restoring');
    return { ...(await fill(config(), { copy, tables, onProgress }, (target) => leapVersions(copy, target))), kept };
  });
}
