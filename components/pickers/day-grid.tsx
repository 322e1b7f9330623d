import clsx from 'clsx';
import { ChevronLeft, ChevronRight } from 'lucide';
import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useClock } from '@/components/store/provider';
import { IconButton } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { addDays, addMonths, fieldsOf, monthGrid, weekStart } from '@/lib/dates/calendar';
import { formatDay } from '@/lib/dates/display';
import { today } from '@/lib/dates/due';
import type { CalendarDate } from '@/lib/dates/types';
import { t } from '@/lib/messages';

const DAYS_BY_KEY: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 };
const MONTHS_BY_KEY: Record<string, number> = { PageUp: -1, PageDown: 1 };

interface Props {
  chosen: CalendarDate | undefined;
  onChoose: (day: CalendarDate) => void;
}

/** A month of days. It is one stop for Tab, and the arrow keys move within it. */
export function DayGrid({ chosen, onChoose }: Props): ReactNode {
  const { timeZone, locale, now } = useClock();
  const current = today(timeZone, now);
  const [cursor, setCursor] = useState(chosen ?? current);
  const grid = useRef<HTMLDivElement>(null);
  const days = monthGrid(cursor, weekStart(locale)).flat();

  function onKeyDown(event: KeyboardEvent): void {
    const [byDays, byMonths] = [DAYS_BY_KEY[event.key], MONTHS_BY_KEY[event.key]];
    if (!byDays && !byMonths) return;
    event.preventDefault();
    flushSync(() => setCursor(addDays(addMonths(cursor, byMonths ?? 0), byDays ?? 0)));
    grid.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  return (
    <div>
      <div className="flex items-center pl-2.5">
        <span aria-live="polite" className="flex-1 text-sm font-semibold">
          {formatDay(cursor, locale, 'month')}
        </span>
        <IconButton label={t('Month.previous')} onClick={() => setCursor(addMonths(cursor, -1))}>
          <Icon shape={ChevronLeft} />
        </IconButton>
        <IconButton label={t('Month.next')} onClick={() => setCursor(addMonths(cursor, 1))}>
          <Icon shape={ChevronRight} />
        </IconButton>
      </div>
      <div ref={grid} role="group" aria-label={t('DatePicker.days')} className="day-grid" onKeyDown={onKeyDown}>
        {days.slice(0, 7).map((day) => (
          <span key={`name ${day}`} aria-hidden className="py-0.5 text-xs text-muted">
            {formatDay(day, locale, 'weekday')}
          </span>
        ))}
        {days.map((day) => (
          <button
            key={day}
            type="button"
            tabIndex={day === cursor ? 0 : -1}
            aria-label={formatDay(day, locale, 'full')}
            aria-pressed={day === chosen}
            aria-current={day === current ? 'date' : undefined}
            className={clsx((day < current || day.slice(0, 7) !== cursor.slice(0, 7)) && 'text-muted')}
            onClick={() => onChoose(day)}
          >
            {fieldsOf(day).day}
          </button>
        ))}
      </div>
    </div>
  );
}
