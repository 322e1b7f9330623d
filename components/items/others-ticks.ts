// A row that someone else ticks stays for a while, as ticked and by whom.
import type { z } from 'zod';
import { announce } from '@/components/ui/toast';
import { excerpt, t } from '@/lib/messages';
import type { activityCodec } from '@/protocols/rest/codecs/sharing';
import type { Store } from '@/sync/store';
import type { HeldItem, HeldLists } from '@/sync/types';
import { currentMarks, linger, mark } from './marks';
import { uidAt, visibleRows } from './row-elements';

const SHOWN_MS = 4_000;

const timesDone = ({ meta }: HeldItem): number => meta.series?.done ?? 0;

/** Each as it was before its tick. */
function tickedBetween(before: HeldLists, after: HeldLists): HeldItem[] {
  const ticked: HeldItem[] = [];
  for (const [id, { items }] of after) {
    const earlier = before.get(id)?.items;
    if (!earlier || earlier === items) continue;
    for (const [uid, item] of items) {
      const was = earlier.get(uid);
      if (was && !was.finished && (item.finished || timesDone(item) > timesDone(was))) ticked.push(was);
    }
  }
  return ticked;
}

/** The list's activity knows who it was, for a repeating item too. */
async function nameTickers(store: Store, checklist: number, items: HeldItem[]): Promise<void> {
  const path = `/api/checklists/${checklist}/activity?limit=${Math.min(items.length + 10, 100)}`;
  const answer = await store.request<z.input<typeof activityCodec>[]>(path).catch(() => undefined);
  if (!answer || !('body' in answer)) return;
  const elsewhere = new Map(currentMarks().elsewhere);
  for (const { checklistItemId, itemText, meta } of items) {
    const tick = answer.body.find(
      ({ checklistItem, action, createdAt }) =>
        checklistItem === checklistItemId && action === 'ticked' && createdAt > meta.updatedAt,
    );
    const marked = elsewhere.get(meta.uid);
    if (!tick || !marked) continue;
    const by = tick.userName ?? t('List.someoneWithLink');
    elsewhere.set(meta.uid, { ...marked, by });
    announce(t('List.tickedElsewhere', { title: excerpt(itemText), name: by }));
  }
  mark({ elsewhere });
}

/** Returns the way to stop. */
export function watchOthersTicks(store: Store): () => void {
  let before = store.getState();
  return store.subscribe(() => {
    const now = store.getState();
    const heard = now.news !== before.news;
    // The rows that the person ticked here linger already.
    const ticked = tickedBetween(before.lists, now.lists).filter(({ meta }) => !currentMarks().lingering.has(meta.uid));
    before = now;
    if (ticked.length === 0) return;
    const panel = document.querySelector('.item-panel');
    const drawn = new Set([...visibleRows(), ...(panel ? visibleRows(panel) : [])].map(uidAt));
    const items = ticked.filter(({ meta }) => drawn.has(meta.uid));
    if (items.length === 0) return;
    // These went with the person's own tick, or were ticked in another of their tabs.
    if (!heard) return linger(items);
    linger(items, SHOWN_MS);
    const marks = items.map(({ meta }) => [meta.uid, { at: Date.now() }] as const);
    mark({ elsewhere: new Map([...currentMarks().elsewhere, ...marks]) });
    // Someone with a link learns nothing about the members.
    if (store.account.secret) return;
    for (const id of new Set(items.map(({ checklist }) => checklist))) {
      void nameTickers(
        store,
        id,
        items.filter(({ checklist }) => checklist === id),
      );
    }
  });
}
