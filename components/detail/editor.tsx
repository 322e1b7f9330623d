import { Ellipsis } from 'lucide';
import type { ReactNode } from 'react';
import { Tick } from '@/components/items/tick';
import { useStoreState } from '@/components/store/provider';
import { findItem, newerOf, treeOf } from '@/sync/tree';
import type { HeldItem, HeldList } from '@/sync/types';
import { IconButton } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Notes } from './notes';
import { Properties } from './properties';
import { Title } from './title';

export interface Subject {
  item: HeldItem;
  list: HeldList;
  readOnly: boolean;
}

/** The item with this id or uid, and its list. */
export function useSubject(name: string): Subject | undefined {
  const { lists } = useStoreState();
  const byId = (): HeldItem[] => [...lists.values()].flatMap((list) => treeOf(list).byId.get(Number(name)) ?? []);
  const item = findItem(lists, name) ?? byId().reduce<HeldItem | undefined>(newerOf, undefined);
  const list = item && lists.get(item.checklist);
  return list && { item, list, readOnly: list.header.meta.role === 'viewer' };
}

export function MenuButton({ item, readOnly }: Subject): ReactNode {
  if (readOnly) return null;
  return (
    <IconButton
      label="Item actions"
      aria-haspopup="dialog"
      data-uid={item.meta.uid}
      data-act="menu"
      className="noscript:hidden"
    >
      <Icon shape={Ellipsis} />
    </IconButton>
  );
}

/** An item's fields, each saved as it is changed. */
export function Editor(subject: Subject): ReactNode {
  const { item, readOnly } = subject;
  return (
    <>
      <div data-uid={item.meta.uid} className="editor-title">
        <Tick item={item} disabled={readOnly} />
        <Title item={item} readOnly={readOnly} />
      </div>
      <div className="pl-9">
        <Notes item={item} readOnly={readOnly} />
      </div>
      <Properties {...subject} />
    </>
  );
}
