// Making, changing, deleting and restoring a list.
import { invalid, Refusal } from '@/lib/errors';
import { placeAt } from '@/rules/order';
import type { Ref } from '@/rules/refs';
import { anyChecklist, liveChecklist, uidTaken } from './finding';
import { type ChecklistState, type Ruling, work } from './workspace';

/** An absent field stays, and null clears it. */
export interface ChecklistChanges {
  title?: string;
  color?: string | null;
  archived?: boolean | null;
  template?: boolean | null;
  /** The list to follow in the doer's own order, or null for first. */
  after?: Ref | null;
}

export interface NewChecklist extends Omit<ChecklistChanges, 'after'> {
  title: string;
  uid?: string;
}

const FLAGS = [
  { flag: 'archived', on: 'archived', off: 'unarchived' },
  { flag: 'template', on: 'templated', off: 'untemplated' },
] as const;

export function* addChecklist({ title, color = null, archived, template, uid }: NewChecklist): Ruling<ChecklistState> {
  yield* work.checkValues({ title, color, uid });
  if (uid && (yield* work.isUidTaken('checklist', uid.toLowerCase()))) throw uidTaken();
  const fields = { title, color, archived: archived ?? false, template: template ?? false };
  const checklist = yield* work.addChecklist(fields, uid?.toLowerCase());
  yield* work.record(checklist.id, 'created', { text: title });
  return checklist;
}

/** Gives the list that it used to follow, or undefined if it is there already. */
function* reorder({ id }: ChecklistState, after: Ref | null): Ruling<number | null | undefined> {
  const order = yield* work.checklistOrder();
  const others = order.filter((other) => other.id !== id);
  const afterId = after === null ? null : (yield* work.checklist(after))?.id;
  const index = others.findIndex((other) => other.id === afterId) + 1;
  if (after !== null && index === 0) throw invalid('/after', 'Lists.noSuchOther');
  const was = order.findIndex((other) => other.id === id);
  if (was === index) return undefined;

  const { position, moved } = placeAt(others, index);
  yield* work.placeChecklists([{ id, position }, ...moved]);
  yield* work.record(id, 'reordered');
  return order[was - 1]?.id ?? null;
}

/**
 * Each field asks for its own right, and only if it changes: any member may order their own lists. Gives the values that
 * it overwrote.
 */
export function* updateChecklist(
  ref: Ref,
  changes: ChecklistChanges,
): Ruling<{ checklist: ChecklistState; overwritten: ChecklistChanges }> {
  const { title, color, after } = changes;
  yield* work.checkValues({ title, color });
  const checklist = yield* liveChecklist(ref, after === undefined ? 'edit' : 'view');
  const { id } = checklist;
  const overwritten: ChecklistChanges = {};
  if (title !== undefined && title !== checklist.title) {
    yield* work.authorize(id, 'edit');
    overwritten.title = checklist.title;
    yield* work.record(id, 'renamed', { text: title }, { text: checklist.title });
    yield* work.changeChecklist(id, { title });
  }
  if (color !== undefined && color !== checklist.color) {
    yield* work.authorize(id, 'edit');
    overwritten.color = checklist.color;
    yield* work.record(id, 'recolored');
    yield* work.changeChecklist(id, { color });
  }
  for (const { flag, on, off } of FLAGS) {
    const wanted = Boolean(changes[flag]);
    if (changes[flag] === undefined || wanted === checklist[flag]) continue;
    yield* work.authorize(id, 'own');
    // New items would go on arriving in it, and show in no view.
    if (wanted && checklist.inbox) throw new Refusal('conflict', 'Lists.inboxStays');
    overwritten[flag] = !wanted;
    yield* work.record(id, wanted ? on : off);
    yield* work.changeChecklist(id, { [flag]: wanted });
  }
  const followed = after === undefined ? undefined : yield* reorder(checklist, after);
  return { checklist, overwritten: followed === undefined ? overwritten : { ...overwritten, after: followed } };
}

export function* deleteChecklist(ref: Ref): Ruling<ChecklistState> {
  const checklist = yield* liveChecklist(ref, 'own');
  yield* work.record(checklist.id, 'trashed', { text: checklist.title });
  yield* work.setChecklistTrashed(checklist.id, true);
  return checklist;
}

/** Restoring a list that is not in the trash changes nothing. */
export function* restoreChecklist(ref: Ref): Ruling<ChecklistState> {
  const checklist = yield* anyChecklist(ref);
  yield* work.authorize(checklist.id, 'own');
  if (!checklist.deletedAt) return checklist;
  yield* work.setChecklistTrashed(checklist.id, false);
  yield* work.record(checklist.id, 'restored', { text: checklist.title });
  return checklist;
}
