import { Copy, Download, History, LayoutTemplate, ListChecks, Pencil, Printer, RotateCcw, Users } from 'lucide';
import type { ReactNode } from 'react';
import { useStore } from '@/components/store/provider';
import { Icon } from '@/components/ui/icon';
import { Menu, MenuItem, MenuLink, MenuSeparator } from '@/components/ui/menu';
import { MenuAction } from '@/components/ui/menu-action';
import { t } from '@/lib/messages';
import type { ListBrief } from '@/sync/overview';
import type { ChecklistActions } from './forms';
import { OwnerItems } from './owner-items';

export const EDIT_DIALOG = 'edit-list';
export const EXPORT_DIALOG = 'export-list';

function PrintItem({ checklistId }: { checklistId: number }): ReactNode {
  const store = useStore();
  async function printWhole(): Promise<void> {
    // The page of a long list starts with only its first items.
    if (!store.getState().lists.get(checklistId)?.whole) await store.pull(checklistId, { whole: true });
    print();
  }
  return (
    <button type="button" data-command className="menu-item noscript:hidden" onClick={() => void printWhole()}>
      <Icon shape={Printer} /> {t('ListMenu.print')}
    </button>
  );
}

/** A link to a page about the list, which the server can only draw once it has the list. */
export function AboutItem({ list, page, ...props }: { list: ListBrief; page: string; children: ReactNode }): ReactNode {
  return list.numbered ? <MenuLink href={`${list.address}/${page}`} {...props} /> : <MenuItem disabled {...props} />;
}

export function ChecklistMenu({ checklist, actions }: { checklist: ListBrief; actions: ChecklistActions }): ReactNode {
  const { id, role, inbox, template, numbered } = checklist;
  const command = { values: { id }, 'data-command': true, disabled: !numbered };
  return (
    <Menu label={t('ListMenu.label')}>
      {role !== 'viewer' && !inbox && (
        <MenuItem popoverTarget={EDIT_DIALOG} data-command>
          <Icon shape={Pencil} /> {t('ListMenu.edit')}
        </MenuItem>
      )}
      {role !== 'viewer' && (
        <MenuAction action={actions.reset} {...command}>
          <Icon shape={RotateCcw} /> {t('ListMenu.reset')}
        </MenuAction>
      )}
      <MenuAction action={actions.duplicate} {...command}>
        <Icon shape={Copy} /> {t('ListMenu.duplicate')}
      </MenuAction>
      {!template && (
        <MenuAction action={actions.saveAsTemplate} {...command}>
          <Icon shape={LayoutTemplate} /> {t('ListMenu.saveAsTemplate')}
        </MenuAction>
      )}
      <MenuSeparator />
      {!inbox && (
        <AboutItem list={checklist} page="share" data-command>
          <Icon shape={Users} /> {t('Sharing.title')}
        </AboutItem>
      )}
      <AboutItem list={checklist} page="activity" data-command>
        <Icon shape={History} /> {t('Activity.title')}
      </AboutItem>
      <AboutItem list={checklist} page="runs" data-command>
        <Icon shape={ListChecks} /> {template ? t('ListMenu.pastRuns') : t('Runs.ticksTitle')}
      </AboutItem>
      <MenuSeparator />
      <PrintItem checklistId={id} />
      <MenuItem popoverTarget={EXPORT_DIALOG} data-command disabled={!numbered}>
        <Icon shape={Download} /> {t('ListMenu.export')}
      </MenuItem>
      <OwnerItems checklist={checklist} actions={actions} open />
    </Menu>
  );
}
