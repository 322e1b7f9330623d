const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];

// Pieces of regular expressions, for phrases that have been through `tidy`. None captures.
export const WEEKDAY =
  '(?:mon(?:day)?|tue(?:s|sday)?|wed(?:s|nesday)?|thu(?:r|rs|rsday)?|fri(?:day)?|sat(?:urday)?|sun(?:day)?)';
export const MONTH = `(?:${MONTHS.flatMap((name) => [name, name.slice(0, 3)]).join('|')}|sept)`.toLowerCase();
export const DAY = '\\d{1,2}(?:st|nd|rd|th)?';
const NUMBERS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
export const NUMBER = `(?:[1-9]\\d{0,2}|${NUMBERS.join('|')})`;

/** No date or repeat takes more characters than this to say. */
export const MAX_PHRASE = 200;

/** Lower case, with single spaces and no commas. */
export function tidy(phrase: string): string {
  return phrase
    .toLowerCase()
    .replace(/[\s,]+/g, ' ')
    .trim();
}

/** A pattern for a whole phrase. */
export function whole(pattern: string): RegExp {
  return new RegExp(`^(?:${pattern})$`);
}

function placeAmong(names: string[], word: string): number {
  return names.findIndex((name) => name.slice(0, 3).toLowerCase() === word.slice(0, 3)) + 1;
}

export function weekdayNamed(word: string): number {
  return placeAmong(WEEKDAYS, word);
}

export function monthNamed(word: string): number {
  return placeAmong(MONTHS, word);
}

/** "3", "3rd", "three", "third"; "a" is 1, "other" 2 and "last" -1. */
export function numberNamed(word: string): number {
  if (word.endsWith(' to last')) return -numberNamed(word.slice(0, -' to last'.length));
  const special = ['last', '', 'a', 'other'].indexOf(word === 'an' ? 'a' : word);
  if (special >= 0) return special - 1;
  return NUMBERS.indexOf(word) + 1 || ORDINALS.indexOf(word) + 1 || parseInt(word, 10);
}
