import { Ellipsis } from 'lucide';
import { Fragment, type ReactNode } from 'react';
import { update } from '@/components/items/commands';
import { Tick } from '@/components/items/tick';
import { useClock, useStore, useStoreState } from '@/components/store/provider';
import { IconButton } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { t } from '@/lib/messages';
import { findItem, newerOf } from '@/sync/held';
import { treeOf } from '@/sync/tree';
import type { HeldItem, HeldList, Patch } from '@/sync/types';
import { DETAIL_ROWS } from './details';
import { Notes } from './notes';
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
      label={t('Rows.actions')}
      aria-haspopup="dialog"
      data-uid={item.meta.uid}
      data-act="menu"
      className="noscript:hidden"
    >
      <Icon shape={Ellipsis} />
    </IconButton>
  );
}

function Properties(subject: Subject): ReactNode {
  const { item, list, readOnly } = subject;
  const store = useStore();
  const viewer = useClock();
  const save = (patch: Patch): void => void store.change([update(item, patch)]);
  return (
    <fieldset disabled={readOnly} data-uid={item.meta.uid} className="properties">
      <legend className="sr-only">{t('Details.legend')}</legend>
      {DETAIL_ROWS.filter(({ shown }) => shown?.(item, list) ?? true).map(({ name, icon, Control }) => (
        <Fragment key={name}>
          <span className="flex min-h-8 items-center gap-2.5 text-sm text-muted pointer-coarse:min-h-11">
            <Icon shape={icon} className="size-4" /> {t(name)}
          </span>
          <div className="min-w-0">
            <Control {...subject} viewer={viewer} save={save} />
          </div>
        </Fragment>
      ))}
    </fieldset>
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
