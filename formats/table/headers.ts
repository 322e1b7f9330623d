import type { ColumnField } from '@/formats/names';
import { keyword, vocabulary } from '@/formats/spellings';
import type { Row } from './rows';

const MOST_TITLE_ROWS = 30;

/** For each field the best names come first: where a table has both "Task" and "Name", the task is the text. */
const NAMES: [ColumnField, string][] = [
  [
    'text',
    `item text, task name, task title, task, todo, to do item, action item, text, title, subject, summary, item, item name,
     content, card name, name, tasks, items, action, activity, chore, what, aufgabe, titel, betreff, tâche, titre, objet,
     tarea, título, asunto, tarefa, attività, titolo, taak, uppgift, zadanie, задача, название, 任务, 标题, タスク, 件名, 할 일, 제목`,
  ],
  [
    'finished',
    `done, finished, completed, complete, is completed, is done, checked, ticked, status, state, erledigt, terminé, fait,
     statut, hecho, completado, estado, concluído, fatto, klaar, готово, выполнено, статус, 完成, 状态, 完了, 완료`,
  ],
  [
    'notes',
    `notes, note, description, details, body, comments, comment, remarks, card description, notizen, notiz, beschreibung,
     notas, descripción, descrição, descrizione, notities, заметки, описание, 备注, メモ, 메모`,
  ],
  [
    'due',
    `due, due date, due on, due at, due by, date due, deadline, date, when, end date, target date, fällig, fällig am,
     fälligkeit, datum, termin, échéance, date d'échéance, vencimiento, fecha, fecha límite, prazo, scadenza, срок, дата,
     截止日期, 期限, 마감일`,
  ],
  ['time', 'due time, time, uhrzeit, heure, hora'],
  ['timeZone', 'time zone, tz, zeitzone'],
  ['repeat', 'repeat, repeats, rrule, recurrence, recurring, recur, frequency, wiederholung, répétition'],
  ['repeatFrom', 'repeat from'],
  [
    'priority',
    'priority, prio, importance, priorität, priorité, prioridad, prioridade, prioriteit, приоритет, 优先级, 優先度',
  ],
  [
    'labels',
    'labels, label, tags, tag, categories, category, context, contexts, kategorie, kategorien, étiquettes, etiquetas, метки, 标签',
  ],
  ['reminders', 'reminders'],
  [
    'list',
    'list, list name, checklist, project, projects, project name, folder, liste, projekt, projet, lista, proyecto, список',
  ],
  ['id', 'id, task id, item id, checklist item id, uid, uuid, row id'],
  ['parent', 'parent, parent id, parent task, parent item, parent task id, subtask of'],
  ['level', 'level, indent, depth, outline level'],
  ['createdAt', 'created, created at, created on, date created, created time, created date, creation date, erstellt'],
  [
    'finishedAt',
    'completed at, completed on, date completed, completed time, completed date, completion date, finished at, done at, done on',
  ],
];

const meaningOf = vocabulary(
  NAMES.flatMap(([field, names]) =>
    names.split(',').map((name, rank): [[ColumnField, number], string] => [[field, rank], name]),
  ),
);

/** Each field goes to the column with the best name for it, and other columns go to the notes. */
export function fieldsOf(headers: string[]): ColumnField[] {
  const meanings = headers.map((header) => meaningOf(header) ?? meaningOf(header.slice(0, 200).replace(/\(.*\)/, '')));
  const best = new Map<ColumnField, { rank: number; column: number }>();
  meanings.forEach((meaning, column) => {
    if (meaning && meaning[1] < (best.get(meaning[0])?.rank ?? Infinity))
      best.set(meaning[0], { rank: meaning[1], column });
  });
  const fields = meanings.map((meaning, column) =>
    meaning && best.get(meaning[0])?.column === column ? meaning[0] : 'extra',
  );
  const description = headers.findIndex((header) => keyword(header) === 'description');
  return best.has('text') || description < 0 ? fields : fields.with(description, 'text');
}

export interface ColumnHeader {
  row: Row;
  fields: ColumnField[];
  /** How many of its names are known, and half a point for having the text. */
  score: number;
}

/** The row near the top that reads most like a header. What is above it is a title. */
export function findHeader(rows: Row[]): ColumnHeader | undefined {
  let best: ColumnHeader | undefined;
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const widest = Math.max(...top.map(({ cells }) => cells.length));
  for (const [index, row] of top.entries()) {
    const fields = fieldsOf(row.cells);
    const known = fields.filter((field) => field !== 'extra').length;
    // One known word is a header only as the first full row: further down it is an item, such as "Notes".
    const above = top.slice(0, index).some(({ cells }) => cells.length === widest);
    if (known === 0 || (known === 1 && above)) continue;
    const score = known + (fields.includes('text') ? 0.5 : 0);
    if (!best || score > best.score) best = { row, fields, score };
  }
  return best;
}
