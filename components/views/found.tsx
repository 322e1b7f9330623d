import { useState, type MouseEvent, type ReactNode } from 'react';
import { useMarks } from '@/components/items/marks';
import { usePageAddress } from '@/components/items/page-address';
import { Rows } from '@/components/items/rows';
import { useClock, useStoreState } from '@/components/store/provider';
import { ButtonLink } from '@/components/ui/button';
import { t } from '@/lib/messages';
import type { ItemFilter } from '@/rules/views/filters';
import { PAGE_ROWS } from '@/rules/views/paging';
import type { HeldItem } from '@/sync/types';
import { inOrder, matching } from './matching';

export interface ViewProps {
  /** Whether the server has a further page. */
  more?: boolean;
}

export function useMatching(filter: ItemFilter | undefined, order: 'due' | 'newest' = 'due'): HeldItem[] {
  const { lists } = useStoreState();
  const { timeZone } = useClock();
  const { lingering } = useMarks();
  const items = filter ? matching(lists, filter, timeZone, lingering) : [];
  return inOrder(items, order, timeZone);
}

/** With script, each page adds to those before it. Without, the links lead from page to page. */
export function usePaged(items: HeldItem[], more = false): { shown: HeldItem[]; pager: ReactNode } {
  const { page, addressOf } = usePageAddress();
  const [extraPages, setExtraPages] = useState(0);
  const shown = items.slice(0, (page + extraPages) * PAGE_ROWS);
  const lacksEarlier = page > 1 && shown.length <= PAGE_ROWS;
  const hasLater = more || items.length > shown.length;
  const showHeld = (event: MouseEvent): void => {
    if (more) return;
    event.preventDefault();
    setExtraPages(extraPages + 1);
  };
  const pager = (lacksEarlier || hasLater) && (
    <nav aria-label={t('Pager.label')} className="mt-4 flex justify-center gap-2">
      {lacksEarlier && <ButtonLink href={addressOf(page - 1)}>{t('Pager.previousPage')}</ButtonLink>}
      {hasLater && (
        <ButtonLink href={addressOf(page + 1)} scroll={false} replace onClick={showHeld}>
          {t('Pager.showMore')}
        </ButtonLink>
      )}
    </nav>
  );
  return { shown, pager };
}

export function FoundRows({ items, ...rest }: { label: string; items: HeldItem[]; dayKnown?: boolean }): ReactNode {
  return <Rows lines={items.map((item) => ({ item }))} {...rest} />;
}

interface GroupProps {
  title: string;
  note?: string;
  /** The day that its items are due, and that an item dropped here gets. */
  day?: string;
  action?: ReactNode;
  items: HeldItem[];
}

export function Group({ title, note, day, action, items }: GroupProps): ReactNode {
  return (
    <section data-day={day} className="item-group">
      <div className="flex min-h-9 items-center justify-between gap-3 border-b border-line-strong">
        <h2 className="text-sm font-semibold">
          <span suppressHydrationWarning>{title}</span>{' '}
          <span suppressHydrationWarning className="ml-1 font-normal text-muted">
            {note}
          </span>
        </h2>
        {action}
      </div>
      <FoundRows label={day ? t('Rows.dueOn', { day }) : title} items={items} dayKnown={day !== undefined} />
    </section>
  );
}
