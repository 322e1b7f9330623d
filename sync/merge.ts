// What the server says, merged into the browser's copy. Answers may be late, repeated or out of order.
import type { ListCollection } from '@/rules/collections';
import { COLLECTIONS, eachCollection, emptyList, rowsOf } from './collections';
import type { AllRows, Collections, HeldItem, HeldList, HeldRows, ListChanges, PageList } from './types';

/** The list as it now is, and what must still be fetched for it to be right. */
export interface Merged {
  list: HeldList;
  needs?: 'changes' | 'whole';
}

/** The ids of rows that were gone at a version, or `others` when the rows that arrived are all that there were. */
type Gone = number[] | 'others';

/** A row that has changed or come back since `version` stays. A collection that is no different is the same object. */
function withRows<Name extends ListCollection>(
  list: Collections,
  name: Name,
  arrived: HeldRows[Name][] | undefined,
  gone: Gone = [],
  version = 0,
): Collections[Name] {
  if (gone === 'others' ? !arrived : !arrived?.length && gone.length === 0) return list[name];
  const { keyOf, idOf, versionOf, hold } = COLLECTIONS[name];
  const named = new Set(gone === 'others' ? arrived?.map(idOf) : gone);
  const stays = (row: HeldRows[Name]): boolean =>
    named.has(idOf(row)) === (gone === 'others') || (versionOf?.(row) ?? 0) > version;
  const held = rowsOf(list, name);
  const rows = new Map<string, HeldRows[Name]>();
  for (const row of held) if (stays(row)) rows.set(keyOf(row), row);
  let changed = rows.size < held.length;
  for (const row of arrived ?? []) {
    const known = rows.get(keyOf(row));
    if (known && versionOf && versionOf(known) >= versionOf(row)) continue;
    rows.set(keyOf(row), row);
    changed = true;
  }
  return changed ? hold(rows) : list[name];
}

/**
 * Notes which of the items that have arrived the server's counts had in them. Of one that changed or went before it was
 * held, nobody can say how it was counted, and then only the whole list gives the right counts.
 */
function withCounts(before: HeldList, list: HeldList, deleted: number[] = []): Merged {
  const { counts, ...rest } = list;
  if (!counts || list.whole) return { list: counts ? rest : list };
  const known = [...counts.counted, ...before.items.values()];
  const ids = new Set(known.map(({ checklistItemId }) => checklistItemId));
  const met = rowsOf(list, 'items').filter(
    ({ checklistItemId, meta }) =>
      !ids.has(checklistItemId) && (meta.version <= counts.version || meta.createdAt <= counts.at),
  );
  const unsure = met.some(({ meta }) => meta.version > counts.version) || deleted.some((id) => !ids.has(id));
  return {
    list: { ...list, counts: { ...counts, counted: [...counts.counted, ...met] } },
    needs: unsure ? 'whole' : undefined,
  };
}

/** `whole` says that the changes are since version 0, and so name every row. */
export function withChanges(held: HeldList | undefined, changes: ListChanges, whole: boolean): Merged {
  const { version, checklist, deleted } = changes;
  const before = held ?? emptyList(checklist);
  if (version < before.version && (before.whole || !whole)) return { list: before };
  const removed = { ...changes.removed, items: deleted };
  const collections = eachCollection<Collections>((name) =>
    withRows(before, name, changes[name], whole ? 'others' : removed[name], version),
  );
  const header = version < before.header.meta.version ? before.header : checklist;
  const after = { ...before, ...collections, header, version, whole: whole || before.whole };
  const { list, needs } = withCounts(before, after, deleted);
  return { list, needs: needs ?? (version < header.meta.version ? 'changes' : undefined) };
}

/** An item from a batch's results. One no newer than the list's copy has arrived already, and may have gone again. */
export function withResult(list: HeldList, item: HeldItem): Merged {
  if (item.meta.version <= list.version) return { list };
  return withCounts(list, { ...list, items: withRows(list, 'items', [item]) });
}

export function withPageList(held: HeldList | undefined, given: PageList): Merged {
  const { header, items, whole } = given;
  const { version, updatedAt: at } = header.meta;
  if (held && version < held.version) {
    // An item that only this older page has may have been deleted since.
    const unknown = !held.whole && items.some(({ meta }) => !held.items.has(meta.uid));
    return { list: held, needs: unknown ? 'whole' : undefined };
  }
  const before = held ?? emptyList(header);
  const collections = eachCollection<Collections>((name) =>
    withRows(before, name, given[name], whole || !COLLECTIONS[name].paged ? 'others' : [], version),
  );
  const list = { ...before, ...collections, header, whole: whole || before.whole };
  if (whole || (!before.whole && before.items.size === 0)) {
    const counts = given.counts && { ...given.counts, version, at, counted: [] };
    return withCounts(before, { ...list, version, counts });
  }
  // What was held may have changed in ways that this page does not show.
  const merged = withCounts(before, list);
  return { list: merged.list, needs: merged.needs ?? (version > before.version ? 'changes' : undefined) };
}

/** A copy from the device, beside what a page has brought meanwhile. */
export function withCopy(held: HeldList | undefined, copy: HeldList): Merged {
  if (!held) return { list: copy };
  if (held.whole && held.version >= copy.version) return { list: held };
  const rows = eachCollection<AllRows>((name) => rowsOf(held, name));
  const { list, needs } = withPageList(copy, { header: held.header, whole: held.whole, ...rows });
  return { list, needs: needs ?? (held.version < copy.version ? 'changes' : undefined) };
}
