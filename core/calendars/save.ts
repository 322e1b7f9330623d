import { type Actor, zoneOf } from '@/core/actor';
import { type Edit, editChecklist } from '@/core/checklists/edit';
import { reloadItem } from '@/core/items/access';
import { holdersOfUids, nameOf } from '@/core/items/calendar-names';
import { updateItems } from '@/core/items/family';
import { applyWithin, doerOf } from '@/core/operations/workspace';
import { parseCalendars } from '@/formats/ical/content';
import { readTodos } from '@/formats/ical/read-todo';
import type { Todo } from '@/formats/ical/todo';
import { instantOf } from '@/formats/moments';
import { formatDue } from '@/lib/dates/due';
import type { Item, ItemChanges } from '@/rules/items/item';
import { addItem, changeItem } from '@/rules/operations/items';
import { changesBy, differences, dueChange, NO_TODO, sameMoment } from './differences';
import { coversPresent, doneDates, hasMovedOn } from './occurrences';
import { adopt, place } from './place';
import { type Guard, UidConflict } from './refusals';
import { loadResource, type TodoResource } from './resources';

type Sent = Todo & { uid: string };

/** Overrides that one PUT can count. */
const MOST_TICKS = 100;

async function change(edit: Edit, actor: Actor, item: Item, changes: ItemChanges): Promise<Item> {
  // A parent that reopened by itself would make the client's next PUT of it fail.
  await applyWithin(edit, actor, changeItem(item, changes, doerOf(actor), { down: true, up: false }));
  return reloadItem(actor, item.id);
}

function tick(edit: Edit, actor: Actor, item: Item): Promise<Item> {
  return change(edit, actor, item, { finished: true, occurrence: item.due ? formatDue(item.due) : undefined });
}

/** A phone that was offline knows better when an item was made or ticked. */
async function backdate(edit: Edit, item: Item, column: 'createdAt' | 'finishedAt', sent: Sent): Promise<void> {
  const time = sent[column];
  if (!item[column] || !time || time.getTime() <= 0 || time >= edit.now) return;
  await updateItems(edit, [item.id], { [column]: time });
}

async function create(edit: Edit, actor: Actor, name: string, sent: Sent): Promise<Item> {
  const dav = { davName: name, davUid: sent.uid, davExtra: sent.kept ?? null };
  const input = { ...differences(NO_TODO, sent), finished: sent.finished, dav, checklist: edit.checklist.id };
  const item = await applyWithin(edit, actor, addItem(input, doerOf(actor)));
  if (sent.parentUid || sent.sortOrder !== undefined) await place(edit, actor, item, sent);
  await backdate(edit, item, 'createdAt', sent);
  await backdate(edit, item, 'finishedAt', sent);
  return item;
}

async function asServed({ text, item }: TodoResource, zone: string): Promise<Todo> {
  const [calendar] = await parseCalendars(text);
  const [served = NO_TODO] = calendar ? await readTodos(calendar, { timeZone: item.due?.timeZone ?? zone }) : [];
  return served;
}

async function update(edit: Edit, actor: Actor, resource: TodoResource, sent: Sent): Promise<Item> {
  const zone = zoneOf(actor);
  const served = await asServed(resource, zone);
  let { item } = resource;
  if (sent.parentUid !== served.parentUid || (sent.sortOrder ?? served.sortOrder) !== served.sortOrder) {
    await place(edit, actor, item, sent);
    edit.record('moved', item);
  }
  const changes = changesBy(resource.todo, served, sent);
  const { due, timeZone, repeat, ...unscheduled } = changes;

  if (hasMovedOn(item, served, sent, zone)) {
    item = await tick(edit, actor, await change(edit, actor, item, unscheduled));
    return sameMoment(item.due, sent.due) ? item : change(edit, actor, item, dueChange(sent.due));
  }
  // Beside overrides, DUE and COUNT still tell where the series began, which must not take the item back there.
  const behind = sent.due && item.due && instantOf(sent.due, zone) < instantOf(item.due, zone);
  if (behind && sent.repeat && sent.doneOccurrences) return change(edit, actor, item, unscheduled);
  if (sent.finished === item.finished) return change(edit, actor, item, changes);

  // With the date named, the same PUT sent again is known for a tick that has been counted, at a COUNT that is stale.
  const retry = behind && sent.repeat && item.repeat;
  const date = sent.finished && sent.due && { due: formatDue(sent.due) };
  item = await change(edit, actor, item, {
    ...changes,
    ...date,
    ...(retry && { repeat: undefined }),
    finished: sent.finished,
  });
  await backdate(edit, item, 'finishedAt', sent);
  return item;
}

export interface Saved {
  created: boolean;
  resource: TodoResource | undefined;
}

/** Stores what a client sent under its own name. `read` is given the zone for times that name none. */
export function saveResource(
  actor: Actor,
  checklistId: number,
  name: string,
  guard: Guard,
  read: (timeZone: string) => Promise<Sent>,
): Promise<Saved> {
  return editChecklist(actor, checklistId, 'edit', async (edit) => {
    const existing = await loadResource(checklistId, name);
    guard(existing);
    const sent = await read(existing?.item.due?.timeZone ?? zoneOf(actor));
    const [holder] = await holdersOfUids(checklistId, [sent.uid]);
    if (holder?.id !== existing?.id) throw new UidConflict(holder ? nameOf(holder) : name);

    let item = existing ? await update(edit, actor, existing, sent) : await create(edit, actor, name, sent);
    const done = doneDates(sent);
    for (
      let ticks = Math.min(done.length, MOST_TICKS);
      ticks > 0 && coversPresent(done, item, zoneOf(actor));
      ticks--
    ) {
      item = await tick(edit, actor, item);
    }
    await adopt(edit, actor, item.id, sent.uid);
    return { created: !existing, resource: await loadResource(checklistId, name) };
  });
}
