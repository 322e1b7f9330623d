// What the server says, merged into the browser's copy. Answers may be late, repeated or out of order.
import type { ListChanges, HeldItem, HeldList, PageLists } from './types';

function withNewer(held: HeldList['items'], arrived: HeldItem[]): HeldList['items'] {
  const newer = arrived.filter(({ meta }) => meta.version > (held.get(meta.uid)?.meta.version ?? -1));
  return newer.length === 0 ? held : new Map([...held, ...newer.map((item) => [item.meta.uid, item] as const)]);
}

/** Drops the items that were gone at `version`, but not one that has come back since. */
function without(held: HeldList['items'], version: number, isGone: (item: HeldItem) => boolean): HeldList['items'] {
  const kept = [...held].filter(([, item]) => item.meta.version > version || !isGone(item));
  return kept.length === held.size ? held : new Map(kept);
}

/** `whole` says that the changes are since version 0, and so name every item. */
export function withChanges(held: HeldList | undefined, changes: ListChanges, whole: boolean): HeldList {
  const list = held ?? { header: changes.checklist, members: [], items: new Map(), version: 0, whole: false };
  const { version, checklist, items, deleted } = changes;
  if (version < list.version && (list.whole || !whole)) return list;
  const named = new Set(whole ? items.map((item) => item.checklistItemId) : deleted);
  const isGone = (item: HeldItem): boolean => named.has(item.checklistItemId) !== whole;
  return {
    header: version < list.header.meta.version ? list.header : checklist,
    members: list.members,
    items: withNewer(without(list.items, version, isGone), items),
    version,
    whole: whole || list.whole,
  };
}

/** An item from a batch's results. One no newer than the list's copy has arrived already, and may have gone again. */
export function withResult(list: HeldList, item: HeldItem): HeldList {
  return item.meta.version > list.version ? { ...list, items: withNewer(list.items, [item]) } : list;
}

/** Also says what must still be fetched for the copy to be right. */
export function withPageList(
  held: HeldList | undefined,
  seed: PageLists[number],
): { list: HeldList; needs?: 'changes' | 'whole' } {
  const { header, members, items, whole } = seed;
  const { version } = header.meta;
  if (held && version < held.version) {
    // An item that only this older page has may have been deleted since.
    const unknown = !held.whole && items.some(({ meta }) => !held.items.has(meta.uid));
    return { list: held, needs: unknown ? 'whole' : undefined };
  }
  if (held && !whole && (held.whole || held.items.size > 0)) {
    const list = { ...held, header, members, items: withNewer(held.items, items) };
    return { list, needs: version > held.version ? 'changes' : undefined };
  }
  return { list: { ...withChanges(held, { version, checklist: header, items, deleted: [] }, whole), members } };
}
