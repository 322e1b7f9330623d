'use server';

import { redirect } from 'next/navigation';
import { signedIn } from '@/app/_lib/actor';
import { submit } from '@/app/_lib/forms';
import { idField } from '@/app/_lib/outcome';
import type { FormState } from '@/components/ui/form-state';
import { getItem } from '@/core/items/access';
import { updateItem } from '@/core/operations/perform';
import { changesIn } from './form-values';

export async function save(_previous: FormState, data: FormData): Promise<FormState> {
  const actor = await signedIn();
  return submit(data, async () => {
    const before = await getItem(actor, idField(data));
    const { id, checklistId } = before;
    const { item } = await updateItem(actor, id, changesIn(data, before, actor));
    const did = item.checklistId === checklistId ? 'saved' : `moved ${id} ${checklistId}`;
    redirect(`/lists/${checklistId}?${new URLSearchParams({ did })}`);
  });
}
