import type { When } from '@/lib/dates/parse-when';
import { parseWhenIn } from '@/lib/dates/parse-when-in';
import type { Due, Repeat } from '@/lib/dates/types';
import { isRefusal } from '@/lib/errors';
import { t } from '@/lib/messages';
import { remember } from '@/lib/remember';
import { instantOf } from './moments';
import type { Reading } from './reading';
import { keyword } from './spellings';

/** Reads phrases such as "4 Jan" or "every monday at 9am". A file says the same few over and over. */
export class Phrases {
  private readonly reading: Reading;
  private readonly parse = remember((key: string): When | null => {
    const [text, timeZone, locale, now] = JSON.parse(key) as [string, string, string, number];
    try {
      return parseWhenIn(text, { timeZone, locale, now: new Date(now) });
    } catch (error) {
      if (isRefusal(error)) return null;
      throw error;
    }
  });

  constructor(reading: Reading) {
    this.reading = reading;
  }

  when(text: string, timeZone = this.reading.options.timeZone, language = 'en'): When | undefined {
    const locale = /^[a-z]{2}/i.exec(language)?.[0] ?? 'en';
    const when = this.parse(JSON.stringify([text, timeZone, locale, this.reading.options.now.getTime()]));
    if (when && !when.repeat && !/\d{4}/.test(text)) {
      this.reading.warnings.add(t('Warning.noYear'));
    }
    return when ?? undefined;
  }

  /** An RRULE or words. Null says that the item does not repeat. */
  repeat(text: string, due: Due | undefined): Repeat | null | undefined {
    if (['no', 'none', 'never', 'false', 'once', '0', ''].includes(keyword(text))) return null;
    const words = text.replace(/ when done$/i, '');
    const { timeZone, now } = this.reading.options;
    const start = due ? instantOf(due, timeZone) : now;
    const repeat: Repeat | undefined = /FREQ=/i.test(words)
      ? { rule: words, from: 'due' }
      : this.parse(JSON.stringify([words, timeZone, 'en', start.getTime()]))?.repeat;
    return repeat && (words === text ? repeat : { ...repeat, from: 'completion' });
  }
}
