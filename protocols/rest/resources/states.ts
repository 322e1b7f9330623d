import { isDeepStrictEqual } from 'node:util';
import { type Checklist, getChecklist } from '@/core/checklists/access';
import { locateItem } from '@/core/items/access';
import { atField, invalid, Refusal } from '@/lib/errors';
import { msg, type PlainKey } from '@/lib/messages';
import type { Call, ResourceState } from '@/protocols/rest/resource';
import type { Item } from '@/rules/items/item';
import { parseId, parseRef, type Ref } from '@/rules/refs';

export function refOf({ params }: Call): Ref {
  return parseRef(params.id ?? '');
}

export function idOf({ params }: Call, name: string): number {
  return parseId(params[name] ?? '');
}

export function found<T>(thing: T | undefined, missing: PlainKey): T {
  if (thing === undefined) throw new Refusal('not-found', missing);
  return thing;
}

/** With the time as well, since restoring a backup makes version numbers come round again. */
function stateOf({ id, version, updatedAt }: Checklist | Item, { role }: Checklist): ResourceState {
  return {
    tag: `${id}.${version}.${updatedAt.getTime().toString(36)}.${role[0]}`,
    modified: updatedAt,
    readOnly: role === 'viewer',
  };
}

export function checklistState(checklist: Checklist): ResourceState {
  return stateOf(checklist, checklist);
}

export const itemState: (item: Item, checklist: Checklist) => ResourceState = stateOf;

/** The `state` of a resource that changes only when its list's version does. */
export async function currentChecklistState(call: Call): Promise<ResourceState> {
  return checklistState(await getChecklist(call.actor, refOf(call)));
}

export async function currentItemState(call: Call): Promise<ResourceState> {
  const { item, checklist } = await locateItem(call.actor, refOf(call), 'view');
  return itemState(item, checklist);
}

/** Fields that cannot be changed are welcome in a body as they are, so that what GET gave can be sent back. */
export function requireUnchanged<T extends object>(body: Partial<NoInfer<T>>, fixed: T): void {
  const faults = (Object.keys(fixed) as (keyof T & string)[])
    .filter((key) => body[key] !== undefined && !isDeepStrictEqual(body[key], fixed[key]))
    .map((key) => ({ pointer: `/${key}`, detail: 'Value.fixed' as const }));
  if (faults[0]) throw new Refusal('invalid', atField(faults[0].pointer, faults[0].detail), { faults });
}

/** An id in a body is welcome, so that what GET gave can be sent back, but it cannot be changed or chosen. */
export function requireOwnId(pointer: string, given: number | null | undefined, actual?: number): void {
  if (given == null || given === actual) return;
  throw invalid(pointer, actual === undefined ? 'Value.serverChoosesId' : msg('Value.ownId', { id: actual }));
}
