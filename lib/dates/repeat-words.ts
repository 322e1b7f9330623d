import { formatList, msg, t } from '@/lib/messages';
import { fieldsOf, pad, weekdayOf } from './calendar';
import { dueAtInstant } from './due';
import { clockStep, namesDays, readRule, type Rule } from './rule';
import type { Due, Repeat } from './types';

// Each clause takes the words so far, so that a language may put it before them. Names are told what they come after,
// and places the weekday that they count (0 for none), for languages with cases and genders.

type After = 'every' | 'on' | 'if' | 'place';

function places(numbers: number[], weekday?: number): string {
  const write = (place: number): string => {
    if (place < 0) return t('Repeat.placeFromEnd', { place: -place, ordinal: write(-place), weekday: weekday ?? 0 });
    return weekday === undefined ? t('Repeat.place', { place }) : t('Repeat.placeInWords', { place, weekday });
  };
  return formatList([...numbers.filter((each) => each > 0), ...numbers.filter((each) => each < 0)].map(write));
}

function weekdayNames({ days }: Rule, after: After): string {
  const key = days.map(({ weekday, nth }) => (nth === 0 ? weekday : 0)).sort();
  if (key.join('') === '12345') return t('Repeat.workingDays', { after });
  const name = (weekday: number, nths: number[]): string =>
    nths.includes(0)
      ? t('Repeat.weekday', { weekday, after })
      : t('Repeat.nthWeekday', {
          places: places(nths, weekday),
          weekday: msg('Repeat.weekday', { weekday, after: 'place' }),
        });
  const [only = 0, ...others] = new Set(days.map(({ weekday }) => weekday));
  const nths = days.map(({ nth }) => nth);
  if (others.length === 0 && !nths.includes(0)) return name(only, nths);
  const names = days.map(({ weekday, nth }) => name(weekday, [nth]));
  return formatList(names, after === 'if' || after === 'place' ? 'disjunction' : 'conjunction');
}

/** "on the 1st", "on the last Friday", "on 9 March in the 10th week". */
function withDays(cycle: string, rule: Rule): string {
  const { days, monthDays, yearDays, weeks, months, positions } = rule;
  const monthNames = (after: 'day' | 'in'): string =>
    formatList(months.map((month) => t('Repeat.month', { month, after })));
  const [day = 0] = monthDays.length === 1 && months.length === 1 ? monthDays : [];
  let repeat = cycle;
  if (day > 0) repeat = t('Repeat.onDate', { repeat, day, month: monthNames('day') });
  else if (monthDays.length > 0) {
    repeat = t('Repeat.onMonthDays', { repeat, places: places(monthDays), fromEnd: monthDays.some((one) => one < 0) });
  }
  if (yearDays.length > 0) repeat = t('Repeat.onYearDays', { repeat, places: places(yearDays) });

  const [first] = days;
  const dated = monthDays.length + yearDays.length > 0;
  const picksWeekday = first && positions.length > 0 && !dated && days.every(({ nth }) => !nth);
  if (picksWeekday) {
    const picked = places(positions, days.length === 1 ? first.weekday : 0);
    repeat = t('Repeat.onPicked', { repeat, places: picked, weekdays: weekdayNames(rule, 'place') });
  } else if (first && dated) {
    repeat = t('Repeat.ifWeekday', { repeat, numbered: first.nth !== 0, weekdays: weekdayNames(rule, 'if') });
  } else if (first) repeat = t('Repeat.onWeekdays', { repeat, weekdays: weekdayNames(rule, 'on') });

  if (weeks.length > 0) repeat = t('Repeat.inWeeks', { repeat, places: places(weeks) });
  if (months.length > 0 && day <= 0) repeat = t('Repeat.inMonths', { repeat, months: monthNames('in') });
  if (positions.length > 0 && !picksWeekday) repeat = t('Repeat.onlyPlaces', { repeat, places: places(positions, 0) });
  return repeat;
}

function describeCycle(rule: Rule): string {
  const { frequency, interval, days, months, positions } = rule;
  const plainWeekdays = days.length > 0 && months.length + positions.length + rule.monthDays.length === 0;
  if (!plainWeekdays || interval > 1 || (frequency !== 'WEEKLY' && frequency !== 'DAILY')) {
    return withDays(t('Repeat.every', { frequency, interval }), rule);
  }
  if (days.length === 7) return t('Repeat.every', { frequency: 'DAILY', interval });
  return t('Repeat.everyOf', { weekdays: weekdayNames(rule, 'every') });
}

function withTimes(repeat: string, { hours, minutes: [minute] }: Rule, due: Due | null | undefined): string {
  if (hours.length === 0) return minute === undefined ? repeat : t('Repeat.pastTheHour', { repeat, minute });
  if (due && due.time === undefined) return repeat;
  const minutes = minute === undefined ? (due?.time?.slice(3, 5) ?? '00') : pad(minute);
  return t('Repeat.atTimes', { repeat, times: formatList(hours.map((hour) => `${pad(hour)}:${minutes}`)) });
}

function withEnd(repeat: string, { count, until }: Rule, due: Due | null | undefined): string {
  if (count) return t('Repeat.count', { repeat, count });
  if (!until) return repeat;
  const zone = until.utc ? due?.timeZone : undefined;
  const { year, month, day } = fieldsOf(
    (zone ? dueAtInstant(new Date(`${until.date}T${until.time}Z`), zone) : until).date,
  );
  return t('Repeat.until', { repeat, day, month: msg('Repeat.month', { month, after: 'day' }), year });
}

/** What a rule leaves to the due date. A month's last day may be standing in for a later one, so it is not named. */
function withDayOf(rule: Rule, { date }: Due): Rule {
  const { month, day } = fieldsOf(date);
  if (namesDays(rule) || clockStep(rule) || rule.months.length > 0) return rule;
  if (rule.frequency === 'WEEKLY') return { ...rule, days: [{ weekday: weekdayOf(date), nth: 0 }] };
  if (rule.frequency === 'DAILY' || (month === 2 && day >= 28)) return rule;
  if (rule.frequency === 'YEARLY') return { ...rule, monthDays: [day], months: [month] };
  return day === 30 && [4, 6, 9, 11].includes(month) ? rule : { ...rule, monthDays: [day] };
}

/** "Every other week on Monday, 5 times". */
export function describeRepeat(repeat: Repeat, due?: Due | null): string {
  const read = readRule(repeat.rule);
  const rule = due && repeat.from === 'due' ? withDayOf(read, due) : read;
  const words = withTimes(describeCycle(rule), rule, due);
  return withEnd(repeat.from === 'completion' ? t('Repeat.afterCompletion', { repeat: words }) : words, rule, due);
}
