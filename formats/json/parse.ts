import { breathe } from '@/formats/breathe';
import { linesOf, quoted } from '@/formats/lines';
import { messageOf, Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg } from '@/lib/messages';

/** Each value takes far more memory than the two bytes that can spell it. */
const MOST_VALUES = 5_000_000;

async function checkSize(text: string): Promise<void> {
  let [depth, values, inString] = [0, 0, false];
  for (let at = 0; at < text.length; await breathe()) {
    for (const end = Math.min(text.length, at + 65_536); at < end; at++) {
      const character = text[at];
      if (character === '"') inString = !inString;
      else if (inString) at += character === '\\' ? 1 : 0;
      else if (character === ',') values++;
      else if (character === ']' || character === '}') depth--;
      else if (character === '[' || character === '{') {
        values += 2;
        if (++depth > LIMITS.jsonDepth)
          throw new Refusal('malformed', msg('Files.deepJson', { max: LIMITS.jsonDepth }));
      }
    }
    if (values > MOST_VALUES) throw new Refusal('too-large', 'Files.largeJson');
  }
}

function notJson(text: string, error: unknown, firstLine = 1): Refusal {
  const message = messageOf(error);
  const position = Number(/position (\d+)/.exec(message)?.[1] ?? NaN);
  if (message.includes('end of JSON') || position >= text.trimEnd().length) {
    return new Refusal('malformed', 'Files.cutJson');
  }
  if (Number.isNaN(position)) {
    const near = /"(.*)"/s.exec(message.replace(/^Unexpected token '.'/s, ''))?.[1] ?? message;
    return new Refusal('malformed', msg('Files.jsonMistake', { near: quoted(near) }));
  }
  let line = firstLine;
  for (const [, number] of linesOf(text.slice(0, position + 1))) line = firstLine + number - 1;
  return new Refusal(
    'malformed',
    msg('Files.badJsonLine', { line, reason: message.replace(/ (in JSON )?at position.*/, '') }),
  );
}

function parseOne(text: string, firstLine?: number): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw notJson(text, error, firstLine);
  }
}

/** One document, or one object a line, which gives an array. */
export async function parseJson(text: string): Promise<unknown> {
  await checkSize(text);
  if (!/^\s*\{[^\r\n]*\},?[ \t]*[\r\n]\s*\{/.test(text)) return parseOne(text);
  const values: unknown[] = [];
  for (const [line, number] of linesOf(text)) {
    if (line.trim()) values.push(parseOne(line.trim().replace(/,$/, ''), number));
    await breathe();
  }
  return values;
}
