import fc from 'fast-check';
import { expect } from 'vitest';
import { writeFile } from '@/formats/write';
import { dueAtInstant } from '@/lib/dates/due';
import { FIELD_NAMES, type FieldName } from '@/rules/items/fields';
import { NOW } from './support';

export async function exported(format, checklists) {
  let text = '';
  for await (const chunk of writeFile(format, checklists, { now: NOW, single: checklists.length === 1 })) text += chunk;
  return text;
}

const AWKWARD = [
  '=1+1',
  "'=",
  '-',
  '+a',
  '@b',
  '#c',
  'x',
  '(A)',
  '"',
  ',',
  ';',
  '|',
  '\\',
  '\\n',
  '[ ]',
  '[due:: 1]',
  '📅 2030-01-01',
  '⏫',
  '&#9;',
  '*',
  '>',
  '```',
  'é',
  '日本',
  '😀',
  '1.',
  'END:VTODO',
  'Total',
  'milk',
];
export const awkwardWords = fc
  .array(fc.tuple(fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ maxLength: 5 })), fc.constantFrom(' ', '')), {
    minLength: 1,
    maxLength: 5,
  })
  .map((parts) => parts.flat().join('').trim())
  .filter(Boolean);

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const instant = fc.integer({ min: 1e9, max: 2.2e9 }).map((seconds) => new Date(seconds * 1000));
const timed = fc
  .tuple(
    fc.oneof(instant, fc.constant(new Date('2030-11-03T06:30:00Z'))),
    fc.constantFrom('America/New_York', 'Asia/Kolkata', 'Europe/Paris'),
  )
  .map(([at, zone]) => dueAtInstant(at, zone));
const due = fc.oneof(
  timed,
  instant.map((at) => ({ date: at.toISOString().slice(0, 10) })),
);
const repeat = fc.record({
  rule: fc.constantFrom(
    'FREQ=DAILY',
    'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR',
    'FREQ=MONTHLY;INTERVAL=3',
    'FREQ=MONTHLY;BYDAY=-1FR;COUNT=4',
  ),
  from: fc.constantFrom('due', 'completion'),
});

/** Values for every declared field. Without one for a new field, each round trip fails. */
function fields(words, names) {
  const values: Record<FieldName, fc.Arbitrary<unknown>> = {
    text: words,
    notes: fc.tuple(words, fc.constantFrom('\n', '\n\n', '\n  - [ ] ', '  \n'), words).map((parts) => parts.join('')),
    due,
    repeat,
    priority: fc.integer({ min: 1, max: 3 }),
    labels: fc.uniqueArray(names, { minLength: 1, maxLength: 3, selector: (label: string) => label.toLowerCase() }),
    reminders: fc.uniqueArray(fc.constantFrom(0, 15, 540, 1440, 1980), { minLength: 1 }),
    duration: fc.oneof(fc.constantFrom(1, 60, 1000, 1440, 527_040), fc.integer({ min: 1, max: 5000 })),
  };
  expect(Object.keys(values).sort()).toEqual(FIELD_NAMES.toSorted());
  return Object.fromEntries(FIELD_NAMES.map((name) => [name, name === 'text' ? words : maybe(values[name])]));
}

function items(words, names, depth) {
  const item = fc.record({
    ...fields(words, names),
    finished: fc.boolean(),
    finishedAt: maybe(instant),
    createdAt: maybe(instant),
    children: depth > 0 ? fc.oneof(fc.constant([]), items(words, names, depth - 1)) : fc.constant([]),
  });
  const possible = item.map((each) => ({
    ...each,
    finishedAt: each.finished ? each.finishedAt : undefined,
    repeat: each.due && each.repeat,
    reminders: each.due && each.reminders,
  }));
  return fc.array(possible, { minLength: 1, maxLength: 3 });
}

/** `names` are for titles and labels. */
export function checklists(words, names = words) {
  const list = fc.record({ title: names, items: items(words, names, 2) });
  return fc.uniqueArray(list, { minLength: 1, maxLength: 3, selector: ({ title }) => title });
}
