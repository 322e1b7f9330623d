// How a table holds an item: what each column is called, how it is written, and how a field is read from a row.
import type { DraftItem, DraftValue } from '@/formats/draft';
import { readZone } from '@/formats/moments';
import type { ColumnField, DateOrder } from '@/formats/names';
import type { Phrases } from '@/formats/phrases';
import type { TableLayout } from '@/formats/reading';
import { readSpelledDate, spellDue } from '@/formats/spelled-dates';
import { readLabels, readNumber, readRank, readReminders, writeLabels } from '@/formats/spellings';
import type { Leftovers } from '@/formats/tidy';
import type { Visit } from '@/formats/tree';
import type { Warn } from '@/formats/warnings';
import type { When } from '@/lib/dates/parse-when';
import { MINUTES_IN } from '@/lib/dates/spans';
import type { Due, Repeat } from '@/lib/dates/types';
import { type PlainKey, t } from '@/lib/messages';
import { readDuration, unitNamed } from '@/rules/items/duration';
import type { FieldName, SetFields } from '@/rules/items/fields';

interface Column {
  /** Where a person says what a column holds. */
  label: PlainKey;
  /** The headers that it is known by, best first: where a table has both "Task" and "Name", the task is the text. */
  names?: string;
  /** In an export. A column without one is only read. */
  header?: string;
  write?: (item: DraftItem, place: Visit, title: string) => string | number | undefined;
  /** Several such columns add up. Otherwise a second one goes to the notes. */
  joined?: true;
}

/** A field that is one cell. What reads as undefined goes to the notes, with a warning, and null is none. */
export interface PlainColumn<Value> extends Column {
  header: string;
  readCell: (cell: string, header: string, warn?: Warn) => Value | null;
}

interface CompoundColumn<Value> extends Column {
  readRow: (row: Cells, found: Partial<SetFields>) => Value;
}

export interface Table extends TableLayout {
  dateOrder?: DateOrder;
  /** For times that name no zone. */
  timeZone: string;
  phrases: Phrases;
}

/** The filled cells of one row, by what their columns hold. */
export class Cells {
  readonly table: Table;
  readonly timeZone: string;
  private readonly leftovers: Leftovers;
  private readonly filled = new Map<ColumnField, { header: string; cells: string[] }>();

  constructor(cells: string[], table: Table, leftovers: Leftovers) {
    this.table = table;
    this.leftovers = leftovers;
    table.columns.forEach(({ header, field }, at) => {
      const cell = cells[at];
      if (!cell?.trim() || field === 'skip') return;
      const column: Column | null = COLUMNS[field];
      const earlier = this.filled.get(field);
      if (!column || field === 'extra' || (earlier && !column.joined)) leftovers.add(header, cell.trim());
      else if (!earlier?.cells.push(cell)) this.filled.set(field, { header, cells: [cell] });
    });
    this.timeZone = this.read('timeZone', readZone) ?? table.timeZone;
  }

  all(field: ColumnField): string[] {
    return this.filled.get(field)?.cells ?? [];
  }

  read<T>(field: ColumnField, reader: (cell: string, header: string) => T | undefined): T | undefined {
    const { header = '', cells = [] } = this.filled.get(field) ?? {};
    return this.leftovers.read(header, cells[0], (cell) => reader(cell, header));
  }

  field(name: FieldName, found: Partial<SetFields>): DraftValue<FieldName> {
    const column = FIELD_COLUMNS[name];
    if (!column) return undefined;
    if ('readRow' in column) return column.readRow(this, found);
    return this.read(name, (cell, header) => column.readCell(cell, header, this.leftovers.warn)) ?? undefined;
  }
}

/** A date in figures that did not read is wrong, and no phrase. */
function phraseIn(cell: string, { table, timeZone }: Cells): When | undefined {
  const inWords = /\p{L}{3}/u.test(cell) && !readSpelledDate(cell, timeZone, table.dateOrder);
  return inWords ? table.phrases.when(cell, timeZone) : undefined;
}

