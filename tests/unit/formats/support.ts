import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { readFile } from '@/formats/read';
import type { ReadOptions } from '@/formats/reading';
import { walk } from '@/formats/tree';
import { formatDue } from '@/lib/dates/due';

export const NOW = new Date('2030-01-01T15:00:00Z');
export const FIXTURES = new URL('../../fixtures/formats/', import.meta.url);

export const fixture = (name: string) => readFileSync(new URL(name, FIXTURES));

export function read(file: string | Uint8Array, options: Partial<ReadOptions> = {}) {
  return readFile(typeof file === 'string' ? Buffer.from(file) : file, {
    timeZone: 'America/New_York',
    now: NOW,
    ...options,
  });
}

export function zip(files: Record<string, string | Uint8Array>) {
  const entries = Object.entries(files).map(([name, file]) => [name, typeof file === 'string' ? strToU8(file) : file]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: NOW }));
}

export async function itemsOf(file: string | Uint8Array, options?: Partial<ReadOptions>) {
  return (await read(file, options)).checklists.flatMap(({ items }) => items);
}

/** A result as lines that are easy to check by eye. */
export function outline({ checklists, warnings }: Awaited<ReturnType<typeof read>>) {
  const lines = checklists.flatMap(({ title, color, archived, items }) => [
    ['#', title, color, archived && '(archived)'],
    ...Array.from(walk(items), ({ item, depth }) => [
      `${'  '.repeat(depth)}[${item.finished ? 'x' : ' '}] ${item.text}`,
      item.due && `| ${formatDue(item.due)}`,
      item.repeat && `| ${item.repeat.rule} from ${item.repeat.from}`,
      item.priority && `| p${item.priority}`,
      item.labels && `| #${item.labels.join(' #')}`,
      item.reminders && `| remind ${item.reminders}`,
      item.duration && `| ${item.duration} min`,
      item.notes && `| ${item.notes.replace(/ *\n/g, '¶')}`,
    ]),
  ]);
  return [...lines.map((parts) => parts.filter(Boolean).join(' ')), ...warnings.map((warning) => `! ${warning}`)].join(
    '\n',
  );
}
