import { Check, SlidersHorizontal, X } from 'lucide';
import { useState, type ReactNode } from 'react';
import { changeWithUndo, named, update } from '@/components/items/commands';
import { useClock, useStore } from '@/components/store/provider';
import { Icon } from '@/components/ui/icon';
import { MenuItem, MenuSeparator } from '@/components/ui/menu';
import { today } from '@/lib/dates/due';
import { describeRepeat } from '@/lib/dates/repeat-words';
import type { Repeat } from '@/lib/dates/types';
import { t } from '@/lib/messages';
import { dueOf } from '@/rules/items/due';
import { toPatch } from '@/rules/items/fields';
import { repeatOf } from '@/sync/held';
import { Choice, NoChoice, Typed } from './choice';
import { CustomRepeat } from './custom-repeat';
import { closePicker, type PickerProps, Popup } from './popup';
import { faultIn, readRepeat, usualRules } from './repeat-choices';

export function RepeatPicker({ items, item, anchor }: PickerProps): ReactNode {
  const store = useStore();
  const { timeZone, locale, now } = useClock();
  const current = today(timeZone, now);
  const due = dueOf(item) ?? { date: current };
  const own = repeatOf(item);
  const [typed, setTyped] = useState('');
  const [custom, setCustom] = useState(false);

  function apply(repeat: Repeat | undefined): void {
    closePicker();
    const changes = items.map((each) => update(each, toPatch({ repeat: repeat ?? null })));
    const said = { ...named(items), repeat: repeat ? describeRepeat(repeat, due) : '' };
    changeWithUndo(store, changes)(t(repeat ? 'RepeatPicker.set' : 'RepeatPicker.cleared', said));
  }

  if (custom) {
    return (
      <Popup label={t('Item.repeat')} anchor={anchor} className="sm:w-80">
        <CustomRepeat repeat={own} due={due} onSave={apply} />
      </Popup>
    );
  }
  const read = readRepeat(typed, { today: current, locale });
  const fault = read && faultIn(read, due);
  const usual = usualRules(due.date).map((rule): Repeat => ({ rule, from: own?.from ?? 'due' }));
  const choices = typed.trim() === '' ? usual : read && !fault ? [read] : [];
  return (
    <Popup label={t('Item.repeat')} anchor={anchor} className="sm:w-80">
      <Typed
        label={t('RepeatPicker.type')}
        placeholder={t('RepeatPicker.placeholder')}
        value={typed}
        onChange={setTyped}
        onEnter={read && !fault ? () => apply(read) : undefined}
      />
      {choices.map((repeat) => (
        <Choice
          key={repeat.rule}
          hint={
            own &&
            describeRepeat(repeat, due) === describeRepeat(own, due) && (
              <Icon shape={Check} label={t('RepeatPicker.chosen')} className="size-4" />
            )
          }
          onChoose={() => apply(repeat)}
        >
          {describeRepeat(repeat, due)}
        </Choice>
      ))}
      {choices.length === 0 && <NoChoice>{fault ?? t('RepeatPicker.advice')}</NoChoice>}
      <MenuSeparator />
      <MenuItem onClick={() => setCustom(true)}>
        <Icon shape={SlidersHorizontal} /> {t('RepeatPicker.custom')}
      </MenuItem>
      {own && (
        <Choice icon={<Icon shape={X} />} onChoose={() => apply(undefined)}>
          {t('RepeatPicker.none')}
        </Choice>
      )}
    </Popup>
  );
}
