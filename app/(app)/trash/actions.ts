'use server';

import { idField, perform } from '@/app/_lib/outcome';
import { restoreChecklist, restoreItem } from '@/core/operations/perform';
import { emptyTrash, purgeChecklist, purgeItem } from '@/core/trash';
import { excerpt, t } from '@/lib/messages';

/** Takes `list` or `item`. */
export async function restore(data: FormData): Promise<void> {
  await perform(async (actor) => {
    const name = data.has('list')
      ? (await restoreChecklist(actor, idField(data, 'list'))).title
      : (await restoreItem(actor, idField(data, 'item'))).item.text;
    return { message: t('Trash.restored', { title: excerpt(name) }) };
  });
}

/** Takes `list` or `item`. */
export async function purge(data: FormData): Promise<void> {
  await perform(async (actor) => {
    if (data.has('list')) await purgeChecklist(actor, idField(data, 'list'));
    else await purgeItem(actor, idField(data, 'item'));
    return { message: t('Trash.purged') };
  });
}

export async function empty(): Promise<void> {
  await perform(async (actor) => {
    await emptyTrash(actor);
    return { message: t('Trash.emptied') };
  });
}
