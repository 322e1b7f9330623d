// The names that the API and the pages share. Nothing here loads a reader, so the browser may import it.
import type { FieldName } from '@/rules/items/fields';

export const IMPORT_FORMATS = {
  json: 'Format.json',
  csv: 'Format.csv',
  xlsx: 'Format.xlsx',
  markdown: 'Format.markdown',
  text: 'Format.text',
  todotxt: 'Format.todotxt',
  ics: 'Format.ics',
  todoist: 'Format.todoist',
  'google-tasks': 'Format.googleTasks',
  trello: 'Format.trello',
  taskwarrior: 'Format.taskwarrior',
  vikunja: 'Format.vikunja',
} as const;
export type ImportFormat = keyof typeof IMPORT_FORMATS;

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

export const DATE_ORDERS = { dmy: 'Format.dayFirst', mdy: 'Format.monthFirst' } as const;
export type DateOrder = keyof typeof DATE_ORDERS;

export const ENCODINGS = {
  'utf-8': 'Encoding.utf8',
  'utf-16le': 'Encoding.utf16le',
  'utf-16be': 'Encoding.utf16be',
  'windows-1252': 'Encoding.western',
  'windows-1250': 'Encoding.central',
  'windows-1251': 'Encoding.cyrillic',
  'koi8-r': 'Encoding.koi8',
  'windows-1253': 'Encoding.greek',
  'windows-1254': 'Encoding.turkish',
  'windows-1255': 'Encoding.hebrew',
  'windows-1256': 'Encoding.arabic',
  'windows-1257': 'Encoding.baltic',
  'windows-1258': 'Encoding.vietnamese',
  'windows-874': 'Encoding.thai',
  macintosh: 'Encoding.mac',
  shift_jis: 'Encoding.japanese',
  'euc-kr': 'Encoding.korean',
  gb18030: 'Encoding.simplifiedChinese',
  big5: 'Encoding.traditionalChinese',
} as const;
export type Encoding = keyof typeof ENCODINGS;

export const keysOf = <Key extends string>(names: Record<Key, unknown>): Key[] => Object.keys(names) as Key[];
