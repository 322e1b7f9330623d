import { remainingRepeat } from '@/core/calendars/resources';
import type { Item } from '@/rules/items/item';
import { escapeText, fold, parseContents, writeProperty } from '@/formats/ical/content';
import { dateProperty, writeInstant } from '@/formats/ical/values';
import { writeTodo } from '@/formats/ical/write-todo';
import { addDays } from '@/lib/dates/calendar';
import type { Due } from '@/lib/dates/types';

/** The RRULE as a VTODO would have it. Only the next date of an item that repeats from its completion is known. */
function ruleLine(item: Item, due: Due): string {
  const repeat = remainingRepeat(item);
  if (repeat?.from !== 'due') return '';
  const [todo] = parseContents(
    writeTodo({ uid: item.uid, text: '', finished: false, due, repeat }, item.updatedAt),
  ).components;
  return (todo?.properties ?? [])
    .filter(({ name }) => name === 'RRULE')
    .map(writeProperty)
    .join('');
}

/** An item as an event, for calendar services that show no tasks. It does not make its owner look busy. */
export function writeEvent(item: Item, due: Due, listTitle: string, listUrl: string): string {
  const description = [item.notes, `${listTitle}: ${listUrl}`].filter(Boolean).join('\n\n');
  const end = due.time === undefined && writeProperty(dateProperty('DTEND', { date: addDays(due.date, 1) }));
  const lines = [
    `UID:${item.uid}@ticklist`,
    `DTSTAMP:${writeInstant(item.updatedAt)}`,
    `LAST-MODIFIED:${writeInstant(item.updatedAt)}`,
    `SUMMARY:${escapeText(item.text)}`,
    `DESCRIPTION:${escapeText(description)}`,
    `URL:${listUrl}`,
    'TRANSP:TRANSPARENT',
  ];
  const when = writeProperty(dateProperty('DTSTART', due)) + (end || fold('DURATION:PT30M')) + ruleLine(item, due);
  return fold('BEGIN:VEVENT') + lines.map(fold).join('') + when + fold('END:VEVENT');
}
