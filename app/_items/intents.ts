import type { Actor } from '@/core/actor';
import { moveOverdueToToday, nudgeItem } from '@/core/operations/gestures';
import { performOnItem, updateItem } from '@/core/operations/perform';
import { invalid } from '@/lib/errors';
import { STEPS } from '@/rules/operations/gestures';
import { parseRef } from '@/rules/refs';

/** The verbs that take something back, and their operations. */
const UNDOING = new Map<string, 'undoTick' | 'undoCompletion' | 'restoreItem' | 'undoMove'>([
  ['undo-tick', 'undoTick'],
  ['unrepeat', 'undoCompletion'],
  ['restore', 'restoreItem'],
  ['return', 'undoMove'],
]);

export interface Outcome {
  /** What can be undone, for the next page to offer. */
  did?: string;
  /** The item to scroll to. */
  itemId?: number;
  /** The list that the item was deleted from. */
  leftId?: number;
}

/** Carries out a row's button, whose value is a verb, an item and perhaps one more word. */
export async function pressButton(actor: Actor, intent: string): Promise<Outcome> {
  const [verb = '', name = '', occurrence] = intent.split(' ');
  const checklistItemId = parseRef(name);
  const step = STEPS.find((each) => each === verb);
  if (step) return { itemId: (await nudgeItem(actor, checklistItemId, step)).item.id };
  const undoing = UNDOING.get(verb);
  if (undoing) return { itemId: (await performOnItem(actor, undoing, { checklistItemId, occurrence })).item.id };
  switch (verb) {
    case 'tick': {
      const { item, undo = [] } = await updateItem(actor, checklistItemId, { finished: true, occurrence });
      // A tick that someone else made first is not this person's to undo.
      if (undo.length === 0) return { itemId: item.id };
      return { did: [item.finished ? 'ticked' : 'repeated', item.id, occurrence].filter(Boolean).join(' ') };
    }
    case 'untick':
      return { itemId: (await updateItem(actor, checklistItemId, { finished: false })).item.id };
    case 'delete': {
      const { item } = await performOnItem(actor, 'deleteItem', { checklistItemId });
      return { did: `deleted ${item.id}`, leftId: item.checklistId };
    }
    case 'catch-up':
      await moveOverdueToToday(actor);
      return {};
    default:
      throw invalid('/do', 'Items.unknownIntent');
  }
}
