import { Archive, ArchiveRestore, Trash2 } from 'lucide';
import type { ReactNode } from 'react';
import { Icon } from '@/components/ui/icon';
import { MenuSeparator } from '@/components/ui/menu';
import { MenuAction } from '@/components/ui/menu-action';
import { t } from '@/lib/messages';
import type { ListBrief } from '@/sync/overview';
import type { ChecklistActions } from './forms';

interface Props {
  checklist: ListBrief;
  actions: ChecklistActions;
  /** True on the list's own page, which deleting leaves, and where the palette offers these too. */
  open?: true;
}

/** The end of a list's menu, for its owners. */
export function OwnerItems({ checklist, actions, open }: Props): ReactNode {
  if (checklist.role !== 'owner' || checklist.inbox) return null;
  const shared = { values: { id: checklist.id, ...(open && { leave: 'yes' }) }, 'data-command': open };
  return (
    <>
      <MenuSeparator />
      {checklist.archived ? (
        <MenuAction action={actions.unarchive} {...shared}>
          <Icon shape={ArchiveRestore} /> {t('ListMenu.unarchive')}
        </MenuAction>
      ) : (
        <MenuAction action={actions.archive} {...shared}>
          <Icon shape={Archive} /> {t('ListMenu.archive')}
        </MenuAction>
      )}
      <MenuAction action={actions.remove} danger {...shared}>
        <Icon shape={Trash2} /> {t('ListMenu.delete')}
      </MenuAction>
    </>
  );
}
