import { Calendar, Check, FolderInput, Trash2, X } from 'lucide';
import type { MouseEvent, ReactNode } from 'react';
import { useClock, useStore } from '@/components/store/provider';
import { Button, IconButton } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { t } from '@/lib/messages';
import type { HeldItem } from '@/sync/types';
import { remove, toggleTick, uidOf } from './commands';
import { mark, NONE, type Picking, useMarks } from './marks';
import { selectedItems } from './row-elements';

export function SelectionBar(): ReactNode {
  const store = useStore();
  const clock = useClock();
  const { selected } = useMarks();
  const run = (command: (items: HeldItem[]) => void) => () => {
    command(selectedItems(store));
    mark({ selected: NONE });
  };
  const pick = (kind: Picking['kind']) => (event: MouseEvent) =>
    mark({ picking: { kind, uids: selectedItems(store).map(uidOf), anchor: event.currentTarget } });
  const buttons = [
    { label: t('Selection.tick'), icon: Check, onClick: run((items) => toggleTick(store, items, clock)) },
    { label: t('Item.date'), icon: Calendar, onClick: pick('date') },
    { label: t('Selection.move'), icon: FolderInput, onClick: pick('move') },
    { label: t('Common.delete'), icon: Trash2, onClick: run((items) => remove(store, items)) },
  ];

  return (
    <div role="group" aria-label={t('Selection.label')} className="selection-bar">
      <span role="status" className="mr-2 text-sm font-medium whitespace-nowrap tabular-nums">
        {t('Selection.count', { size: selected.size })}
      </span>
      {buttons.map(({ label, icon, onClick }) => (
        <Button key={label} variant="ghost" className="px-3 text-ink" onClick={onClick}>
          <Icon shape={icon} /> <span className="max-sm:sr-only">{label}</span>
        </Button>
      ))}
      <IconButton label={t('Selection.clear')} onClick={() => mark({ selected: NONE })}>
        <Icon shape={X} />
      </IconButton>
    </div>
  );
}
