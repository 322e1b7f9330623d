import { breathe } from '@/formats/breathe';
import type { DraftChecklist, DraftItem } from '@/formats/draft';
import { groupBy, type Json, objectsOf, textOf, textsOf } from '@/formats/json/values';
import { everyRule, nextDue, repeatOf, WEEKDAYS_RULE } from '@/formats/moments';
import type { Reading } from '@/formats/reading';
import { readRank, vocabulary } from '@/formats/spellings';
import { ListsByTitle } from '@/formats/tree';
import { t } from '@/lib/messages';
import { AppEntry } from './entry';

export function isTaskwarrior(document: unknown): boolean {
  return objectsOf(document).some(
    (task) => 'description' in task && 'status' in task && ('uuid' in task || 'entry' in task),
  );
}

/** Those that are read below, and Taskwarrior's own bookkeeping. The rest are the user's, and go to the notes. */
const KNOWN = new Set(
  `id uuid description status entry end modified due priority project tags annotations recur rtype parent mask imask urgency
   depends wait scheduled start until`.split(/\s+/),
);

const periodNamed = vocabulary<[frequency: string, interval: number]>([
  [['HOURLY', 1], 'h, hr, hrs, hour, hours'],
  [['DAILY', 1], 'd, day, days, daily'],
  [['WEEKLY', 1], 'w, wk, wks, week, weeks, weekly, sennight'],
  [['WEEKLY', 2], 'biweekly, fortnight'],
  [['MONTHLY', 1], 'm, mo, mos, mth, mths, mnths, month, months, monthly'],
  [['MONTHLY', 2], 'bimonthly'],
  [['MONTHLY', 3], 'q, qtr, qtrs, qrtrs, quarter, quarters, quarterly'],
  [['MONTHLY', 6], 'semiannual'],
  [['YEARLY', 1], 'y, yr, yrs, year, years, yearly, annual'],
  [['YEARLY', 2], 'biannual, biyearly'],
]);

function readRecur(recur: string): string | undefined {
  if (recur === 'weekdays') return WEEKDAYS_RULE;
  const [, count, unit = ''] = /^(?:P(?:T(?=\d+H))?)?([1-9]\d{0,3})? ?([a-z]+)$/i.exec(recur) ?? [];
  const period = periodNamed(unit);
  return period && everyRule(period[0], period[1] * Number(count ?? 1));
}

const isOpen = ({ status }: Json): boolean => status !== 'completed' && status !== 'deleted';

function readTask(task: Json, entry: AppEntry, byUuid: Map<string | undefined, Json[]>): DraftItem {
  for (const name of ['wait', 'scheduled', 'start', 'until']) entry.noteDate(name, task[name]);
  for (const uuid of textsOf(task.depends).flatMap((each) => each.split(','))) {
    entry.add(t('Noted.dependsOn'), textOf(byUuid.get(uuid)?.[0]?.description)?.slice(0, 200) ?? uuid);
  }
  for (const [name, value] of Object.entries(task)) if (!KNOWN.has(name)) entry.add(name, textOf(value));
  const rule = isOpen(task) ? entry.read(t('Noted.repeat'), textOf(task.recur), readRecur) : undefined;
  return entry.item(
    {
      finished: task.status === 'completed',
      finishedAt: entry.instant(t('Noted.completed'), task.end),
      createdAt: entry.instant(t('Noted.created'), task.entry),
      due: entry.due(t('Noted.due'), task.due),
      repeat: rule ? { rule, from: 'due' } : undefined,
      priority: entry.read(t('Noted.priority'), textOf(task.priority), readRank) || undefined,
      labels: typeof task.tags === 'string' ? task.tags.split(',') : textsOf(task.tags),
    },
    objectsOf(task.annotations)
      .flatMap(({ description }) => textsOf(description))
      .join('\n\n'),
  );
}

/** A template and its instances are one item, due when the first open instance is. */
function readSeries(series: Json[], reading: Reading, byUuid: Map<string | undefined, Json[]>): DraftItem {
  const template = series.find(({ parent }) => !parent);
  const instances = series
    .filter((task) => task !== template)
    .sort((a, b) => String(textOf(a.due)).localeCompare(String(textOf(b.due))));
  const open = instances.find(isOpen);
  const task: Json = open
    ? { ...template, ...open }
    : { ...instances.at(-1), ...template, due: (instances.at(-1) ?? template)?.due };
  if (template && !isOpen(template)) delete task.recur;
  const entry = new AppEntry(reading, task.description);
  const item = readTask(task, entry, byUuid);
  if (instances.length > 1) entry.warn(t('Warning.instancesMerged'));
  if (open || instances.length === 0 || !item.due || !item.repeat) return item;
  const due = nextDue(item.due, item.repeat) ?? item.due;
  return { ...item, due, repeat: repeatOf(item.repeat, due, entry.warn) };
}

/** Each project becomes a list. */
export async function readTaskwarrior(document: unknown, reading: Reading): Promise<DraftChecklist[]> {
  const tasks = objectsOf(document, reading.at(t('Place.tasks')));
  const byUuid = groupBy(tasks, ({ uuid }) => uuid);
  const lists = new ListsByTitle(reading);
  let unnamed = 0;
  for (const group of groupBy(tasks, ({ parent, uuid }) => parent ?? uuid ?? ++unnamed).values()) {
    const live = group.find(({ status }) => status !== 'deleted');
    const { warn } = new AppEntry(reading, group[0]?.description);
    if (!live) warn(t('Warning.taskwarriorDeleted'));
    else {
      // A deleted template has stopped the series, which leaves only its instances.
      const stopped = group.some(({ parent, status }) => !parent && status === 'deleted');
      const series = stopped
        ? group.filter(({ status }) => status !== 'deleted').map(({ recur, ...task }) => task)
        : group;
      lists.add(textOf(live.project), { item: readSeries(series, reading, byUuid), warn });
    }
    await breathe();
  }
  return lists.nested();
}