function readDate(row: Cells, dateColumn: ColumnField, timeColumn: ColumnField): Due | undefined {
  const { timeZone, table } = row;
  const { due } =
    row.read(dateColumn, (cell): When | undefined => {
      const due = readSpelledDate(cell, timeZone, table.dateOrder);
      return due ? { due } : phraseIn(cell, row);
    }) ?? {};
  return row.read(timeColumn, (cell) => due && readSpelledDate(`${due.date} ${cell}`, timeZone)) ?? due;
}

/** It may also be in the date's column, as in "every Monday". */
function readRepeat(row: Cells, { due }: Partial<SetFields>): Repeat | undefined {
  const repeat =
    row.read('repeat', (cell) => row.table.phrases.repeat(cell, due)) ??
    phraseIn(row.all('due')[0]?.trim() ?? '', row)?.repeat;
  const fromCompletion = row.read('repeatFrom', (cell) =>
    /^(due|completion)$/i.test(cell) ? /^c/i.test(cell) : undefined,
  );
  return repeat && fromCompletion ? { ...repeat, from: 'completion' } : repeat;
}

/** A plain number is read only under a header that names its unit, as "Estimate (h)" and "durationMinutes" do. */
function readDurationCell(cell: string, header: string, warn?: Warn): number | null | undefined {
  const unit = header
    .slice(0, 200)
    .match(/\p{Lu}?\p{Ll}+|\p{Lu}+/gu)
    ?.map(unitNamed)
    .find(Boolean);
  const number = readNumber(cell);
  if (number && !unit) warn?.(t('Duration.noUnit'));
  // A spreadsheet may write 30 as 3.00E+01.
  const minutes = readDuration(number !== undefined && /e/i.test(cell) ? String(number) : cell, unit);
  if (minutes && unit !== MINUTES_IN.hour && cell.split(':').length === 2) warn?.(t('Duration.clock'));
  return minutes;
}

