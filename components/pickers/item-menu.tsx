import { Calendar, FolderInput, Pencil, Repeat, SquareCheck, Trash2 } from 'lucide';
import type { ReactNode } from 'react';
import { prioritise, remove, uidOf } from '@/components/items/commands';
import { mark, type Picking, toggleSelected } from '@/components/items/marks';
import { canStep, nudge } from '@/components/items/moves';
import { showInPanel } from '@/components/items/panel-address';
import { useStore, useStoreState } from '@/components/store/provider';
import { Icon } from '@/components/ui/icon';
import { MenuSeparator } from '@/components/ui/menu';
import { t } from '@/lib/messages';
import { Choice } from './choice';
import { closePicker, type PickerProps, Popup } from './popup';
import { Priorities } from './priorities';
import { STEP_BUTTONS } from './step-buttons';

const key = (name: string): ReactNode => (
  <span aria-hidden className="pointer-coarse:hidden">
    {name}
  </span>
);

export function ItemMenu({ items, item, anchor }: PickerProps): ReactNode {
  const store = useStore();
  const whole = useStoreState().lists.get(item.checklist)?.whole;
  const pick = (kind: Picking['kind']) => () => mark({ picking: { kind, uids: items.map(uidOf), anchor } });
  const onPage = anchor.closest('[data-rows] .item-row') !== null;
  // Its place can be changed where its neighbours are known.
  const movable = items.length === 1 && (anchor.closest('[data-outline]') || (whole && !onPage));
  return (
    <Popup label={t('Rows.actions')} anchor={anchor} className="sm:w-60">
      {anchor.closest('.item-row') && (
        <Choice icon={<Icon shape={Pencil} />} hint={key('E')} onChoose={() => showInPanel(item)}>
          {t('ItemMenu.open')}
        </Choice>
      )}
      <Choice icon={<Icon shape={Calendar} />} hint={key('D')} onChoose={pick('date')}>
        {t('ItemMenu.date')}
      </Choice>
      <Choice icon={<Icon shape={Repeat} />} hint={key('R')} onChoose={pick('repeat')}>
        {t('ItemMenu.repeat')}
      </Choice>
      <Choice icon={<Icon shape={FolderInput} />} hint={key('M')} onChoose={pick('move')}>
        {t('ItemMenu.move')}
      </Choice>
      {onPage && (
        <Choice icon={<Icon shape={SquareCheck} />} hint={key('S')} onChoose={() => toggleSelected(uidOf(item), true)}>
          {t('ItemMenu.select')}
        </Choice>
      )}
      <MenuSeparator />
      <Priorities
        value={item.priority}
        onChoose={(priority) => {
          closePicker();
          prioritise(store, items, priority);
        }}
      />
      <MenuSeparator />
      {movable &&
        STEP_BUTTONS.map(({ step, label, icon }) => (
          <Choice
            key={step}
            icon={<Icon shape={icon} />}
            disabled={!canStep(store, item, step)}
            onChoose={() => nudge(store, item, step)}
          >
            {t(label)}
          </Choice>
        ))}
      {movable && <MenuSeparator />}
      <Choice icon={<Icon shape={Trash2} />} danger onChoose={() => remove(store, items)}>
        {t('Common.delete')}
      </Choice>
    </Popup>
  );
}
