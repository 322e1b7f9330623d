import type { UserActor } from '@/core/actor';
import type { Checklist } from '@/core/checklists/access';
import { breathe } from '@/formats/breathe';
import type { DraftChecklist } from '@/formats/draft';
import { quoted } from '@/formats/lines';
import { walk } from '@/formats/tree';
import type { Warnings } from '@/formats/warnings';
import { read } from '@/lib/database';
import { today } from '@/lib/dates/due';
import { t } from '@/lib/messages';

export async function warnOfSameFile({ userId, timeZone }: UserActor, hash: string, warnings: Warnings): Promise<void> {
  const earlier = await read((db) =>
    db.import.findFirst({
      where: { userId, hash, undoneAt: null },
      select: { createdAt: true },
      orderBy: { id: 'desc' },
    }),
  );
  if (!earlier) return;
  const day = today(timeZone ?? 'UTC', earlier.createdAt);
  warnings.add(t('Warning.sameFile', { day }));
}

/** For a newer export of the same lists: compares texts with those in the list of the same title. */
export async function warnOfSameItems(
  drafts: DraftChecklist[],
  existing: Checklist[],
  warnings: Warnings,
): Promise<void> {
  const byTitle = new Map(existing.map(({ title, id }) => [title, id]));
  for (const { title, items } of drafts) {
    const checklistId = byTitle.get(title);
    if (!checklistId) continue;
    byTitle.delete(title);
    const rows = await read((db) =>
      db.item.findMany({ where: { checklistId, deletedAt: null }, select: { text: true } }),
    );
    const texts = new Set(rows.map(({ text }) => text));
    const same = Array.from(walk(items), ({ item }) => item.text).filter((text) => texts.has(text));
    const [example] = same;
    if (example !== undefined) {
      warnings.add(
        t('Warning.duplicates', { count: same.length, example: quoted(example) }),
        t('Place.yourList', { title: quoted(title) }),
      );
    }
    await breathe();
  }
}
