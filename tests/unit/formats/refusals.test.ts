import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fields } from '@/core/values';
import { walk } from '@/formats/tree';
import { isRefusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { toJson, withBlanks } from '@/rules/items/fields';
import { exported } from './round-trip-support';
import { fixture, FIXTURES, itemsOf, read, zip } from './support';

/** A small archive whose directory gives another size for its first file. */
function claiming(size, content) {
  const archive = zip({ 'a.txt': content });
  archive.writeUInt32LE(size, archive.indexOf('PK\x01\x02') + 24);
  return archive;
}

test.each<[string, string | Uint8Array, string, RegExp]>([
  ['an empty file', ' \n', 'invalid', /is empty/],
  ['a header alone', 'Task,Done\n', 'invalid', /no rows below its header/],
  ['a calendar of events', 'BEGIN:VCALENDAR\nBEGIN:VEVENT\nEND:VEVENT\nEND:VCALENDAR', 'invalid', /Line 2.*an event/],
  ['a calendar cut short', 'BEGIN:VCALENDAR\nBEGIN:VTODO\nSUMMARY:a', 'malformed', /line 2 never ends/],
  ['an open quote', 'Task,Done\na,no\n"b,no\nc,no', 'malformed', /Row 3 opens a quote/],
  ['JSON cut short', '[{"title":"a","checklistItems":[', 'malformed', /cut short/],
  ['JSON with a slip', '[\n{"title":"a",\n}]', 'malformed', /Line 3/],
  ['JSON of another app', '{"todos":[]}', 'unsupported-type', /not from Ticklist/],
  ['deep JSON', '['.repeat(100_000), 'malformed', /nested more than 32/],
  ['a newer export', '{"format":"ticklist","version":2}', 'invalid', /newer Ticklist/],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'unsupported-type', /Save it as .xlsx/],
  [
    'a picture',
    Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108', 'hex'),
    'unsupported-type',
    /not text/,
  ],
  ['a file over the limit', Buffer.alloc(LIMITS.importBytes + 1), 'too-large', /20 MB/],
  ['an archive that unpacks too large', claiming(LIMITS.unpackedBytes + 1, 'milk'), 'too-large', /100 MB/],
  ['an archive that hides its size', claiming(10, 'a'.repeat(1_000_000)), 'malformed', /damaged/],
  ['an archive with one broken file', zip({ 'a.txt': 'milk', 'b.json': '{"a":' }), 'malformed', /In "b.json"/],
])('%s is refused, with the cause', async (_, file, code, message) => {
  await expect(read(file)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

test('text that is too long is whole in the notes', async () => {
  const text = '😀'.repeat(LIMITS.itemTextLength + 1);
  expect(await itemsOf(text)).toMatchObject([{ text: `${'😀'.repeat(LIMITS.itemTextLength - 1)}…`, notes: text }]);
});

async function expectResultOrRefusal(file) {
  const result = await read(file).catch((error) => {
    if (!isRefusal(error)) throw error;
  });
  for (const { title, items } of result?.checklists ?? []) {
    expect(title.trim()).not.toBe('');
    for (const { item, depth } of walk(items)) {
      const words = [title, item.text, item.notes, item.labels].join();
      expect(item.text.trim() && words.isWellFormed() && !words.includes('\0') && depth <= LIMITS.depth).toBe(true);
      for (const [key, value] of Object.entries(toJson(withBlanks(item)))) {
        if (value !== undefined) fields[key].parse(value);
      }
      expect(Number(item.createdAt ?? 0) + Number(item.finishedAt ?? 0)).not.toBeNaN();
    }
  }
}

const SPLINTERS = [
  '',
  '"',
  ',',
  '\n',
  '\0',
  '\xFF',
  '[',
  '{',
  ':',
  '\\',
  '-',
  '9999',
  '0',
  '\\ud800',
  '__proto__',
  '  ',
];
const edit = fc.record({ at: fc.nat(), cut: fc.nat(12), put: fc.constantFrom(...SPLINTERS) });
const files = {
  ...Object.fromEntries(readdirSync(FIXTURES).map((name) => [name, fixture(encodeURIComponent(name))])),
  'backup.zip': zip({ 'a [1].csv': fixture('chores.csv') }),
  'export.json': Buffer.from(await exported('json', (await read(fixture('reminders.ics'))).checklists)),
};

test.each(Object.entries(files))('%s with mangled bytes gives a result or a refusal', async (_, file) => {
  const mangled = fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce(
        (text, { at, cut, put }) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut),
        file.toString('latin1'),
      ),
    );
  await fc.assert(
    fc.asyncProperty(mangled, (text) => expectResultOrRefusal(Buffer.from(text, 'latin1'))),
    { seed: 6, numRuns: 120 },
  );
});

const places = (value) =>
  value && typeof value === 'object' ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])]) : [];

test.each(Object.entries(files).filter(([name]) => name.endsWith('.json')))(
  '%s with values of the wrong kind too',
  async (_, file) => {
    const odd = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(1e308, -1, 2.5, '9999-12-31T23:59:59Z', { toString: 1 }),
    );
    const property = fc.asyncProperty(fc.array(fc.tuple(fc.nat(), odd), { minLength: 1, maxLength: 6 }), (changes) => {
      const document = JSON.parse(file.toString());
      const all = places(document);
      for (const [at, value] of changes) all[at % all.length][0][all[at % all.length][1]] = value;
      return expectResultOrRefusal(JSON.stringify(document));
    });
    await fc.assert(property, { seed: 6, numRuns: 150 });
  },
);
