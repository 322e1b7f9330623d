import type { DraftItem } from '@/formats/draft';
import { textOf } from '@/formats/json/values';
import { quoted } from '@/formats/lines';
import type { Reading } from '@/formats/reading';
import { readDueOrMidnight, readSpelledInstant } from '@/formats/spelled-dates';
import { Leftovers } from '@/formats/tidy';
import type { Warn } from '@/formats/warnings';
import type { Due } from '@/lib/dates/types';
import { t } from '@/lib/messages';

/** Go writes this for a date that is not set. */
const dateOf = (value: unknown): string | undefined =>
  textOf(value)?.startsWith('0001-01-01') ? undefined : textOf(value);

/** One task of a JSON file on its way to being an item. JSON has no rows, so warnings name it by its text. */
export class AppEntry extends Leftovers {
  private readonly reading: Reading;
  private readonly text: string;

  constructor(reading: Reading, text: unknown) {
    const words = textOf(text) ?? '';
    const warn: Warn = (message) => reading.at(t('Place.item', { title: quoted(words) }))(message);
    super(warn);
    this.reading = reading;
    this.text = words;
  }

  due(name: string, value: unknown): Due | undefined {
    return this.read(name, dateOf(value), (text) => readDueOrMidnight(text, this.reading.options.timeZone));
  }

  instant(name: string, value: unknown): Date | undefined {
    return this.read(name, dateOf(value), (text) => readSpelledInstant(text, this.reading.options.timeZone));
  }

  /** For a date that has no field here. */
  noteDate(name: string, value: unknown): void {
    const due = this.due(name, value);
    this.add(name, due && `${due.date} ${due.time?.slice(0, 5) ?? ''}`.trim());
  }

  item(fields: Omit<DraftItem, 'children' | 'text' | 'notes'>, ...notes: (string | undefined)[]): DraftItem {
    return this.reading.item({ text: this.text, notes: this.after(...notes), ...fields }, this.warn);
  }
}
