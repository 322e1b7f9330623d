import type { HeldItem } from '@/sync/types';

/** Items that were ticked a moment ago and are still shown where they were: by uid, each as it looked once ticked. */
export type Lingering = ReadonlyMap<string, HeldItem>;

/** A repeating item moves to its next date at once, but is shown ticked on the old one for that moment. */
export function asShown(item: HeldItem, lingering: Lingering): HeldItem {
  const ticked = item.repeat ? lingering.get(item.meta.uid) : undefined;
  return ticked && ticked.due !== item.due ? ticked : item;
}

export function showsAsOpen({ finished, meta }: HeldItem, lingering: Lingering): boolean {
  return !finished || lingering.has(meta.uid);
}
