'use client';

import { Sun } from 'lucide';
import type { MouseEvent, ReactNode } from 'react';
import { schedule } from '@/components/items/commands';
import { posts } from '@/components/items/forms';
import { QuickAdd } from '@/components/quick-add/quick-add';
import { useClock, useStore } from '@/components/store/provider';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { PageHeader } from '@/components/ui/page-header';
import { formatDay } from '@/lib/dates/display';
import { today } from '@/lib/dates/due';
import { t } from '@/lib/messages';
import { dayDue, dueOf } from '@/rules/items/due';
import { movedToDay } from '@/rules/operations/gestures';
import { dueBy } from '@/rules/views/filters';
import { FoundRows, Group, useMatching, usePaged, type ViewProps } from './found';
import { RowsPage } from './rows-page';

export function TodayView({ more }: ViewProps): ReactNode {
  const store = useStore();
  const clock = useClock();
  const { timeZone, locale, now } = clock;
  const day = today(timeZone, now);
  const items = useMatching(dueBy(day));
  const { shown, pager } = usePaged(items, more);
  const overdue = shown.filter((item) => dayDue(item, timeZone) !== day);
  const current = shown.slice(overdue.length);

  function moveAll(event: MouseEvent): void {
    // Some may not have been loaded, and then the form has the server move them.
    if (more && current.length === 0) return;
    event.preventDefault();
    const late = items.filter((item) => !item.finished && dayDue(item, timeZone) !== day);
    schedule(store, late, (item) => movedToDay(dueOf(item), day, timeZone), clock);
  }

  const date = (
    <span className="pl-9.5" suppressHydrationWarning>
      {formatDay(day, locale, 'full')}
    </span>
  );
  const moveButton = (
    <Button {...posts('catch-up')} variant="ghost" className="-mr-2 px-2 text-accent" onClick={moveAll}>
      {t('Today.moveAll')}
    </Button>
  );
  return (
    <RowsPage
      header={
        <PageHeader title={t('Places.today')} icon={<Icon shape={Sun} className="text-warning" />} description={date} />
      }
    >
      {overdue.length > 0 && <Group title={t('Today.overdue')} items={overdue} action={moveButton} />}
      {overdue.length > 0 ? (
        <Group title={t('Day.today')} day={day} items={current} />
      ) : (
        <FoundRows label={t('Rows.dueOn', { day })} items={current} dayKnown />
      )}
      {pager}
      <QuickAdd day={day} placeholder={t('Today.add')} />
      {items.length === 0 && (
        <EmptyState icon={<Icon shape={Sun} />} title={t('Today.emptyTitle')}>
          {t('Today.emptyHint')}
        </EmptyState>
      )}
    </RowsPage>
  );
}
