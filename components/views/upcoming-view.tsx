'use client';

import { CalendarDays } from 'lucide';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { usePageAddress } from '@/components/items/page-address';
import { QuickAdd } from '@/components/quick-add/quick-add';
import { useClock } from '@/components/store/provider';
import { Icon } from '@/components/ui/icon';
import { PageHeader } from '@/components/ui/page-header';
import { addDays } from '@/lib/dates/calendar';
import { formatDay } from '@/lib/dates/display';
import { today } from '@/lib/dates/due';
import type { CalendarDate } from '@/lib/dates/types';
import { t } from '@/lib/messages';
import { calendarDay, dueAfter, dueBetween } from '@/rules/views/filters';
import { Group, useMatching, usePaged, type ViewProps } from './found';
import { byDay } from './matching';
import { Month } from './month';
import { RowsPage } from './rows-page';
import { Switch } from './switch';

const WEEK = [1, 2, 3, 4, 5, 6, 7];

/** The coming week day by day, then only the days that have items. */
function Agenda({ current, more }: ViewProps & { current: CalendarDate }): ReactNode {
  const { timeZone, locale } = useClock();
  const { shown, pager } = usePaged(useMatching(dueAfter(current)), more);
  const days = byDay(shown, timeZone);
  const last = [...days.keys()].at(-1) ?? '';
  // A day past the end of a full page only seems to be empty.
  const week = WEEK.map((ahead) => addDays(current, ahead)).filter((day) => !pager || day <= last);
  const { page } = usePageAddress();
  const tomorrow = addDays(current, 1);
  return (
    <>
      {[...new Set([...(page === 1 ? week : []), ...days.keys()])].sort().map((day) => {
        const date = formatDay(day, locale, day.slice(0, 4) === current.slice(0, 4) ? 'day' : 'dayAndYear');
        const name = day === tomorrow ? t('Day.tomorrow') : formatDay(day, locale, 'weekdayLong');
        const [title, note] = week.includes(day) ? [name, date] : [date, name];
        return <Group key={day} title={title} note={note} day={day} items={days.get(day) ?? []} />;
      })}
      {pager}
      <QuickAdd day={tomorrow} placeholder={t('Upcoming.addTomorrow')} />
    </>
  );
}

function Calendar({ day, more }: ViewProps & { day: CalendarDate }): ReactNode {
  const clock = useClock();
  const { shown, pager } = usePaged(useMatching(dueBetween(day, day)), more);
  return (
    <>
      <Month chosen={day} />
      <Group title={formatDay(day, clock.locale, 'full')} day={day} items={shown} />
      {pager}
      <QuickAdd day={day} placeholder={t('Upcoming.addThisDay')} inline />
    </>
  );
}

export function UpcomingView({ more }: ViewProps): ReactNode {
  const { timeZone, now } = useClock();
  const current = today(timeZone, now);
  const day = calendarDay(useSearchParams().get('day'));
  const layouts = [
    { href: '/upcoming', label: t('Upcoming.agenda'), current: !day },
    { href: `/upcoming?day=${current}`, label: t('Upcoming.month'), current: !!day },
  ];
  const header = (
    <PageHeader title={t('Places.upcoming')} icon={<Icon shape={CalendarDays} className="text-danger" />}>
      <Switch label={t('Upcoming.layout')} links={layouts} />
    </PageHeader>
  );
  return (
    <RowsPage header={header} wide={!!day}>
      {day ? <Calendar day={day} more={more} /> : <Agenda current={current} more={more} />}
    </RowsPage>
  );
}
