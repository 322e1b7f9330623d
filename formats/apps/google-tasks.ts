import { breathe } from '@/formats/breathe';
import type { DraftChecklist } from '@/formats/draft';
import { isSet, type Json, objectOf, objectsOf, textOf } from '@/formats/json/values';
import { quoted } from '@/formats/lines';
import type { Reading } from '@/formats/reading';
import { type Linked, nest } from '@/formats/tree';
import { t } from '@/lib/messages';
import { AppEntry } from './entry';

export function isGoogleTasks(document: unknown): boolean {
  return textOf(objectOf(document).kind)?.startsWith('tasks#') ?? false;
}

function byPosition(a: Json, b: Json): number {
  const [left, right] = [textOf(a.position) ?? '', textOf(b.position) ?? ''];
  return left < right ? -1 : Number(left > right);
}

function readTask(task: Json, entry: AppEntry): Linked {
  for (const { description, desc, link } of objectsOf(task.links))
    entry.add(textOf(description ?? desc) ?? t('Noted.link'), textOf(link));
  const item = entry.item(
    {
      finished: task.status === 'completed',
      finishedAt: entry.instant(t('Noted.completed'), task.completed),
      createdAt: entry.instant(t('Noted.created'), task.created),
      due: entry.due(t('Noted.due'), task.due ?? objectsOf(task.scheduled_time)[0]?.start),
      priority: isSet(task.starred) ? 1 : undefined,
    },
    textOf(task.notes),
  );
  if (task.task_recurrence_id) entry.warn(t('Warning.googleRepeat'));
  return { item, key: textOf(task.id), parentKey: textOf(task.parent), warn: entry.warn };
}

export async function readGoogleTasks(document: unknown, reading: Reading): Promise<DraftChecklist[]> {
  const top = objectOf(document);
  const lists: DraftChecklist[] = [];
  for (const source of top.kind === 'tasks#tasks' ? [top] : objectsOf(top.items, reading.at(t('Place.lists')))) {
    const list = reading.list(textOf(source.title));
    const tasks = objectsOf(source.items, reading.at(t('Place.list', { title: quoted(list.title) })));
    if (objectsOf(source.recurrences).length > 0)
      reading.at(t('Place.list', { title: quoted(list.title) }))(t('Warning.repeatsLost'));
    const parents = new Set(tasks.map(({ parent }) => parent));
    const linked: Linked[] = [];
    for (const task of tasks.sort(byPosition)) {
      const entry = new AppEntry(reading, task.title);
      const blank = !textOf(task.title)?.trim() && !task.notes && !task.due && !(task.id && parents.has(task.id));
      if (isSet(task.deleted)) entry.warn(t('Warning.googleDeleted'));
      else if (blank) reading.at(t('Place.list', { title: quoted(list.title) }))(t('Warning.blankTasks'));
      else linked.push(readTask(task, entry));
      await breathe();
    }
    lists.push({ ...list, items: await nest(linked) });
  }
  return lists;
}