/** In the order of an export, where a new column goes last. Null is for what a table cannot hold. */
export const COLUMNS = {
  list: {
    label: 'Column.list',
    names:
      'list, list name, checklist, project, projects, project name, folder, liste, projekt, projet, lista, proyecto, список',
    header: 'List',
    write: (_item, _place, title) => title,
  },
  text: {
    label: 'Column.text',
    names: `item text, task name, task title, task, todo, to do item, action item, text, title, subject, summary, item, item name,
     content, card name, name, tasks, items, action, activity, chore, what, aufgabe, titel, betreff, tâche, titre, objet,
     tarea, título, asunto, tarefa, attività, titolo, taak, uppgift, zadanie, задача, название, 任务, 标题, タスク, 件名, 할 일, 제목`,
    header: 'Text',
    joined: true,
    write: ({ text }) => text,
    readRow: (row) => row.all('text').join(' '),
  },
  finished: {
    label: 'Column.finished',
    names: `done, finished, completed, complete, is completed, is done, checked, ticked, status, state, erledigt, terminé, fait,
     statut, hecho, completado, estado, concluído, fatto, klaar, готово, выполнено, статус, 完成, 状态, 完了, 완료`,
    header: 'Done',
    write: ({ finished }) => (finished ? 'yes' : 'no'),
  },
  due: {
    label: 'Column.due',
    names: `due, due date, due on, due at, due by, date due, deadline, date, when, end date, target date, fällig, fällig am,
     fälligkeit, datum, termin, échéance, date d'échéance, vencimiento, fecha, fecha límite, prazo, scadenza, срок, дата,
     截止日期, 期限, 마감일`,
    header: 'Due',
    write: ({ due }) => due && spellDue(due),
    readRow: (row) => readDate(row, 'due', 'time'),
  },
  time: { label: 'Column.time', names: 'due time, time, uhrzeit, heure, hora' },
  timeZone: {
    label: 'Column.timeZone',
    names: 'time zone, tz, zeitzone',
    header: 'Time zone',
    write: ({ due }) => due?.timeZone,
  },
  repeat: {
    label: 'Column.repeat',
    names: 'repeat, repeats, rrule, recurrence, recurring, recur, frequency, wiederholung, répétition',
    header: 'Repeat',
    write: ({ repeat }) => repeat?.rule,
    readRow: readRepeat,
  },
  repeatFrom: {
    label: 'Column.repeatFrom',
    names: 'repeat from',
    header: 'Repeat from',
    write: ({ repeat }) => repeat?.from,
  },
  priority: {
    label: 'Column.priority',
    names:
      'priority, prio, importance, priorität, priorité, prioridad, prioridade, prioriteit, приоритет, 优先级, 優先度',
    header: 'Priority',
    write: ({ priority }) => priority,
    readCell: readRank,
  },
  labels: {
    label: 'Column.labels',
    names:
      'labels, label, tags, tag, categories, category, context, contexts, kategorie, kategorien, étiquettes, etiquetas, метки, 标签',
    header: 'Labels',
    joined: true,
    write: ({ labels }) => labels && writeLabels(labels),
    readRow: (row) => row.all('labels').flatMap((cell) => readLabels(cell.trim())),
  },
  reminders: {
    label: 'Column.reminders',
    names: 'reminders',
    header: 'Reminders',
    write: ({ reminders }) => reminders?.join('; '),
    readCell: readReminders,
  },
  notes: {
    label: 'Column.notes',
    names: `notes, note, description, details, body, comments, comment, remarks, card description, notizen, notiz, beschreibung,
     notas, descripción, descrição, descrizione, notities, заметки, описание, 备注, メモ, 메모`,
    header: 'Notes',
    joined: true,
    write: ({ notes }) => notes,
    readRow: (row) => row.all('notes').join('\n\n'),
  },
  createdAt: {
    label: 'Column.createdAt',
    names: 'created, created at, created on, date created, created time, created date, creation date, erstellt',
    header: 'Created at',
    write: ({ createdAt }) => createdAt?.toISOString(),
  },
  finishedAt: {
    label: 'Column.finishedAt',
    names:
      'completed at, completed on, date completed, completed time, completed date, completion date, finished at, done at, done on',
    header: 'Completed at',
    write: ({ finishedAt }) => finishedAt?.toISOString(),
  },
  id: {
    label: 'Column.id',
    names: 'id, task id, item id, checklist item id, uid, uuid, row id',
    header: 'Id',
    write: (_item, { number }) => number,
  },
  parent: {
    label: 'Column.parent',
    names: 'parent, parent id, parent task, parent item, parent task id, subtask of',
    header: 'Parent',
    write: (_item, { parent }) => parent?.number,
  },
  duration: {
    label: 'Column.duration',
    names: `duration, duration minutes, duration mins, duration min, duration hours, duration hrs, duration days,
     estimated duration, estimated time, time estimate, estimated minutes, estimated hours, estimate minutes,
     estimate hours, estimate, dauer, durée, duración, duração, durata, длительность, 时长, 所要時間`,
    header: 'Duration (minutes)',
    write: ({ duration }) => duration,
    readCell: readDurationCell,
  },
  level: { label: 'Column.level', names: 'level, indent, depth, outline level' },
  extra: { label: 'Column.extra' },
  skip: { label: 'Column.skip' },
} satisfies ColumnsByField & Record<Exclude<ColumnField, FieldName>, Column>;

type ColumnsByField = { [Name in FieldName]: PlainColumn<DraftValue<Name>> | CompoundColumn<DraftValue<Name>> | null };
const FIELD_COLUMNS: ColumnsByField = COLUMNS;

export const HELD_COLUMNS = Object.entries(COLUMNS).filter(([, column]) => column) as [ColumnField, Column][];
