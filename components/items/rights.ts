import type { Store } from '@/sync/store';
import type { Account, HeldItem, HeldList } from '@/sync/types';

/** An editor's link can tick and add, but no more. */
export type Rights = 'view' | 'tick' | 'edit';

export function rightsIn(list: HeldList | undefined, { secret }: Account): Rights {
  if (!list || list.header.meta.role === 'viewer') return 'view';
  return secret ? 'tick' : 'edit';
}

export function rightsOver(store: Store, item: HeldItem): Rights {
  return rightsIn(store.getState().lists.get(item.checklist), store.account);
}

export function editable(store: Store, items: HeldItem[]): HeldItem[] {
  return items.filter((item) => rightsOver(store, item) === 'edit');
}
