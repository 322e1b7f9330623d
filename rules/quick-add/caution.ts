import { MONTH, WEEKDAY, whole } from '@/lib/dates/vocabulary';
import type { Phrase } from './phrases';
import type { Word } from './words';

// Whether words that could be a date are meant as one. A missed date costs a click; an eaten word loses meaning.

const anyOf = (words: string): RegExp => whole(words.replaceAll(' ', '|'));

/** After these, the sentence needs the words that follow: "slides for Friday", "notes from last Monday". */
const NEEDS_MORE = anyOf(
  'a an the my our your his her their its this that these those last past previous next every each other any some all ' +
    'of for from to about since until till before after than as between through and or nor not no is are was were ' +
    "isn't be with without per vs re called named titled except around starting ending expires expiring dated twice once times \\S+['’]s",
);
/** But not always: "call her tomorrow", "dinner at mum's tonight", "buy vitamin A today". */
const CAN_END_A_SENTENCE = anyOf("this that these those her some A \\S+['’]s");
/** Words that make a name of a weekday. */
const NAMES_A_DAY = anyOf(
  'black cyber good easter palm ash shrove maundy holy super giving taco casual freaky ruby happy',
);
/** After a date in mid-line, these begin a new thought. Any other word may be what the date describes. */
const CARRIES_ON = anyOf('about with to at for and in on re regarding if before after from via so because [-–—]');

/** Too often something else when they stand alone: "sat", "1/2", "3:16", "the 2nd", "at 5", "evening". */
const WEAK = whole(
  'sun|sat|weds?|\\d+/\\d+|\\d+:\\d+|the \\d+\\w\\w|at \\d+(?:\\.\\d+)?|by \\d+:\\d+|(?:at |by )?(?:morning|afternoon|evening|night)' +
    `|noon|midday|midnight|${WEEKDAY} the 13th|(?:the )?end of.*|(?:[a-z]+days|weekends)(?: and [a-z]+)?`,
);
/** These count only at the end of a line: elsewhere they describe something, as in "weekly to-do list". */
const ADJECTIVE = /^(?:\w+ly|everyday)$/;
const OPENS_A_LINE = /^(?:today|tonight|tomorrow|every|on |at \d|next |this |in )/;
const ALWAYS_CAPITALISED = whole(`${WEEKDAY}s?|${MONTH}`);
const ANOTHER_DATE = whole(`${WEEKDAY}s?|\\d.*|tomorrow|next`);

function isCapitalised(word: Word | undefined): boolean {
  return word !== undefined && /^\p{Lu}/u.test(word.text);
}

/** "USA Today", "The Day After Tomorrow", "in 80 Days". A line's first word is capitalised in any case. */
function isTitle({ first, last }: Phrase, words: Word[]): boolean {
  const afterName = first > 1 && isCapitalised(words[first - 1]);
  return words
    .slice(afterName ? first : first + 1, last + 1)
    .some(({ text, lower }) => /^[A-Z][a-z]/.test(text) && !ALWAYS_CAPITALISED.test(lower));
}

function followsWell({ first, text }: Phrase, words: Word[]): boolean {
  const before = words[first - 1];
  if (!before || before.closing !== '') return true;
  if (/^(?:on|by|at|due|in|every|each) /.test(text))
    return !/^(?:not|or|and|than|except|of|for|is|the|a)$/.test(before.lower);
  if (before.lower === 'plan' && /^(?:next|this) /.test(text)) return false;
  if (CAN_END_A_SENTENCE.test(before.text) && /^(?:today|tonight|tomorrow|next )/.test(text)) return true;
  // "5 - 9 March".
  if (/^[-–—]$/.test(before.text) && ANOTHER_DATE.test(words[first - 2]?.lower ?? '')) return false;
  return !NEEDS_MORE.test(before.lower) && !NAMES_A_DAY.test(before.lower);
}

/** `endsLine` is true when nothing but other parts follows the phrase. */
export function isMeant(phrase: Phrase, words: Word[], endsLine: boolean): boolean {
  const { first, last, text } = phrase;
  if (WEAK.test(text) || isTitle(phrase, words) || !followsWell(phrase, words)) return false;
  if (endsLine) return true;
  if (ADJECTIVE.test(text)) return false;
  if (words[last]?.closing !== '') return true;

  const [after = '', thereafter = ''] = words.slice(last + 1, last + 3).map(({ lower }) => lower);
  // "Monday to Friday", "5pm and 6pm".
  if (/^(?:to|and|[-–—])$/.test(after) && ANOTHER_DATE.test(thereafter)) return false;
  if (first > 0) return CARRIES_ON.test(after);
  return OPENS_A_LINE.test(text) && !isCapitalised(words[last + 1]) && !/^(?:is|was|of|and|or)$/.test(after);
}
