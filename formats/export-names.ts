// Apart from names.ts, because every list's page has these in its first script.
export const EXPORT_FORMATS = {
  json: { name: 'JSON', extension: 'json', mediaType: 'application/json' },
  csv: { name: 'CSV', extension: 'csv', mediaType: 'text/csv' },
  markdown: { name: 'Markdown', extension: 'md', mediaType: 'text/markdown' },
  todotxt: { name: 'todo.txt', extension: 'todo.txt', mediaType: 'text/plain' },
  ics: { name: 'iCalendar', extension: 'ics', mediaType: 'text/calendar' },
} as const;
export type ExportFormat = keyof typeof EXPORT_FORMATS;
