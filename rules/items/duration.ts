// How long an item takes, in whole minutes, as people and files write it.
import { amountsIn, MINUTES_IN } from '@/lib/dates/spans';

export const LONGEST_DURATION = 366 * MINUTES_IN.day;

const UNITS = [
  { size: MINUTES_IN.day, words: /^(d|days?|tage?|jours?|d[ií]as?)$/ },
  { size: MINUTES_IN.hour, words: /^(h|hrs?|hours?|std|stunden?|heures?|horas?)$/ },
  { size: MINUTES_IN.minute, words: /^(m|mins?|minute[sn]?|minutos?)$/ },
] as const;

const AMOUNT = /(\d*[.,]?\d+) ?(\p{L}*)\.?,? ?(?:and )?/guy;
const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/;
/** 1,500 may be thousands or a fraction, and nothing says which. Of minutes, so may 1.500. */
const GROUPED = /^[1-9]\d{0,2},\d{3}$/;

export function isDuration(minutes: number | undefined): minutes is number {
  return minutes !== undefined && Number.isInteger(minutes) && minutes >= 1 && minutes <= LONGEST_DURATION;
}

/** The minutes in the unit that a word names. */
export function unitNamed(word: string): number | undefined {
  return UNITS.find(({ words }) => words.test(word.toLowerCase()))?.size;
}

/** NaN unless the whole text is amounts, from the largest unit down. */
function sumOfAmounts(text: string, bareUnit: number | undefined): number {
  let [total, length, previous] = [0, 0, Infinity];
  for (const [whole, digits = '', word] of text.matchAll(AMOUNT)) {
    const amount = Number(digits.replace(',', '.'));
    // The 30 of "1h30" is minutes.
    const size = word ? unitNamed(word) : length === 0 ? bareUnit : previous === MINUTES_IN.hour ? 1 : undefined;
    if (
      !size ||
      size >= previous ||
      GROUPED.test(size === 1 ? digits.replace('.', ',') : digits) ||
      (size === 1 && !Number.isInteger(amount))
    )
      return NaN;
    [total, length, previous] = [total + amount * size, length + whole.length, size];
  }
  return length === text.length ? total : NaN;
}

/**
 * Reads "1h 30m", "1.5 hours" or "1:30". A bare number needs `bareUnit`, in minutes. Null is no time at all, and
 * undefined is not understood, or too long.
 */
export function readDuration(written: string, bareUnit?: number): number | null | undefined {
  if (written.length > 100) return undefined;
  const text = written
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(\d{1,3}) (?=\d{3}\b)/, '$1')
    .toLowerCase();
  if (/^[0.,]*0$/.test(text)) return null;
  const [, hours, minutes, seconds = 0] = CLOCK.exec(text) ?? [];
  const total = hours
    ? Number(hours) * MINUTES_IN.hour + Number(minutes) + Number(seconds) / 60
    : sumOfAmounts(text, bareUnit);
  if (total === 0) return null;
  return isDuration(Math.round(total)) ? Math.round(total) : undefined;
}

/** "1h 30m" in every language, for files and for typing over. */
export function spellDuration(minutes: number, gap = ' '): string {
  return amountsIn(minutes)
    .map(([amount, unit]) => amount + unit.charAt(0))
    .join(gap);
}
