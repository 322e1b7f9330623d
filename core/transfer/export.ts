import { type Actor, requireAccount } from '@/core/actor';
import { type Checklist, getChecklist, visibleChecklist } from '@/core/checklists/access';
import { listChecklists } from '@/core/checklists/queries';
import type { DraftChecklist, WriteOptions } from '@/formats/draft';
import type { ExportFormat } from '@/formats/export-names';
import { writeFile } from '@/formats/write';
import { snapshot } from '@/lib/database';
import { today } from '@/lib/dates/due';
import type { Ref } from '@/rules/refs';
import { storedChecklist } from './stored';

export interface Export {
  /** For the file's name. */
  title: string;
  chunks: AsyncGenerator<string>;
}

function accountOf(actor: Actor): WriteOptions['account'] {
  if (actor.kind === 'link') return undefined;
  return { userName: actor.userName, timeZone: actor.timeZone ?? undefined, locale: actor.locale ?? undefined };
}

const isExportable = ({ deletedAt, role }: Checklist, whole: boolean): boolean =>
  !deletedAt || (whole && role === 'owner');

/** Each list is read, and authorized, when its turn comes: a slow download holds no transaction open. */
async function* oneByOne(actor: Actor, ids: number[], whole: boolean): AsyncGenerator<DraftChecklist> {
  for (const id of ids) {
    const draft = await snapshot(async () => {
      const checklist = await visibleChecklist(actor, id);
      return checklist && isExportable(checklist, whole) ? storedChecklist(actor, checklist, whole) : undefined;
    });
    if (draft) yield draft;
  }
}

/** Those of the lists that the actor can see, in one file. */
export function exportChecklists(actor: Actor, ids: number[], format: ExportFormat): AsyncGenerator<string> {
  return writeFile(format, oneByOne(actor, ids, false), { now: new Date(), single: false, account: accountOf(actor) });
}

export async function exportChecklist(actor: Actor, ref: Ref, format: ExportFormat): Promise<Export> {
  const draft = await snapshot(async () => storedChecklist(actor, await getChecklist(actor, ref), false));
  const chunks = writeFile(format, [draft], { now: new Date(), single: true, account: accountOf(actor) });
  return { title: draft.title, chunks };
}

/** Every list that the actor can see. JSON also holds their trash, and each list's members and activity. */
export async function exportEverything(actor: Actor, format: ExportFormat): Promise<Export> {
  const { timeZone } = requireAccount(actor, 'read');
  const ids = (await listChecklists(actor, { where: { deletedAt: undefined } })).map(({ id }) => id);
  const options = { now: new Date(), single: false, account: accountOf(actor) };
  return {
    title: `Ticklist ${today(timeZone ?? 'UTC')}`,
    chunks: writeFile(format, oneByOne(actor, ids, format === 'json'), options),
  };
}
