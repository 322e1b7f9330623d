import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Copied, copyDatabase, restore as restoreFrom } from '@/core/operator/databases';
import { config, readDatabaseUrl } from '@/lib/config';
import { backUp } from '@/lib/database/copy/backup';
import { locate } from '@/lib/database/open';
import { requireFile, requireFreeName } from './files';
import { requireDatabase, warn } from './open';
import { counted, progress, say } from './terminal';

function amount({ accounts, rows }: Copied): string {
  return `${counted(accounts, 'account')} (${counted(rows, 'row')} in all)`;
}

export async function backup(file: string, { force }: { force?: boolean }): Promise<void> {
  requireDatabase();
  requireFreeName(file, force);
  warn(await locate(config()));
  await backUp(config(), resolve(file), progress('Backing up'));
  say(`Backed up to ${file} (${(statSync(file).size / 1e6).toFixed(1)} MB).`);
}

export async function restore(file: string, { force = false }: { force?: boolean }): Promise<void> {
  requireFile(file);
  warn(await locate(config()));
  const restored = await restoreFrom(resolve(file), force, progress);
  say(`Restored ${amount(restored)}.`);
  if (restored.kept) say(`What was there before is in ${restored.kept}.`);
}

export async function copy({ to }: { to: string }): Promise<void> {
  const target = readDatabaseUrl(to, '--to');
  requireDatabase();
  say(`Copied ${amount(await copyDatabase(target, progress))}. Restart with DATABASE_URL set to the new database.`);
}
