import { t } from '@/lib/messages';

const HOUR = 60;
const DAY = 24 * HOUR;
const UNITS = [
  ['week', 7 * DAY],
  ['day', DAY],
  ['hour', HOUR],
] as const;

/** In minutes before the due time, which for an all-day item is 09:00. */
export function usualReminders(timed: boolean): number[] {
  return timed ? [0, 10, 30, HOUR, 2 * HOUR, DAY, 7 * DAY] : [0, DAY, 2 * DAY, 7 * DAY];
}

export function describeReminder(minutes: number, timed: boolean): string {
  if (minutes === 0) return timed ? t('Reminder.atDueTime') : t('Reminder.thatMorning');
  const [unit, size] = UNITS.find(([, length]) => minutes % length === 0) ?? ['minute', 1];
  const count = Math.abs(minutes) / size;
  return t('Reminder.span', { unit, count, early: minutes > 0, fromMorning: !timed && size < DAY });
}
