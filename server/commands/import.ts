import { createReadStream } from 'node:fs';
import { consoleActor } from '@/core/operator/accounts';
import { carryOut } from '@/core/transfer/import';
import { planImport, type ImportOptions as ReadOptions } from '@/core/transfer/plan';
import { summarise } from '@/core/transfer/summary';
import { IMPORT_FORMATS } from '@/formats/names';
import { LIMITS } from '@/lib/limits';
import { t } from '@/lib/messages';
import { requireFile } from './files';
import { withDatabase } from './open';
import { counted, note, progress, say, status } from './terminal';

export interface ImportFlags extends Pick<ReadOptions, 'format' | 'encoding' | 'dateOrder' | 'checklist'> {
  user?: string;
  dryRun?: boolean;
}

async function readAll(file: string): Promise<Buffer> {
  if (file !== '-') requireFile(file);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (file === '-' ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > LIMITS.importBytes) {
      throw new Error(`A file to import can be at most ${LIMITS.importBytes / 1024 / 1024} MB.`);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function importFile(file: string, { user, dryRun, ...options }: ImportFlags): Promise<void> {
  return withDatabase(async () => {
    const actor = await consoleActor(user);
    const bytes = await readAll(file);
    const reading = setInterval(status(), 200, 'Reading the file');
    const filename = file === '-' ? undefined : file;
    const plan = await planImport(actor, bytes, { ...options, filename }).finally(() => clearInterval(reading));
    const importId = dryRun ? undefined : await carryOut(actor, plan, progress('Importing'));

    const { format, warnings, itemCount, listCount, firstLists } = summarise(plan, importId);
    for (const warning of warnings) note(`warning: ${warning}`);
    const amount = `${counted(itemCount, 'item')} in ${counted(listCount, 'list')}`;
    say(`${dryRun ? 'Would import' : 'Imported'} ${amount} (${t(IMPORT_FORMATS[format])}).`);
    for (const list of firstLists) {
      say(`  ${list.title}: ${counted(list.itemCount, 'item')}${list.checklistId ? `, list ${list.checklistId}` : ''}`);
    }
  });
}
