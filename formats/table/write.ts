import { stringify } from 'csv-stringify/sync';
import { spellDue } from '@/formats/spelled-dates';
import { writeLabels } from '@/formats/spellings';
import { walk } from '@/formats/tree';
import type { FormatWriter } from '@/formats/writing';
import { guardFormula } from './formulas';

/** Without it Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';
const HEADER =
  'List,Text,Done,Due,Time zone,Repeat,Repeat from,Priority,Labels,Reminders,Notes,Created at,Completed at,Id,Parent';

function line(cells: (string | number | undefined)[]): string {
  const texts = cells.map((cell) => guardFormula(String(cell ?? '')));
  return stringify([texts], { record_delimiter: 'windows', quoted_match: /[;\t\r\n]|^\s/ });
}

export const writeCsv: FormatWriter = async function* (checklists) {
  yield `${BYTE_ORDER_MARK}${HEADER}\r\n`;
  for await (const { title, items } of checklists) {
    if (items.length === 0) yield line(HEADER.split(',').map((_, column) => (column === 0 ? title : '')));
    for (const { item, number, parent } of walk(items)) {
      const { due, repeat, labels } = item;
      yield line([
        title,
        item.text,
        item.finished ? 'yes' : 'no',
        due && spellDue(due),
        due?.timeZone,
        repeat?.rule,
        repeat?.from,
        item.priority,
        labels && writeLabels(labels),
        item.reminders?.join('; '),
        item.notes,
        item.createdAt?.toISOString(),
        item.finishedAt?.toISOString(),
        number,
        parent?.number,
      ]);
    }
  }
};
