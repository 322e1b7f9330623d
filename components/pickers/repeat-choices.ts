import { daysInMonth, fieldsOf, weekdayOf } from '@/lib/dates/calendar';
import { parseRepeatWords } from '@/lib/dates/parse-repeat';
import { checkRule } from '@/lib/dates/repeat';
import { describeRepeat } from '@/lib/dates/repeat-words';
import { normaliseRule, WEEKDAY_CODES } from '@/lib/dates/rule';
import type { CalendarDate, Due, Repeat } from '@/lib/dates/types';
import { messageOf } from '@/lib/errors';

/** The common repeats that fall on `date`. */
export function usualRules(date: CalendarDate): string[] {
  const { year, month, day } = fieldsOf(date);
  const weekday = WEEKDAY_CODES[weekdayOf(date) - 1];
  const nth = day + 7 > daysInMonth(year, month) ? -1 : Math.ceil(day / 7);
  return [
    'FREQ=DAILY',
    'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR',
    `FREQ=WEEKLY;BYDAY=${weekday}`,
    `FREQ=WEEKLY;INTERVAL=2;BYDAY=${weekday}`,
    'FREQ=MONTHLY',
    `FREQ=MONTHLY;BYDAY=${nth}${weekday}`,
    'FREQ=YEARLY',
  ];
}

/** The parser knows English. In any language, what we would show for a common repeat is understood too. */
function shownAs(text: string, date: CalendarDate): Repeat | undefined {
  const intervals = [1, 2, Number(/[1-9]\d{0,2}/.exec(text) ?? 1)];
  const cycles = [
    'HOURLY',
    'DAILY',
    'WEEKLY',
    'MONTHLY',
    'YEARLY',
    ...WEEKDAY_CODES.map((day) => `WEEKLY;BYDAY=${day}`),
  ];
  const rules = cycles.flatMap((cycle) =>
    intervals.map((every) => `FREQ=${cycle}${every > 1 ? `;INTERVAL=${every}` : ''}`),
  );
  return [...usualRules(date), ...rules]
    .flatMap((rule) => (['due', 'completion'] as const).map((from) => ({ rule, from })))
    .find((repeat) => describeRepeat(repeat).toLowerCase() === text.trim().toLowerCase());
}

/** Reads words, or an RRULE as it stands. */
export function readRepeat(text: string, context: { today: CalendarDate; locale: string }): Repeat | undefined {
  if (/FREQ=/i.test(text)) return { rule: normaliseRule(text), from: 'due' };
  return parseRepeatWords(text, context) ?? shownAs(text, context.today);
}

/** Why the server would refuse it, if it would. */
export function faultIn({ rule }: Repeat, due: Due): string | undefined {
  try {
    checkRule(rule, due);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}
