// All that people read comes through here, from the catalogues in messages/. See docs/development.md.
import format, { type FormatOptions, type FormatValues } from '@eloqnt/icu-minify/format';
import { compiledMessage, currentLanguage } from '@/lib/messages/catalogue';
import { remember } from '@/lib/remember';
import type { FilledMessage, MessageArguments, MessageKey, RichArguments } from './arguments';

export { currentLanguage, type FilledMessage };

/** A message that takes no arguments. */
export type PlainKey = Exclude<MessageKey, keyof MessageArguments | keyof RichArguments>;

/** What is to be said, before it is known in which language. An argument may be a `msg` in its turn. */
export type Message = PlainKey | FilledMessage;

export function msg(message: Message): FilledMessage;
export function msg<Key extends keyof MessageArguments>(key: Key, args: MessageArguments[Key]): FilledMessage;
export function msg(key: MessageKey | FilledMessage, args: FilledMessage['args'] = {}): FilledMessage {
  return typeof key === 'string' ? { key, args } : key;
}

/** The locale by which Intl writes to match the catalogue. Our English is British: "a, b and c". */
export function wordsLocale(): string {
  return currentLanguage().replace(/^en(-XA)?$/, 'en-GB');
}

const numbers = remember((locale: string) => new Intl.NumberFormat(locale));
const plurals = remember((locale: string) =>
  remember((type: Intl.PluralRuleType | undefined) => new Intl.PluralRules(locale, { type })),
);
const lists = remember((locale: string) =>
  remember((type: Intl.ListFormatType) => new Intl.ListFormat(locale, { type })),
);

/** Dates are not among a message's arguments: lib/dates writes them, in the reader's zone. */
const formatters = {
  getNumberFormat: (locale: string) => numbers(locale),
  getPluralRules: (locale: string, options?: Intl.PluralRulesOptions) => plurals(locale)(options?.type),
} as FormatOptions['formatters'];

/** A message's text, and between it whatever the functions among `args` make of its tags. */
export function messageParts<Part>(key: MessageKey, args: object): string | Part | (string | Part)[] {
  const message = compiledMessage(key) ?? key;
  if (typeof message === 'string') return message;
  const values = Object.entries(args).map(([name, value]: [string, unknown]) => [
    name,
    typeof value === 'object' ? ([value].flat() as Message[]).map((one) => t(one)).join(' ') : value,
  ]);
  return format(message, wordsLocale(), Object.fromEntries(values) as FormatValues<Part>, { formatters });
}

/** In the reader's language. On the server that is the request's, so never call it while a module loads. */
export function t(message: Message): string;
export function t<Key extends keyof MessageArguments>(key: Key, args: MessageArguments[Key]): string;
export function t(message: MessageKey | FilledMessage, args: object = {}): string {
  return (
    typeof message === 'string' ? messageParts(message, args) : messageParts(message.key, message.args)
  ) as string;
}

/** "1,200". */
export function formatNumber(value: number): string {
  return numbers(wordsLocale()).format(value);
}

/** "a, b and c", or "a, b or c". */
export function formatList(parts: string[], type: Intl.ListFormatType = 'conjunction'): string {
  return lists(wordsLocale())(type).format(parts);
}

/** A user's text for inside a sentence: cut short, and isolated where it or the sentence runs from right to left. */
export function excerpt(text: string): string {
  const letters = [...text];
  const short = letters.length > 60 ? `${letters.slice(0, 59).join('')}…` : text;
  return /[\u0590-\u08ff\u202a-\u202e]/.test(short + t('Language.name')) ? `\u2068${short}\u2069` : short;
}
