import { MONTH, NUMBER, tidy, WEEKDAY, whole } from '@/lib/dates/vocabulary';
import { readWhen, type Said, type WhenContext } from '@/lib/dates/when-words';
import type { Word } from './words';

/** Words `first` to `last` of a line, which could be read as a date, a time or a repeat. */
export interface Phrase {
  first: number;
  last: number;
  text: string;
  said: Said;
}

const MAX_WORDS = 18;
/** A line with more things that look like dates is prose, and the search stays short. */
const MAX_READINGS = 600;

const OPENER = whole(
  `[@\\d].*|${WEEKDAY}s?|${MONTH}|on|by|at|in|due|the|this|next|day|end|every|everyday|each|today|tonight|tomorrow|tmrw?` +
    '|first|second|third|fourth|fifth|last|week(?:day|end)s|(?:hour|dai|(?:bi)?week|fortnight|month|quarter|year|annual)ly',
);
const FOLLOWER = whole(
  `${NUMBER}|(?:${WEEKDAY}/)+${WEEKDAY}|(?:hour|hr|minute|min|day|week|month|year|weekday|workday|weekend)s?|[ap]\\.?m\\.?|an?|and|&|of|to|other` +
    '|fortnight|quarter|morning|noon|midday|afternoon|evening|night|midnight|after|from|when|done|completion|for|times|once|twice' +
    '|until|till|ending|starting|beginning',
);

function joins(word: Word): boolean {
  return word.closing === '' || word.closing === ',' || (word.closing === '!' && word.lower === 'every');
}

/** How many words from `first` could belong to one phrase. */
function reach(words: Word[], first: number): number {
  let count = 0;
  for (const word of words.slice(first, first + MAX_WORDS)) {
    if (word.literal || !(OPENER.test(word.lower) || (count > 0 && FOLLOWER.test(word.lower)))) break;
    count++;
    if (!joins(word)) break;
  }
  return count;
}

/** The longest phrases, from left to right, with no regard yet for the words around them. */
export function phrasesIn(line: string, words: Word[], context: WhenContext): Phrase[] {
  const phrases: Phrase[] = [];
  let readings = 0;
  for (let first = 0; first < words.length; first++) {
    for (let last = first + reach(words, first) - 1; last >= first; last--) {
      if (++readings > MAX_READINGS) return [];
      const text = tidy(line.slice(words[first]?.start, words[last]?.end));
      const said = readWhen(text, context);
      if (!said) continue;
      phrases.push({ first, last, text, said });
      first = last;
      break;
    }
  }
  return phrases;
}
