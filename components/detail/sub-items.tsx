import { useEffect, type ReactNode } from 'react';
import { GrowingRows, type ListPaging } from '@/components/items/growing-rows';
import { QuickAdd } from '@/components/quick-add/quick-add';
import { useStore } from '@/components/store/provider';
import { LIMITS } from '@/lib/limits';
import { t } from '@/lib/messages';
import { ancestorsOf, childrenOf, treeOf } from '@/sync/tree';
import type { HeldItem, HeldList } from '@/sync/types';

const NOTHING_MORE = { rows: 0, more: false, cut: false };

interface Props {
  item: HeldItem;
  list: HeldList;
  readOnly: boolean;
  paging?: ListPaging;
}

export function SubItems({ item, list, readOnly, paging = NOTHING_MORE }: Props): ReactNode {
  const store = useStore();
  // A view such as Today holds only some of a list's items.
  useEffect(() => void store.pull(item.checklist, { version: 0, whole: true }), [store, item.checklist]);
  const tree = treeOf(list);
  const children = childrenOf(tree, item);
  const canAdd = !readOnly && ancestorsOf(tree, item).length < LIMITS.depth;
  if (children.length === 0 && !canAdd) return null;
  return (
    <section className="mt-5">
      <h2 className="mb-1 text-sm font-semibold">{t('Details.subItems')}</h2>
      <GrowingRows label={t('Details.subItems')} list={list} roots={children} paging={paging} />
      {canAdd && <QuickAdd parent={item} placeholder={t('Details.addSubItem')} inline />}
    </section>
  );
}
