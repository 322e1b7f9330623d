// The names that the API and the pages share. Nothing here loads a reader, so the browser may import it.
import type { FieldName } from '@/rules/items/fields';

export const IMPORT_FORMATS = {
  json: 'Ticklist JSON',
  csv: 'CSV or TSV',
  xlsx: 'Excel workbook',
  markdown: 'Markdown',
  text: 'Plain text',
  todotxt: 'todo.txt',
  ics: 'iCalendar',
  todoist: 'Todoist',
  'google-tasks': 'Google Tasks',
  trello: 'Trello',
  taskwarrior: 'Taskwarrior',
  vikunja: 'Vikunja',
} as const;
export type ImportFormat = keyof typeof IMPORT_FORMATS;

export const EXPORT_FORMATS = {
  json: { name: 'JSON', extension: 'json', mediaType: 'application/json' },
  csv: { name: 'CSV', extension: 'csv', mediaType: 'text/csv' },
  markdown: { name: 'Markdown', extension: 'md', mediaType: 'text/markdown' },
  todotxt: { name: 'todo.txt', extension: 'todo.txt', mediaType: 'text/plain' },
  ics: { name: 'iCalendar', extension: 'ics', mediaType: 'text/calendar' },
} as const;
export type ExportFormat = keyof typeof EXPORT_FORMATS;

/** What a table's column can hold. */
export type ColumnField =
  | FieldName
  | 'finished'
  | 'time'
  | 'timeZone'
  | 'repeatFrom'
  | 'list'
  | 'id'
  | 'parent'
  | 'level'
  | 'createdAt'
  | 'finishedAt'
  | 'extra'
  | 'skip';

export const DATE_ORDERS = { dmy: 'Day first (31/12/2030)', mdy: 'Month first (12/31/2030)' } as const;
export type DateOrder = keyof typeof DATE_ORDERS;

export const ENCODINGS = {
  'utf-8': 'Unicode (UTF-8)',
  'utf-16le': 'Unicode (UTF-16 LE)',
  'utf-16be': 'Unicode (UTF-16 BE)',
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'koi8-r': 'Cyrillic (KOI8-R)',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  macintosh: 'Western European (Mac)',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
} as const;
export type Encoding = keyof typeof ENCODINGS;

export const keysOf = <Key extends string>(names: Record<Key, unknown>): Key[] => Object.keys(names) as Key[];
