// What a paste of 1,000 lines costs the browser's store, which does this work on the page's main thread.
import { generateNKeysBetween } from 'fractional-indexing';
import { emptyList } from '@/sync/collections';
import { newUid } from '@/sync/held';
import { overlaid, rehearse } from '@/sync/overlay';
import { treeOf } from '@/sync/tree';
import type { HeldItem, HeldList } from '@/sync/types';
import { figure, median, printTable } from './support/figures';

const LINES = 1000;
const RUNS = 5;
const account = { userId: 1 };

function listOf(count: number): HeldList {
  const at = new Date().toISOString();
  const meta = { uid: newUid(), version: 1, position: 'a0', createdAt: at, updatedAt: at, role: 'owner' } as const;
  const items = generateNKeysBetween(null, null, count).map((position, n): [string, HeldItem] => {
    const uid = newUid();
    return [
      uid,
      { checklistItemId: n + 1, itemText: 'x', finished: false, checklist: 1, meta: { ...meta, uid, position } },
    ];
  });
  return { ...emptyList({ checklistId: 1, title: 'List', meta }), items: new Map(items), version: 1, whole: true };
}

/** From the paste to the order of the rows to draw. */
function timePaste(list: HeldList): number {
  const lists = new Map([[1, list]]);
  const adds = Array.from({ length: LINES }, () => ({
    operation: { addItem: { uid: newUid(), itemText: 'y', checklist: 1 } },
  }));
  treeOf(list);
  const began = performance.now();
  const { byId } = treeOf(overlaid(lists, rehearse(lists, adds, account).entries, account).get(1));
  if (byId.size !== list.items.size + LINES) throw new Error('The paste is not all there.');
  return performance.now() - began;
}

const rows = [100, 10_000, 49_000].map((count) => {
  const times = Array.from({ length: RUNS }, () => timePaste(listOf(count)));
  return [figure(count), figure(median(times), ' ms')];
});
printTable(['Items in the list', 'Pasting 1,000 lines'], rows);
