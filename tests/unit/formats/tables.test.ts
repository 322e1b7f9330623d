import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { fixture, itemsOf, outline, read, zip } from './support';

const CLEAN = 'Task,Done,Due,Priority\nCafé run,yes,2030-04-25,1\nMilk – 2 €,no,2030-03-04,\n';

describe('a table as people save it', () => {
  test.each<[string, string | Uint8Array]>([
    ['a byte-order mark and title lines', `\uFEFFTasks\nExported by,bob\n\n${CLEAN}`],
    ['UTF-16 with tabs', iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16le', { addBOM: true })],
    ['UTF-16 with no mark', iconv.encode(CLEAN, 'utf-16be')],
    ['a Windows code page', iconv.encode(CLEAN, 'windows-1252')],
    ['one stray byte', Buffer.concat([iconv.encode(CLEAN.slice(0, 30), 'windows-1252'), Buffer.from(CLEAN.slice(30))])],
    ['semicolons', CLEAN.replaceAll(',', ';')],
    ['a sep= line', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
    ['blank rows and columns', CLEAN.replaceAll('\n', ',\r\n,,,\n \n')],
    ['spaces and capitals', CLEAN.replace('Task,Done', 'TASK ,done').replaceAll(',', ', ')],
    ['a code fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ['decomposed accents', CLEAN.normalize('NFD')],
    ['German', 'Aufgabe;Erledigt;Fällig;Priorität\nCafé run;WAHR;25.04.2030;hoch\nMilk – 2 €;FALSCH;4.3.30;'],
    ['no-break spaces', CLEAN.replaceAll(' ', '\u00A0')],
    ['terminal colours', CLEAN.replace('yes', '\x1B[32myes\x1B[0m')],
    ['a total', `${CLEAN}Total,,,1`],
  ])('%s', async (_, file) => {
    expect(await itemsOf(file)).toEqual(await itemsOf(CLEAN));
  });

  test.each([
    ['windows-1251', 'Купить молоко'],
    ['shift_jis', '牛乳を買う'],
    ['euc-kr', '우유 사기'],
    ['gb18030', '明天买牛奶'],
    ['gb18030', '缔悔鲸吉缔悔鲸吉'],
    ['windows-1252', 'Größe prüfen'],
  ])('%s is recognised, and named', async (encoding, text) => {
    expect(await read(iconv.encode(`Task,Done\n${text},no`, encoding))).toMatchObject({
      checklists: [{ items: [{ text }] }],
      warnings: [expect.stringContaining(encoding)],
    });
  });

  test('the encoding can be chosen', async () => {
    expect(await itemsOf(iconv.encode('Łódź', 'windows-1250'), { encoding: 'windows-1250' })).toMatchObject([
      { text: 'Łódź' },
    ]);
  });
});

describe('dates', () => {
  test.each([
    '2030/4/25',
    '25/04/2030',
    '4/25/30',
    '25 Apr 2030',
    'Thursday, April 25th, 2030',
    '25-Apr-30',
    '25. April 2030',
    '25 avr. 2030',
    '20300425',
    '47598',
    '２０３０年４月２５日',
  ])('%s', async (date) => {
    expect((await itemsOf(`Task;Due\na;${date}`))[0]!.due).toEqual({ date: '2030-04-25' });
  });

  test.each([
    '2030-04-25 19:30',
    '4/25/2030 7:30 PM',
    '2030-04-25T23:30:00Z',
    '2030-04-26T01:30:00+02:00',
    '47598.8125',
  ])('%s', async (date) => {
    expect((await itemsOf(`Task;Due\na;${date}`))[0]!.due).toEqual({
      date: '2030-04-25',
      time: '19:30:00',
      timeZone: 'America/New_York',
    });
  });

  test.each([
    [{}, '', '2030-03-04', 'read month first'],
    [{ timeZone: 'Europe/London' }, '', '2030-04-03', 'read day first'],
    [{ locale: 'en-GB' }, '', '2030-04-03', 'read day first'],
    [{}, '\nb,25/04/2030', '2030-04-03', undefined],
    [{ dateOrder: 'dmy' as const }, '', '2030-04-03', undefined],
  ])('03/04/2030 with %j and %j', async (options, more, date, warning) => {
    const { checklists, warnings } = await read(`Task,Due\na,03/04/2030${more}`, options);
    expect(checklists[0]!.items[0]!.due).toEqual({ date });
    expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
  });
});

test('what cannot be read goes to the notes, with a warning that names its row', async () => {
  const file =
    'Task,Done,Due,Repeat\n\na,maybe,2030-02-30,\nb,,2030-01-07,every week\nc,,2030-01-07,FREQ=SECONDLY\n,yes,,';
  expect(`\n${outline(await read(file))}\n`).toMatchInlineSnapshot(`
    "
    # Imported
    [ ] a | Due: 2030-02-30¶Done: maybe
    [ ] b | 2030-01-07 | FREQ=WEEKLY from due
    [ ] c | 2030-01-07 | Repeat: FREQ=SECONDLY
    ! Row 3: "2030-02-30" could not be read as "Due", so it is in the notes.
    ! Row 3: "maybe" could not be read as "Done", so it is in the notes.
    ! Row 5: the item does not repeat by "FREQ=SECONDLY". An item can repeat at most once an hour.
    ! Row 6: there is no item text, so the row was not imported.
    "
  `);
});

test('the user can correct the header row and the columns', async () => {
  const file = 'Raum,Was\nFlur,Fegen';
  expect((await read(file, { filename: 'a.csv' })).warnings[0]).toContain('No header row was recognised');
  const items = await itemsOf(file, { filename: 'a.csv', headerRow: 1, columns: ['labels', 'text'] });
  expect(items).toMatchObject([{ text: 'Fegen', labels: ['Flur'] }]);
});

test('parents in a loop, missing or too deep lose no item', async () => {
  const chain = Array.from({ length: 10 }, (_, at) => `n${at},${at + 10},${at > 0 ? at + 9 : ''}`);
  const result = await read(['Task,Id,Parent', 'a,1,2', 'b,2,1', 'c,3,99', ...chain].join('\n'));
  expect(outline(result).match(/\[ \]/g)).toHaveLength(13);
  expect(result.warnings).toEqual([
    expect.stringMatching(/^Row 4: its parent is not/),
    expect.stringMatching(/^Row 14: sub-items go 8 levels deep/),
    expect.stringMatching(/^Row 2: its parents form a loop/),
  ]);
});

describe('workbooks', () => {
  test('one that LibreOffice saved reads like its CSV', async () => {
    expect(await read(fixture('chores.xlsx'))).toMatchObject({ format: 'xlsx' });
    expect(await itemsOf(fixture('chores.xlsx'))).toEqual(await itemsOf(fixture('chores.csv')));
  });

  test('time that has passed reads as the sheet shows it, also past a day', async () => {
    const text = (words) => `<c t="inlineStr"><t>${words}</t></c>`;
    const rows = [
      `${text('Task')}${text('Spent')}`,
      `${text('a')}<c s="1"><v>0.0625</v></c>`,
      `${text('b')}<c s="2"><v>1.125</v></c>`,
    ];
    const file = zip({
      'xl/workbook.xml': '<workbook><sheet name="Work" r:id="a"/></workbook>',
      'xl/_rels/workbook.xml.rels': '<R><Relationship Id="a" Target="a.xml"/></R>',
      'xl/styles.xml':
        '<s><numFmt numFmtId="164" formatCode="[Red][h]:mm"/><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="46"/></cellXfs></s>',
      'xl/a.xml': `<w>${rows.map((cells) => `<row>${cells}</row>`).join('')}</w>`,
    });
    expect(await itemsOf(file)).toMatchObject([{ notes: 'Spent: 01:30:00' }, { notes: 'Spent: 27:00:00' }]);
  });

  test('inline and rich text, gaps, booleans, the 1904 calendar and a hidden sheet', async () => {
    const text = (at, words) => `<x:c r="${at}" t="inlineStr"><x:is><x:r><x:t>${words}</x:t></x:r></x:is></x:c>`;
    const sheet = `<x:worksheet><x:row r="2">${text('B2', 'Task')}${text('C2', 'Done')}${text('E2', 'Due')}</x:row>
      <x:row r="3">${text('B3', 'R&amp;D')}<x:c t="b"><x:v>1</x:v></x:c><x:c r="E3" s="1"><x:v>46136</x:v></x:c></x:row></x:worksheet>`;
    const result = await read(
      zip({
        'xl/workbook.xml': `<workbook><workbookPr date1904="1"/><sheet name="Work" r:id="a"/><sheet name="Old" state="hidden" r:id="b"/><sheet name="Read me" r:id="c"/></workbook>`,
        'xl/_rels/workbook.xml.rels':
          '<R><Relationship Id="a" Target="/xl/a.xml"/><Relationship Id="b" Target="b.xml"/><Relationship Id="c" Target="c.xml"/></R>',
        'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
        'xl/a.xml': sheet,
        'xl/b.xml': sheet,
        'xl/c.xml': `<x:row>${text('A1', 'Fill in the other sheet')}</x:row>`,
      }),
    );
    expect(outline(result)).toBe(
      '# Work\n[x] R&D | 2030-04-25\n! The sheet "Old" is hidden, and was not imported.\n' +
        '! The sheet "Read me" has no header such as "Task", and was not imported.',
    );
  });
});
