// What the site's script works out from its copy, for a page that has no script.
import { type Actor, zoneOf } from '@/core/actor';
import { listChecklists } from '@/core/checklists/queries';
import type { Located } from '@/core/items/access';
import { findItems } from '@/core/items/search';
import { atomically } from '@/core/transactions';
import { today } from '@/lib/dates/due';
import { Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { dating, movedToDay, placeAfterStep, type Step } from '@/rules/operations/gestures';
import type { Ref } from '@/rules/refs';
import { updateItem } from './perform';
import { applyRule } from './workspace';

export function nudgeItem(actor: Actor, ref: Ref, step: Step): Promise<Located> {
  return atomically(async () => {
    const place = await applyRule(actor, () => placeAfterStep(ref, step));
    if (!place) throw new Refusal('conflict', 'Items.cannotStep');
    return updateItem(actor, ref, place);
  });
}

/** Makes overdue items due today, at their own times: as many as one batch may hold, in lists that the actor can edit. */
export function moveOverdueToToday(actor: Actor): Promise<void> {
  const zone = zoneOf(actor);
  const day = today(zone);
  return atomically(async () => {
    const editable = new Set((await listChecklists(actor)).filter(({ role }) => role !== 'viewer').map(({ id }) => id));
    const filter = { activeOnly: true, finished: false, dueBefore: day };
    const { items } = await findItems(actor, filter, { limit: LIMITS.operations });
    for (const { id, checklistId, due } of items) {
      if (editable.has(checklistId)) await updateItem(actor, id, dating(movedToDay(due, day, zone)));
    }
  });
}
