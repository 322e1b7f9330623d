import { useState, type ReactNode } from 'react';
import { useClock } from '@/components/store/provider';
import { Button } from '@/components/ui/button';
import { addDays, addMonths, startOfWeek, weekdayOf, weekStart } from '@/lib/dates/calendar';
import { formatDay } from '@/lib/dates/display';
import { describeRepeat } from '@/lib/dates/repeat-words';
import { readRule, WEEKDAY_CODES } from '@/lib/dates/rule';
import type { Due, Repeat } from '@/lib/dates/types';
import { t } from '@/lib/messages';
import { faultIn } from './repeat-choices';

const UNITS = ['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'];

interface Plan {
  frequency: string;
  interval: string;
  weekdays: number[];
  ends: string;
  count: string;
  until: string;
  from: Repeat['from'];
}

function planOf(repeat: Repeat | undefined, due: Due): Plan {
  const { frequency, interval, days, count, until } = readRule(repeat?.rule ?? 'FREQ=WEEKLY');
  return {
    frequency: UNITS.includes(frequency) ? frequency : 'DAILY',
    interval: String(interval),
    weekdays: frequency === 'WEEKLY' ? days.map(({ weekday }) => weekday) : [],
    ends: count ? 'count' : until ? 'until' : 'never',
    count: String(count ?? 10),
    until: until?.date ?? addMonths(due.date, 3),
    from: repeat?.from ?? 'due',
  };
}

function repeatFrom({ frequency, interval, weekdays, ends, count, until, from }: Plan): Repeat {
  const days = WEEKDAY_CODES.filter((_, index) => weekdays.includes(index + 1));
  const parts = [
    `FREQ=${frequency}`,
    interval !== '1' && `INTERVAL=${interval}`,
    frequency === 'WEEKLY' && days.length > 0 && `BYDAY=${days.join()}`,
    ends === 'count' && `COUNT=${count}`,
    ends === 'until' && `UNTIL=${until.replaceAll('-', '')}`,
  ];
  return { rule: parts.filter(Boolean).join(';'), from };
}

interface Props {
  repeat: Repeat | undefined;
  due: Due;
  onSave: (repeat: Repeat) => void;
}

export function CustomRepeat({ repeat: own, due, onSave }: Props): ReactNode {
  const { locale } = useClock();
  const [plan, setPlan] = useState(() => planOf(own, due));
  const repeat = repeatFrom(plan);
  const fault = faultIn(repeat, due);
  const week = [0, 1, 2, 3, 4, 5, 6].map((ahead) => addDays(startOfWeek(due.date, weekStart(locale)), ahead));
  const bind = (name: Exclude<keyof Plan, 'weekdays'>): object => ({
    value: plan[name],
    onChange: ({ target }: { target: { value: string } }) => setPlan({ ...plan, [name]: target.value }),
  });
  const toggle = (weekday: number): void => {
    const others = plan.weekdays.filter((each) => each !== weekday);
    setPlan({ ...plan, weekdays: plan.weekdays.includes(weekday) ? others : [...others, weekday] });
  };

  return (
    <form
      className="grid grid-cols-[auto_1fr] items-center gap-x-3 gap-y-2.5 p-2 text-sm"
      onSubmit={(event) => {
        event.preventDefault();
        if (!fault) onSave(repeat);
      }}
    >
      <span>{t('CustomRepeat.every')}</span>
      <div className="flex gap-2">
        <input
          type="number"
          min={1}
          required
          autoFocus
          aria-label={t('CustomRepeat.interval')}
          className="input w-20"
          {...bind('interval')}
        />
        <select aria-label={t('CustomRepeat.unit')} className="input" {...bind('frequency')}>
          {UNITS.map((value) => (
            <option key={value} value={value}>
              {t('CustomRepeat.unitName', { frequency: value, count: Number(plan.interval) })}
            </option>
          ))}
        </select>
      </div>
      {plan.frequency === 'WEEKLY' && (
        <div
          role="group"
          aria-label={t('CustomRepeat.on')}
          className="day-grid col-span-2 text-xs *:border *:border-line-strong"
        >
          {week.map((day) => (
            <button
              key={day}
              type="button"
              aria-pressed={plan.weekdays.includes(weekdayOf(day))}
              onClick={() => toggle(weekdayOf(day))}
            >
              {formatDay(day, locale, 'weekday')}
            </button>
          ))}
        </div>
      )}
      <span>{t('CustomRepeat.from')}</span>
      <select aria-label={t('CustomRepeat.countFrom')} className="input" {...bind('from')}>
        <option value="due">{t('CustomRepeat.fromDue')}</option>
        <option value="completion">{t('CustomRepeat.fromCompletion')}</option>
      </select>
      <span>{t('CustomRepeat.ends')}</span>
      <select aria-label={t('CustomRepeat.ends')} className="input" {...bind('ends')}>
        <option value="never">{t('CustomRepeat.never')}</option>
        <option value="count">{t('CustomRepeat.afterCount')}</option>
        <option value="until">{t('CustomRepeat.onDate')}</option>
      </select>
      {plan.ends === 'count' && (
        <input
          type="number"
          min={1}
          required
          aria-label={t('CustomRepeat.times')}
          className="input col-start-2"
          {...bind('count')}
        />
      )}
      {plan.ends === 'until' && (
        <input
          type="date"
          required
          aria-label={t('CustomRepeat.lastDay')}
          className="input col-start-2"
          {...bind('until')}
        />
      )}
      <div className="col-span-2 mt-1 flex items-center justify-between gap-3">
        <p role="status" className={fault ? 'text-danger' : 'text-muted'}>
          {fault ?? describeRepeat(repeat, due)}
        </p>
        <Button type="submit" variant="primary">
          {t('Common.save')}
        </Button>
      </div>
    </form>
  );
}
