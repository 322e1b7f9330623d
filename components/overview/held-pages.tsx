// What a page needs to make, change and delete lists without the server. It is fetched once the page works.
import { useEffect, useState, type ReactNode } from 'react';
import { SHELVES } from '@/components/checklists/forms';
import { useStore, useStoreState } from '@/components/store/provider';
import { TabTitle } from '@/components/store/tab-title';
import { isUnsavedList, onLinkClick, showHeld } from '@/components/ui/links';
import { Missing } from '@/components/ui/missing';
import { ListView } from '@/components/views/list-view';
import { t } from '@/lib/messages';
import type { Shelf } from '@/rules/views/overview';
import { listNamed } from '@/sync/overview';
import { ShelfView } from './shelf-view';

export { storeActions } from '@/components/checklists/store-actions';

/** Links to a list that the server may not have do not ask it. Returns the way to stop. */
export function keepUnsavedListsHere(): () => void {
  const leaving = new AbortController();
  onLinkClick((url, event) => {
    if (!isUnsavedList(url.pathname)) return;
    event.preventDefault();
    showHeld(url.href);
  }, leaving.signal);
  return () => leaving.abort();
}

/** A shelf or a list. */
export function HeldPage({ path }: { path: string }): ReactNode {
  const shelf = (Object.keys(SHELVES) as Shelf[]).find((each) => SHELVES[each].href === path);
  if (!shelf) return <ListView name={path.slice('/lists/'.length)} />;
  return (
    <>
      <TabTitle title={t(SHELVES[shelf].title)} />
      <ShelfView shelf={shelf} />
    </>
  );
}

/** For a list that the server did not find. */
export function ListOrMissing({ name }: { name: string }): ReactNode {
  const store = useStore();
  const id = listNamed(useStoreState().lists, name)?.header.checklistId;
  const [looked, setLooked] = useState(!isUnsavedList(`/lists/${name}`));
  useEffect(() => void store.readOutbox().then(() => setLooked(true)), [store]);
  // The store may be the one that is behind.
  useEffect(() => void (id && id > 0 && store.pull(id, { whole: true })), [store, id]);
  if (id !== undefined) return <ListView name={name} />;
  return looked && <Missing />;
}
