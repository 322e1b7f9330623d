import clsx from 'clsx';
import { ChevronLeft, ChevronRight } from 'lucide';
import type { ReactNode } from 'react';
import { nameOf } from '@/components/items/panel-address';
import { ListDot } from '@/components/items/row-facts';
import { useClock, useStoreState } from '@/components/store/provider';
import { ButtonLink } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { addMonths, fieldsOf, monthGrid, weekStart } from '@/lib/dates/calendar';
import { formatDay } from '@/lib/dates/display';
import { today } from '@/lib/dates/due';
import type { CalendarDate } from '@/lib/dates/types';
import { t } from '@/lib/messages';
import { dueInMonth } from '@/rules/views/filters';
import type { HeldItem } from '@/sync/types';
import { useMatching } from './found';
import { byDay } from './matching';

const SHOWN_IN_DAY = 3;
const addressOf = (day: CalendarDate): string => `/upcoming?day=${day}`;

function Day({ day, chosen, items }: { day: CalendarDate; chosen: CalendarDate; items: HeldItem[] }): ReactNode {
  const { lists } = useStoreState();
  const { timeZone, locale, now } = useClock();
  const shown = items.slice(0, SHOWN_IN_DAY);
  const dot = (item: HeldItem): ReactNode => (
    <ListDot key={item.meta.uid} color={lists.get(item.checklist)?.header.color} />
  );
  return (
    <td data-day={day} className={clsx(day === chosen && 'bg-accent-soft')}>
      <Link
        href={addressOf(day)}
        scroll={false}
        replace
        aria-label={t('Month.day', { day: formatDay(day, locale, 'full'), count: items.length })}
        aria-current={day === chosen || undefined}
        suppressHydrationWarning
        className={clsx('month-day', day.slice(0, 7) !== chosen.slice(0, 7) ? 'text-muted' : 'font-medium')}
      >
        <span className={clsx(day === today(timeZone, now) && 'bg-accent text-on-accent')}>{fieldsOf(day).day}</span>
        <span className="flex h-2 gap-0.5 *:size-1.5 md:hidden">{shown.map(dot)}</span>
      </Link>
      {shown.map((item) => (
        <a
          key={item.meta.uid}
          href={`/items/${nameOf(item)}`}
          draggable={false}
          data-uid={item.meta.uid}
          data-act="open"
          className="month-item"
        >
          {dot(item)}
          <bdi className="truncate">{item.itemText}</bdi>
        </a>
      ))}
      {items.length > shown.length && (
        <span className="px-1.5 text-xs text-muted max-md:hidden">
          {t('Month.more', { count: items.length - shown.length })}
        </span>
      )}
    </td>
  );
}

export function Month({ chosen }: { chosen: CalendarDate }): ReactNode {
  const { timeZone, locale, now } = useClock();
  const days = byDay(useMatching(dueInMonth(chosen)), timeZone);
  const weeks = monthGrid(chosen, weekStart(locale));
  const first = `${chosen.slice(0, 7)}-01`;
  const arrow = (label: string, months: number, icon: ReactNode): ReactNode => (
    <ButtonLink href={addressOf(addMonths(first, months))} variant="ghost" aria-label={label} className="button-icon">
      {icon}
    </ButtonLink>
  );
  return (
    <div className="mb-6">
      <div className="mb-1 flex items-center">
        <h2 id="month" className="flex-1 text-lg font-semibold tracking-tight" suppressHydrationWarning>
          {formatDay(chosen, locale, 'month')}
        </h2>
        {arrow(t('Month.previous'), -1, <Icon shape={ChevronLeft} />)}
        <ButtonLink href={addressOf(today(timeZone, now))} variant="ghost" className="px-2.5">
          {t('Month.current')}
        </ButtonLink>
        {arrow(t('Month.next'), 1, <Icon shape={ChevronRight} />)}
      </div>
      <table aria-labelledby="month" className="month">
        <thead>
          <tr>
            {weeks[0]?.map((day) => (
              <th key={day} scope="col" suppressHydrationWarning>
                {formatDay(day, locale, 'weekday')}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {weeks.map((week) => (
            <tr key={week[0]}>
              {week.map((day) => (
                <Day key={day} day={day} chosen={chosen} items={days.get(day) ?? []} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
