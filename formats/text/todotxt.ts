import { breathe } from '@/formats/breathe';
import type { DraftChecklist, FormatWriter } from '@/formats/draft';
import { linesOf } from '@/formats/lines';
import type { Reading } from '@/formats/reading';
import { ListsByTitle, walk } from '@/formats/tree';
import { today } from '@/lib/dates/due';
import { t } from '@/lib/messages';
import { asTag, letterOf, LINE_START, readTask, wordsAfterText } from './todotxt-line';

/** A line's first +project is its list. Other projects, and contexts, are labels. */
export async function readTodoTxt(text: string, reading: Reading): Promise<DraftChecklist[]> {
  const lists = new ListsByTitle(reading);
  for (const [line, number] of linesOf(text)) {
    if (line.trim()) {
      const warn = reading.at(t('Place.line', { number }));
      const { fields, project, key, parentKey } = readTask(line.trim(), reading.options.timeZone, warn);
      lists.add(project, { item: reading.item(fields, warn), key, parentKey, warn });
    }
    await breathe();
  }
  return lists.nested();
}

export const writeTodoTxt: FormatWriter = async function* (checklists, { now, account }) {
  const day = (instant: Date | undefined): string => today(account?.timeZone ?? 'UTC', instant ?? now);
  let before = 0;
  for await (const { title, items } of checklists) {
    let last = 0;
    for (const { item, number, parent } of walk(items)) {
      const text = item.text.replace(/\s+/g, ' ').trim();
      // A date in front keeps text such as "x marks the spot" from being read as a mark.
      const needsDate = Boolean(LINE_START.exec(`${text} `)?.[0]);
      // The date of creation can only follow a date of completion.
      const doneOn = item.finished && (item.finishedAt ?? needsDate) && day(item.finishedAt);
      const madeOn = (!item.finished || doneOn) && (item.createdAt ?? needsDate) && day(item.createdAt);
      const words = [
        item.finished ? 'x' : item.priority && `(${letterOf(item.priority)})`,
        doneOn,
        madeOn,
        text,
        asTag('+', title),
        ...wordsAfterText(item),
        item.children.length > 0 && `id:${before + number}`,
        parent && `p:${before + parent.number}`,
      ];
      yield `${words.filter(Boolean).join(' ')}\n`;
      last = number;
    }
    before += last;
  }
};
