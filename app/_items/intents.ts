import type { Actor } from '@/core/actor';
import { getItem } from '@/core/items/access';
import { undoCompletion } from '@/core/items/completions';
import { nudgeItem } from '@/core/items/nudge';
import { moveOverdueToToday } from '@/core/items/overdue';
import { STEPS } from '@/rules/items/steps';
import { deleteItem, restoreItem } from '@/core/items/trash';
import { updateItem } from '@/core/items/update';
import { parseRef } from '@/rules/refs';
import { invalid } from '@/lib/errors';

export interface Outcome {
  /** What can be undone, for the next page to offer. */
  did?: string;
  /** The item to scroll to. */
  itemId?: number;
  /** The list that the item was deleted from. */
  leftId?: number;
}

/** Carries out a row's button, whose value is a verb, an item and perhaps one more word. */
export async function carryOut(actor: Actor, intent: string): Promise<Outcome> {
  const [verb, name = '', extra] = intent.split(' ');
  const ref = parseRef(name);
  const step = STEPS.find((each) => each === verb);
  if (step) return { itemId: (await nudgeItem(actor, ref, step)).item.id };
  switch (verb) {
    case 'tick': {
      const { item } = await updateItem(actor, ref, { finished: true, occurrence: extra });
      return { did: `${item.finished ? 'ticked' : 'repeated'} ${item.id}` };
    }
    case 'untick':
      return { itemId: (await updateItem(actor, ref, { finished: false })).item.id };
    case 'unrepeat':
      return { itemId: (await undoCompletion(actor, ref)).item.id };
    case 'delete': {
      const { id, checklistId } = await getItem(actor, ref);
      await deleteItem(actor, id);
      return { did: `deleted ${id}`, leftId: checklistId };
    }
    case 'restore':
      return { itemId: (await restoreItem(actor, ref)).item.id };
    case 'return':
      return { itemId: (await updateItem(actor, ref, { checklist: parseRef(extra ?? '') })).item.id };
    case 'catch-up':
      await moveOverdueToToday(actor);
      return {};
    default:
      throw invalid('/do', 'That is not something that an item can do.');
  }
}
