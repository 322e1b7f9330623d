import { ArrowRight, Calendar, CalendarX, Clock, Sofa, Sun, Sunrise } from 'lucide';
import { useState, type ReactNode } from 'react';
import { schedule } from '@/components/items/commands';
import { timeOf } from '@/components/items/due-label';
import { mark, NONE } from '@/components/items/marks';
import { useClock, useStore } from '@/components/store/provider';
import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { MenuSeparator } from '@/components/ui/menu';
import { addDays, comingWeekday } from '@/lib/dates/calendar';
import { describeDue, formatDay } from '@/lib/dates/display';
import { dayOf, dueAt, today } from '@/lib/dates/due';
import type { CalendarDate, Due } from '@/lib/dates/types';
import { tidy } from '@/lib/dates/vocabulary';
import { readWhen, settle } from '@/lib/dates/when-words';
import { t } from '@/lib/messages';
import { dueOf } from '@/rules/items/due';
import { movedToDay } from '@/rules/operations/gestures';
import type { HeldItem } from '@/sync/types';
import { Choice, NoChoice, Typed } from './choice';
import { DayGrid } from './day-grid';
import { closePicker, type PickerProps, Popup } from './popup';

export function DatePicker({ items, item, anchor }: PickerProps): ReactNode {
  const store = useStore();
  const clock = useClock();
  const { timeZone, locale } = clock;
  const current = today(timeZone, clock.now);
  const due = dueOf(item);
  const chosen = due && dayOf(due, timeZone);
  const ownTime = timeOf(due, timeZone)?.slice(0, 5) ?? '';
  const [typed, setTyped] = useState('');
  const [newTime, setNewTime] = useState<string>();

  /** Each item keeps its own time of day, unless one was given. */
  function dueOn(each: HeldItem, day: CalendarDate, time = newTime): Due {
    if (time === undefined) return movedToDay(dueOf(each), day, timeZone);
    return time === '' ? { date: day } : dueAt(day, time, timeZone);
  }

  function apply(dueFor: (each: HeldItem) => Due | undefined): void {
    closePicker();
    schedule(store, items, dueFor, clock);
    mark({ selected: NONE });
  }
  const choose = (day: CalendarDate): void => apply((each) => dueOn(each, day));

  const said = typed.trim() ? readWhen(tidy(typed), clock) : undefined;
  const read = said && !said.repeat && settle({ ...said, date: said.date ?? chosen }, clock).due;
  const applyTyped = read ? () => apply((each) => dueOn(each, read.date, read.time)) : undefined;
  const shortcuts = [
    { label: t('Day.today'), day: current, icon: <Icon shape={Sun} className="text-accent" /> },
    { label: t('Day.tomorrow'), day: addDays(current, 1), icon: <Icon shape={Sunrise} className="text-warning" /> },
    {
      label: t('DatePicker.weekend'),
      day: comingWeekday(addDays(current, 1), 6),
      icon: <Icon shape={Sofa} className="text-info" />,
    },
    {
      label: t('DatePicker.nextWeek'),
      day: comingWeekday(addDays(current, 2), 1),
      icon: <Icon shape={ArrowRight} className="text-violet" />,
    },
  ];
  const hint = (day: CalendarDate): string => `${formatDay(day, locale, 'weekday')} ${formatDay(day, locale, 'day')}`;

  return (
    <Popup label={t('Item.date')} anchor={anchor}>
      <Typed
        label={t('DatePicker.type')}
        placeholder={t('DatePicker.placeholder')}
        value={typed}
        onChange={setTyped}
        onEnter={applyTyped}
      />
      {read && applyTyped && (
        <Choice icon={<Icon shape={Calendar} />} hint={hint(read.date)} onChoose={applyTyped}>
          {describeDue(dueOn(item, read.date, read.time), clock)}
        </Choice>
      )}
      {typed.trim() && !read && <NoChoice>{t('DatePicker.advice')}</NoChoice>}
      {!typed.trim() &&
        shortcuts.map(({ label, day, icon }) => (
          <Choice key={label} icon={icon} hint={hint(day)} onChoose={() => choose(day)}>
            {label}
          </Choice>
        ))}
      {items.some((each) => each.due) && (
        <Choice icon={<Icon shape={CalendarX} />} onChoose={() => apply(() => undefined)}>
          {t('DatePicker.noDate')}
        </Choice>
      )}
      <MenuSeparator />
      <DayGrid chosen={chosen} onChoose={choose} />
      <MenuSeparator />
      <form
        className="flex items-center gap-1.5 pl-2.5"
        onSubmit={(event) => {
          event.preventDefault();
          choose(chosen ?? current);
        }}
      >
        <Icon shape={Clock} className="mr-1 size-4 opacity-70" />
        <input
          type="time"
          aria-label={t('Item.time')}
          className="input flex-1"
          value={newTime ?? ownTime}
          onChange={({ target }) => setNewTime(target.value)}
        />
        {newTime === undefined && ownTime ? (
          <Button key="clear" onClick={() => apply((each) => dueOn(each, chosen ?? current, ''))}>
            {t('DatePicker.allDay')}
          </Button>
        ) : (
          <Button type="submit" variant={newTime ? 'primary' : 'secondary'}>
            {t('DatePicker.setTime')}
          </Button>
        )}
      </form>
    </Popup>
  );
}
