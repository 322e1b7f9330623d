// A length of time in whole minutes, as it is shown.
import { wordsLocale } from '@/lib/messages';
import { remember } from '@/lib/remember';

export const MINUTES_IN = { day: 24 * 60, hour: 60, minute: 1 };

/** From the largest unit down, without those of which it has none. */
export function amountsIn(minutes: number): [amount: number, unit: string][] {
  return Object.entries(MINUTES_IN).flatMap(([unit, size], at, units) => {
    const amount = Math.floor((minutes % (units[at - 1]?.[1] ?? Infinity)) / size);
    return amount > 0 ? [[amount, unit]] : [];
  });
}

const describerIn = remember((locale: string) => {
  const formats = remember(
    (unit: string) => new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay: 'narrow' }),
  );
  const list = new Intl.ListFormat(locale, { type: 'unit', style: 'narrow' });
  return (minutes: number) => list.format(amountsIn(minutes).map(([amount, unit]) => formats(unit).format(amount)));
});

/** "1h 30m", in the reader's language. Browsers do not all abbreviate as the server does. */
export const describeDuration = (minutes: number): string => describerIn(wordsLocale())(minutes);
