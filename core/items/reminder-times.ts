import { reminderInstant } from '@/lib/dates/due';
import { MINUTE, storable } from '@/lib/time';
import type { ItemContent } from '@/rules/items/item';

type Schedule = Pick<ItemContent, 'due' | 'reminders'>;

/** The first and the last zones to see a day. In these names the sign is reversed. */
const FIRST_ZONE = 'Etc/GMT-14';
const LAST_ZONE = 'Etc/GMT+12';

/** When someone in `zone` is reminded. An item with a time and no reminder of its own reminds at that time. */
export function reminderTimes({ due, reminders }: Schedule, zone: string): number[] {
  if (!due) return [];
  const minutes = reminders.length === 0 && due.time !== undefined ? [0] : reminders;
  return minutes.map((before) => reminderInstant(due, before, zone).getTime());
}

function earliest(times: number[]): Date | null {
  return times.length > 0 ? storable(new Date(Math.min(...times))) : null;
}

/**
 * `remindAt` for an item that is being written: the first instant at which anyone, anywhere, could be due a reminder.
 * It looks a minute back, so that an edit does not swallow a reminder that was about to be given.
 */
export function firstRemindAt(schedule: Schedule): Date | null {
  const since = Date.now() - MINUTE;
  const lasts = reminderTimes(schedule, LAST_ZONE);
  const firsts = reminderTimes(schedule, FIRST_ZONE).filter((_, index) => (lasts[index] ?? 0) >= since);
  return earliest(firsts.map((time) => Math.max(time, since)));
}

/** `remindAt` once everything up to `now` has been given to people in `zones`. */
export function nextRemindAt(schedule: Schedule, zones: string[], now: Date): Date | null {
  const times = [...new Set([FIRST_ZONE, ...zones])].flatMap((zone) => reminderTimes(schedule, zone));
  return earliest(times.filter((time) => time > now.getTime()));
}
