import { breathe } from '@/formats/breathe';
import { linesOf, quoted } from '@/formats/lines';
import { Refusal } from '@/lib/errors';
import { msg } from '@/lib/messages';

// The content lines of RFC 5545. Values stay as they were written, so that what Ticklist does not model goes back
// unchanged, and one odd value does not cost the whole file.

export interface Property {
  /** In capitals. */
  name: string;
  /** As written, each with its leading semicolon. */
  parameters: string;
  /** Still escaped. */
  value: string;
}

export interface Component {
  name: string;
  properties: Property[];
  components: Component[];
  /** Of its BEGIN. */
  line: number;
}

const MOST_NESTING = 8;
const MOST_LINES = 2_000_000;
const MOST_PARTS = 10_000;
const FOLD_OCTETS = 75;

function* unfolded(text: string): Generator<[line: string, number: number]> {
  let held: [string, number] | undefined;
  for (const [line, number] of linesOf(text)) {
    if (number > MOST_LINES) throw new Refusal('too-large', 'Files.calendarTooLong');
    if (held && /^[ \t]/.test(line)) held[0] += line.slice(1);
    else if (line.trim()) {
      if (held) yield held;
      held = [line, number];
    }
  }
  if (held) yield held;
}

function parseProperty(line: string): Property | undefined {
  const name = /^[\w.-]+(?=[;:])/.exec(line)?.[0];
  if (!name) return undefined;
  for (let at = name.length, inQuotes = false; at < line.length; at++) {
    if (line[at] === '"') inQuotes = !inQuotes;
    if (line[at] !== ':' || inQuotes) continue;
    return { name: name.toUpperCase(), parameters: line.slice(name.length, at), value: line.slice(at + 1) };
  }
  return undefined;
}

/** Yields between lines and returns a nameless component around the text, for both ways of parsing below. */
function* parsing(text: string): Generator<void, Component> {
  const root: Component = { name: '', properties: [], components: [], line: 0 };
  const open = [root];
  for (const [line, number] of unfolded(text)) {
    const current = open.at(-1) ?? root;
    const parsed = parseProperty(line);
    if (!parsed) throw new Refusal('malformed', msg('Files.badLine', { number, text: quoted(line) }));
    if (parsed.name === 'BEGIN') {
      const component = { name: parsed.value.trim().toUpperCase(), properties: [], components: [], line: number };
      current.components.push(component);
      if (open.push(component) > MOST_NESTING) throw new Refusal('malformed', msg('Files.deepLine', { number }));
    } else if (parsed.name === 'END') {
      if (current === root || parsed.value.trim().toUpperCase() !== current.name) {
        throw new Refusal('malformed', msg('Files.strayEnd', { number, name: quoted(parsed.value) }));
      }
      open.pop();
    } else current.properties.push(parsed);
    if (
      current.properties.length + (open.length > 2 && current.name !== 'VCALENDAR' ? current.components.length : 0) >
      MOST_PARTS
    ) {
      throw new Refusal('too-large', msg('Files.longComponent', { name: quoted(current.name), line: current.line }));
    }
    yield;
  }
  const last = open.at(-1) ?? root;
  if (last === root) return root;
  throw new Refusal('malformed', msg('Files.unendedComponent', { name: quoted(last.name), line: last.line }));
}

export async function parseCalendars(text: string): Promise<Component[]> {
  const steps = parsing(text);
  let step = steps.next();
  for (; !step.done; step = steps.next()) await breathe();
  const calendars = step.value.components.filter(({ name }) => name === 'VCALENDAR');
  if (calendars.length === 0) throw new Refusal('malformed', 'Files.notCalendar');
  return calendars;
}

/** For short text, such as what `writeContents` gave. */
export function parseContents(text: string): Component {
  const steps = parsing(text);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** `value` is escaped already. */
export function property(name: string, value: string | false | undefined, parameters = ''): Property {
  return { name, parameters, value: value || '' };
}

export function propertyOf({ properties }: Component, name: string): Property | undefined {
  return properties.find((each) => each.name === name);
}

export function parameterOf({ parameters }: Property, name: string): string | undefined {
  for (const [, key, inQuotes, bare] of parameters.matchAll(/;([\w-]+)=(?:"([^"]*)"|([^;]*))/g)) {
    if (key?.toUpperCase() === name) return inQuotes ?? bare;
  }
  return undefined;
}

export function unescapeText(value: string): string {
  return value.replace(/\\([\\;,:nN"])/g, (_, letter: string) => (/n/i.test(letter) ? '\n' : letter));
}

export function escapeText(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n|[\r\n]/g, '\\n')
    .replace(/[^\P{Cc}\t]/gu, '');
}

export function textOf(component: Component, name: string): string | undefined {
  const value = propertyOf(component, name)?.value;
  return value ? unescapeText(value) : undefined;
}

/** One content line with its line end, folded between characters. */
export function fold(line: string): string {
  if (Buffer.byteLength(line) <= FOLD_OCTETS) return `${line}\r\n`;
  // The quick way, for the likes of an attachment in base64.
  if (Buffer.byteLength(line) === line.length)
    return `${line[0]}${line
      .slice(1)
      .match(/.{1,74}/gs)
      ?.join('\r\n ')}\r\n`;
  let folded = '';
  let octets = 0;
  for (const character of line) {
    const size = character < '\x80' ? 1 : Buffer.byteLength(character);
    if (octets + size > FOLD_OCTETS) [folded, octets] = [`${folded}\r\n `, 1];
    folded += character;
    octets += size;
  }
  return `${folded}\r\n`;
}

export function writeProperty({ name, parameters, value }: Property): string {
  return fold(`${name}${parameters}:${value}`);
}

export function writeContents({ properties, components }: Pick<Component, 'properties' | 'components'>): string {
  const inner = components.map((part) => fold(`BEGIN:${part.name}`) + writeContents(part) + fold(`END:${part.name}`));
  return properties.map(writeProperty).join('') + inner.join('');
}
