import { breathe } from '@/formats/breathe';
import type { DraftChecklist } from '@/formats/draft';
import {
  byNumber,
  groupBy,
  isSet,
  type Json,
  numberOf,
  objectOf,
  objectsOf,
  textOf,
  textsOf,
} from '@/formats/json/values';
import { quoted } from '@/formats/lines';
import { everyRule } from '@/formats/moments';
import type { Reading } from '@/formats/reading';
import { isLead } from '@/formats/spellings';
import { type Linked, nest } from '@/formats/tree';
import { reminderInstant } from '@/lib/dates/due';
import type { Due, Repeat } from '@/lib/dates/types';
import { t } from '@/lib/messages';
import { AppEntry } from './entry';
import { htmlToMarkdown } from './html';

export function isVikunja(document: unknown): boolean {
  return Array.isArray(document) && objectsOf(document).some((project) => 'title' in project && 'tasks' in project);
}

/** By Vikunja's 0 to 5: unset, low, medium, high, urgent, "do now". */
const PRIORITIES = [undefined, 3, 2, 1, 1, 1];
const PERIODS = Object.entries({
  YEARLY: 31_536_000,
  WEEKLY: 604_800,
  DAILY: 86_400,
  HOURLY: 3600,
  MINUTELY: 60,
  SECONDLY: 1,
});

function readRepeat(task: Json): Repeat | undefined {
  const [mode, seconds] = [numberOf(task.repeat_mode), Math.round(numberOf(task.repeat_after))];
  if (mode === 1) return { rule: 'FREQ=MONTHLY', from: 'due' };
  const period = seconds > 0 ? PERIODS.find(([, length]) => seconds % length === 0) : undefined;
  return period && { rule: everyRule(period[0], seconds / period[1]), from: mode === 2 ? 'completion' : 'due' };
}

function readReminders(task: Json, due: Due | undefined, entry: AppEntry, timeZone: string): number[] {
  return objectsOf(task.reminders).flatMap(({ reminder }) => {
    const at = entry.instant(t('Noted.reminder'), reminder);
    const lead = at && due ? Math.round((reminderInstant(due, 0, timeZone).getTime() - at.getTime()) / 60_000) : NaN;
    if (at && !isLead(lead)) entry.noteDate(t('Noted.reminder'), reminder);
    return isLead(lead) ? lead : [];
  });
}

const names = (objects: unknown, key: string): string[] => objectsOf(objects).flatMap((each) => textsOf(each[key]));

function readTask(task: Json, parentKey: string | undefined, reading: Reading): Linked {
  const entry = new AppEntry(reading, task.title);
  entry.noteDate(t('Noted.start'), task.start_date);
  entry.noteDate('End', task.end_date);
  if (numberOf(task.percent_done) > 0)
    entry.add(t('Noted.progress'), `${Math.round(numberOf(task.percent_done) * 100)}%`);
  entry.add(t('Noted.assignedTo'), names(task.assignees, 'username').join(', '));
  for (const [kind, related] of Object.entries(objectOf(task.related_tasks))) {
    if (kind !== 'subtask' && kind !== 'parenttask') entry.add(kind, names(related, 'title').join(', '));
  }
  const files = objectsOf(task.attachments).flatMap(({ file }) => textsOf(objectOf(file).name));
  entry.add(t('Noted.attachments'), files.join(', '));
  if (files.length > 0) entry.warn(t('Warning.attachments'));

  const comments = objectsOf(task.comments).map(
    ({ author, comment }) =>
      `${textOf(objectOf(author).username) ?? t('Noted.comment')}: ${htmlToMarkdown(textOf(comment) ?? '')}`,
  );
  const due = entry.due(t('Noted.due'), task.due_date);
  const fields = {
    finished: isSet(task.done),
    finishedAt: entry.instant(t('Noted.completed'), task.done_at),
    createdAt: entry.instant(t('Noted.created'), task.created),
    due,
    repeat: readRepeat(task),
    priority: PRIORITIES[Math.min(5, numberOf(task.priority))],
    labels: names(task.labels, 'title'),
    reminders: readReminders(task, due, entry, reading.options.timeZone),
  };
  const item = entry.item(fields, htmlToMarkdown(textOf(task.description) ?? ''), comments.join('\n\n'));
  return { item, key: textOf(task.id), parentKey, warn: entry.warn };
}

/** Newer versions keep the order for each view. The first view is the list. */
function inOrder(project: Json, tasks: Json[]): Json[] {
  const view = textOf(objectsOf(project.views)[0]?.id);
  const inView = groupBy(objectsOf(project.positions), ({ project_view_id }) => project_view_id).get(view) ?? [];
  const positions = new Map(inView.map(({ task_id, position }) => [textOf(task_id), position]));
  return tasks
    .map((task) => ({ ...task, position: positions.get(textOf(task.id)) ?? task.position }))
    .sort(byNumber('position'));
}

async function readProject(project: Json, reading: Reading): Promise<DraftChecklist> {
  const list = reading.list(textOf(project.title));
  const warn = reading.at(t('Place.list', { title: quoted(list.title) }));
  if (htmlToMarkdown(textOf(project.description) ?? '')) warn(t('Warning.listDescription'));
  if (numberOf(project.parent_project_id) > 0) warn(t('Warning.nestedList'));

  const tasks = inOrder(project, objectsOf(project.tasks, warn));
  const relatives = (task: Json, kind: string): string[] => names(objectOf(task.related_tasks)[kind], 'id');
  const parents = new Map(
    tasks.flatMap((task) => relatives(task, 'subtask').map((id) => [id, textOf(task.id)] as const)),
  );
  const linked: Linked[] = [];
  for (const task of tasks) {
    linked.push(readTask(task, relatives(task, 'parenttask')[0] ?? parents.get(textOf(task.id) ?? ''), reading));
    await breathe();
  }
  const color = /^#?([\da-f]{6})$/i.exec(textOf(project.hex_color) ?? '')?.[1]?.toLowerCase();
  return {
    ...list,
    color: color && `#${color}`,
    archived: isSet(project.is_archived) || undefined,
    items: await nest(linked),
  };
}

export async function readVikunja(document: unknown, reading: Reading): Promise<DraftChecklist[]> {
  const lists: DraftChecklist[] = [];
  for (const project of objectsOf(document, reading.at(t('Place.projects')))) {
    lists.push(await readProject(project, reading), ...(await readVikunja(project.child_projects, reading)));
  }
  return lists;
}
