import type { UserActor } from '@/core/actor';
import type { ItemBranch } from '@/core/items/drafts';
import { breathe } from '@/formats/breathe';
import type { DraftItem } from '@/formats/draft';
import { quoted } from '@/formats/lines';
import { addNotes } from '@/formats/tidy';
import { walk } from '@/formats/tree';
import type { Warnings } from '@/formats/warnings';
import { t } from '@/lib/messages';
import { uniqueLabels } from '@/rules/items/fields';

/** Who is importing, and the name that they had where the file was exported. Other names are strangers here. */
export interface Importer {
  actor: UserActor;
  formerName: string | undefined;
}

export function ownId({ actor, formerName }: Importer, userName: string | undefined): number | undefined {
  return userName !== undefined && userName === formerName ? actor.userId : undefined;
}

/** Makes drafts into branches, in place. Returns how many are not in the trash. */
export async function toBranches(items: DraftItem[], importer: Importer, warnings: Warnings): Promise<number> {
  let live = 0;
  for (const { item, parent } of walk(items)) {
    const branch: ItemBranch = item;
    branch.labels &&= uniqueLabels(branch.labels);
    if (item.stored) {
      const { series, assignee, finishedBy, calendarLines, deletedAt } = item.stored;
      branch.series = item.repeat && series;
      branch.assigneeId = ownId(importer, assignee);
      branch.finishedById = item.finished ? ownId(importer, finishedBy) : undefined;
      branch.dav = { davExtra: calendarLines };
      branch.deletedAt = item.stored.deletedAt = deletedAt ?? parent?.item.stored?.deletedAt;
      if (assignee && !branch.assigneeId) {
        const warn = (message: string): void => warnings.add(message, t('Place.item', { title: quoted(item.text) }));
        addNotes(item, t('Noted.assignedToLine', { name: assignee }), warn);
        warn(t('Warning.assignedElsewhere'));
      }
    }
    if (!branch.deletedAt) live++;
    await breathe();
  }
  return live;
}
