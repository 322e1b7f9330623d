import { Copy, Download, History, LayoutTemplate, ListChecks, Pencil, RotateCcw, Users } from 'lucide';
import type { ReactNode } from 'react';
import { Icon } from '@/components/ui/icon';
import { Menu, MenuItem, MenuLink, MenuSeparator } from '@/components/ui/menu';
import { MenuAction } from '@/components/ui/menu-action';
import type { Checklist } from '@/core/checklists/access';
import type { ChecklistActions } from './actions';
import { OwnerItems } from './owner-items';
import { PrintItem } from './print-item';

export const EDIT_DIALOG = 'edit-list';
export const EXPORT_DIALOG = 'export-list';

export function ChecklistMenu({ checklist, actions }: { checklist: Checklist; actions: ChecklistActions }): ReactNode {
  const { id, role, inbox, template } = checklist;
  const command = { values: { id }, 'data-command': true };
  return (
    <Menu label="List menu">
      {role !== 'viewer' && !inbox && (
        <MenuItem popoverTarget={EDIT_DIALOG} data-command>
          <Icon shape={Pencil} /> Rename or recolour
        </MenuItem>
      )}
      {role !== 'viewer' && (
        <MenuAction action={actions.reset} {...command}>
          <Icon shape={RotateCcw} /> Untick all
        </MenuAction>
      )}
      <MenuAction action={actions.duplicate} {...command}>
        <Icon shape={Copy} /> Duplicate
      </MenuAction>
      {!template && (
        <MenuAction action={actions.saveAsTemplate} {...command}>
          <Icon shape={LayoutTemplate} /> Save as template
        </MenuAction>
      )}
      <MenuSeparator />
      {!inbox && (
        <MenuLink href={`/lists/${id}/share`} data-command>
          <Icon shape={Users} /> Sharing
        </MenuLink>
      )}
      <MenuLink href={`/lists/${id}/activity`} data-command>
        <Icon shape={History} /> Activity
      </MenuLink>
      <MenuLink href={`/lists/${id}/runs`} data-command>
        <Icon shape={ListChecks} /> {template ? 'Past runs' : 'Who ticked what'}
      </MenuLink>
      <MenuSeparator />
      <PrintItem checklistId={id} />
      <MenuItem popoverTarget={EXPORT_DIALOG} data-command>
        <Icon shape={Download} /> Export
      </MenuItem>
      <OwnerItems checklist={checklist} actions={actions} open />
    </Menu>
  );
}
