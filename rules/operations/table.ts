// Every operation that can be sent in a batch or wait in an outbox, in the shape that the API takes.
import type { Item, ItemChanges, NewItem } from '@/rules/items/item';
import type { Ref } from '@/rules/refs';
import * as checklists from './checklists';
import * as items from './items';
import { undoMove } from './moving';
import { undoCompletion, undoTick } from './ticking';
import type { Doer, Ruling } from './workspace';

interface OfItem {
  checklistItemId: Ref;
}

interface OfChecklist {
  checklistId: Ref;
}

export interface Operations {
  addItem: NewItem;
  updateItem: OfItem & ItemChanges;
  deleteItem: OfItem;
  restoreItem: OfItem;
  undoCompletion: OfItem;
  undoTick: OfItem & Pick<ItemChanges, 'occurrence'>;
  undoMove: OfItem;
  undoSchedule: OfItem;
  addChecklist: checklists.NewChecklist;
  updateChecklist: OfChecklist & checklists.ChecklistChanges;
  deleteChecklist: OfChecklist;
  restoreChecklist: OfChecklist;
}

export type Kind = keyof Operations;

/** An object with one key: the kind. */
export type Operation = { [One in Kind]: Pick<Operations, One> }[Kind];

export interface Done {
  checklistId: number;
  /** What it was about, if not the list itself. */
  item?: Item;
  deleted?: true;
  /** The operations that take it back, in order. Those that themselves take something back have none. */
  undo?: Operation[];
}

const about = (item: Item): Done => ({ checklistId: item.checklistId, item });
const isEmpty = (values: object): boolean => Object.keys(values).length === 0;

const RULES: { [One in Kind]: (input: Operations[One], doer: Doer) => Ruling<Done> } = {
  *addItem(input, doer) {
    const item = yield* items.addItem(input, doer);
    return { ...about(item), undo: [{ deleteItem: { checklistItemId: item.uid } }] };
  },
  *updateItem({ checklistItemId: ref, ...changes }, doer) {
    const { item, ticked, moved, rescheduled, overwritten } = yield* items.updateItem(ref, changes, doer);
    const checklistItemId = item.uid;
    const undo: Operation[] = [];
    if (ticked) undo.push({ undoTick: { checklistItemId, ...ticked } });
    if (rescheduled) undo.push({ undoSchedule: { checklistItemId } });
    if (moved) undo.push({ undoMove: { checklistItemId } });
    if (!isEmpty(overwritten)) undo.push({ updateItem: { checklistItemId, ...overwritten } });
    return { ...about(item), undo };
  },
  *deleteItem({ checklistItemId }) {
    const item = yield* items.deleteItem(checklistItemId);
    return { ...about(item), deleted: true, undo: [{ restoreItem: { checklistItemId: item.uid } }] };
  },
  *restoreItem({ checklistItemId }) {
    return about(yield* items.restoreItem(checklistItemId));
  },
  *undoCompletion({ checklistItemId }) {
    return about(yield* undoCompletion(checklistItemId));
  },
  *undoTick({ checklistItemId, occurrence }, doer) {
    return about(yield* undoTick(checklistItemId, occurrence, doer));
  },
  *undoMove({ checklistItemId }) {
    return about(yield* undoMove(checklistItemId));
  },
  *undoSchedule({ checklistItemId }) {
    return about(yield* items.undoSchedule(checklistItemId));
  },
  *addChecklist(input) {
    const { id, uid } = yield* checklists.addChecklist(input);
    return { checklistId: id, undo: [{ deleteChecklist: { checklistId: uid } }] };
  },
  *updateChecklist({ checklistId, ...changes }) {
    const { checklist, overwritten } = yield* checklists.updateChecklist(checklistId, changes);
    const undo = isEmpty(overwritten) ? [] : [{ updateChecklist: { checklistId: checklist.uid, ...overwritten } }];
    return { checklistId: checklist.id, undo };
  },
  *deleteChecklist({ checklistId }) {
    const { id, uid } = yield* checklists.deleteChecklist(checklistId);
    return { checklistId: id, deleted: true, undo: [{ restoreChecklist: { checklistId: uid } }] };
  },
  *restoreChecklist({ checklistId }) {
    return { checklistId: (yield* checklists.restoreChecklist(checklistId)).id };
  },
};

/** Undefined for a kind that only a later version knows, which a newer tab may have left in the outbox. */
export function kindOf(operation: Partial<Operations>): Kind | undefined {
  const [kind = ''] = Object.keys(operation);
  return Object.hasOwn(RULES, kind) ? (kind as Kind) : undefined;
}

/** What an operation says, whichever kind it is. */
export type OperationValues = Partial<Omit<NewItem, 'after'> & OfItem & OfChecklist & checklists.ChecklistChanges>;

export function valuesOf(operation: Partial<Operations>): OperationValues {
  return Object.values(operation)[0] as OperationValues;
}

export function carryOut<One extends Kind>(kind: One, input: Operations[One], doer: Doer): Ruling<Done> {
  return RULES[kind](input, doer);
}
