import { describe, expect, test } from 'vitest';
import { walk } from '@/formats/tree';
import { FIELD_NAMES } from '@/rules/items/fields';
import { fixture, itemsOf, outline, read, zip } from './support';

/** With no file name, so that the content alone decides the format. */
async function shown(name, format) {
  const result = await read(fixture(name));
  expect(result.format).toBe(format);
  return `\n${outline(result)}\n`;
}

test('CSV, with a child before its parent', async () => {
  expect(await shown('chores.csv', 'csv')).toMatchInlineSnapshot(`
    "
    # Imported
    [ ] Paint the café door | 2030-03-04 | p1 | #home #diy | Two coats,¶a day apart¶¶Shop: Ironmonger
      [x] Sand the frame | 2030-04-25 | p2
    [ ] Water plants | 2030-05-06 | p3 | #garden
    ! These columns have no field here, so they are in the notes: "Shop".
    "
  `);
});

test('Markdown', async () => {
  expect(await shown('trip.md', 'markdown')).toMatchInlineSnapshot(`
    "
    # Trip
    [ ] Book the café | 2030-06-01 | p1 | #food | Ask for the terrace
      [x] Find the number
    [x] Renew passport, fix bug #123
    [ ] Packing
      [ ] Socks #1
      [ ] Charger | 2030-06-02T07:30:00+02:00 | where: drawer
    # Back home
    [ ] Water plants | 2030-06-10 | FREQ=WEEKLY from due
    ! Line 3: this text belongs to no task, and was not imported.
    "
  `);
});

test("Markdown's front matter and code are not tasks", async () => {
  const items = await itemsOf('---\ntags:\n  - home\n---\n- [ ] Deploy\n  ```\n  - run: make\n  ```');
  expect(items).toMatchObject([{ text: 'Deploy', notes: expect.stringContaining('- run: make'), children: [] }]);
});

test('plain lines', async () => {
  expect(await shown('shopping.txt', 'text')).toMatchInlineSnapshot(`
    "
    # Imported
    [ ] Bakery
      [x] bread
      [ ] crème brûlée
    [ ] milk, 2 litres
    [x] eggs
    "
  `);
});

test('todo.txt', async () => {
  expect(await shown('todo.txt', 'todotxt')).toMatchInlineSnapshot(`
    "
    # Family
    [ ] Call @mum about the café | 2030-01-02 | p1 | #mum #phone
    # Imported
    [ ] mail a@b.org 1+1 url:http://x.org at 10:30 | #home
    [ ] Water plants | 2030-01-05 | FREQ=WEEKLY from completion
    [ ] X is not done
    [ ] xylophone lesson
    [ ] (b) is not a priority
    # Money
    [x] File taxes | p2
    [ ] Pay rent | 2030-01-31 | FREQ=MONTHLY from due
    "
  `);
});

test("iCalendar, where a VTIMEZONE's rule is not the item's", async () => {
  expect(await shown('reminders.ics', 'ics')).toMatchInlineSnapshot(`
    "
    # Errands
    [ ] Put the bins out | 2030-01-14 | FREQ=WEEKLY from due
    [ ] Post the parcel to the café, then wait for the receipt | 2030-01-09T17:00:00+01:00 | p1 | #post #town #quick | remind 30 | Fragile¶Keep upright¶¶Location: High Street
      [x] Buy stamps
    ! Line 51: only tasks (VTODO) are imported, and this is an event.
    "
  `);
});

test('Todoist', async () => {
  expect(await shown('Garden [2203306141].csv', 'todoist')).toMatchInlineSnapshot(`
    "
    # Imported
    [ ] Order seeds | 2030-01-04 | p1 | #shop #spring | Tomato¶and basil¶¶The café sells them too
      [ ] Compare prices | 2030-02-01 | 15 min | RESPONSIBLE: alice (2)¶Deadline: 2030-02-03
    [ ] Every week
      [ ] Mow | 2030-01-07T09:00:00+01:00 | FREQ=WEEKLY;BYDAY=MO from due | p2
      [ ] Water | 2030-01-01 | FREQ=DAILY;INTERVAL=3 from completion | p3
      [ ] Jäten | Date: jeden zweiten Freitag
    ! Ticklist does not record who added a task, so AUTHOR was left out.
    ! Dates with no year, such as "4 Jan" or "tomorrow", were counted from today.
    ! Row 11: "jeden zweiten Freitag" could not be read as "Date", so it is in the notes.
    "
  `);
});

test('Google Tasks', async () => {
  expect(await shown('google-tasks.json', 'google-tasks')).toMatchInlineSnapshot(`
    "
    # My Tasks
    [ ] Book the café | 2030-02-01 | For six¶¶Menu: https://example.org/menu
      [x] Find the number
    [ ] Dentist | 2030-02-02 | p1
    # Someday
    ! Item "Old idea": it was deleted in Google Tasks, and was not imported.
    ! List "My Tasks": blank tasks were not imported.
    "
  `);
});

test('Trello', async () => {
  expect(await shown('trello.json', 'trello')).toMatchInlineSnapshot(`
    "
    # Move: To do
    [ ] Pack | 2030-03-09T09:00:00-05:00 | #green #urgent | remind 60 | Start *early*¶¶alice: Boxes are in the shed¶¶Assigned to: alice
      [x] Books
      [ ] Plates
    [x] Tell the café
    # Move: Old (archived)
    [x] View flats | #archived
    ! Item "View flats": it was archived in Trello, so it is ticked and labelled "archived".
    "
  `);
});

test('Vikunja', async () => {
  expect(await shown('vikunja.json', 'vikunja')).toMatchInlineSnapshot(`
    "
    # House #1973ff
    [ ] Clean the café machine | 2030-03-09T09:00:00-05:00 | FREQ=WEEKLY;INTERVAL=2 from completion | p1 | #kitchen | remind 60 | Use **vinegar** & [water](https://example.org)¶¶- rinse
      [x] Buy a filter
    [ ] Pay rent | 2030-01-31 | FREQ=MONTHLY from due | p3 | Attachments: lease.pdf
    # Empty (archived)
    ! Item "Pay rent": attachments are not imported. Their names are in the notes.
    "
  `);
});

test('the answer of GET /checklists', async () => {
  expect(await shown('checklists.json', 'json')).toMatchInlineSnapshot(`
    "
    # backend
    [ ] add CI | 2030-03-09T09:00:00-05:00 | p2
      [x] user login
    # shopping #22aa66
    [ ] café | 2030-04-25 | #drinks
    "
  `);
});

// A new field fails here until each reader yields it, or someone has looked at what that app has and named it below.
test.each([
  ['Garden [2203306141].csv', ['reminders']],
  ['google-tasks.json', ['repeat', 'labels', 'reminders', 'duration']],
  ['trello.json', ['repeat', 'priority', 'duration']],
  ['taskwarrior.json', ['reminders', 'duration']],
  ['vikunja.json', ['duration']],
])('%s gives every field but %j', async (name, lacking) => {
  const items = Array.from(walk(await itemsOf(fixture(name))), ({ item }) => item);
  expect(FIELD_NAMES.filter((field) => items.every((item) => item[field] === undefined))).toEqual(lacking);
});

describe('Taskwarrior', () => {
  const tasks = JSON.parse(fixture('taskwarrior.json').toString());
  const rent = tasks.filter(({ description }) => description === 'Pay rent');

  test('a template and its instances are one item', async () => {
    expect(await shown('taskwarrior.json', 'taskwarrior')).toMatchInlineSnapshot(`
      "
      # Home
      [ ] Pay rent | 2026-12-04 | FREQ=WEEKLY from due | p1 | #bills
      # Home.Garden
      [ ] Paint fence | white paint¶¶wait: 2029-01-01
      # Imported
      [x] Café run | 2030-03-09T09:00:00-05:00 | #errand | estimate: 2h
      ! Item "Pay rent": its instances became one item.
      ! Item "Gone": it was deleted in Taskwarrior, and was not imported.
      "
    `);
  });

  test('one object a line reads the same', async () => {
    expect(await read(tasks.map((task) => JSON.stringify(task)).join('\n'))).toEqual(
      await read(fixture('taskwarrior.json')),
    );
  });

  test('a series whose instances are all done is due at its next date', async () => {
    const done = rent.map((task) => (task.parent ? { ...task, status: 'completed' } : task));
    expect(await itemsOf(JSON.stringify(done))).toMatchObject([{ finished: false, due: { date: '2027-01-01' } }]);
  });
});

describe('archives', () => {
  test("Todoist's backup has a list for each project, empty ones too", async () => {
    const garden = fixture('Garden [2203306141].csv');
    const { format, checklists } = await read(
      zip({ 'Garden [1].csv': garden, 'Büro [6Xm2].csv': garden.toString().split('\n')[0]! }),
    );
    expect(format).toBe('todoist');
    expect(checklists.map(({ title, items }) => [title, items.length])).toEqual([
      ['Garden', 2],
      ['Büro', 0],
    ]);
  });

  test.each([
    [
      'google-tasks',
      { 'Takeout/archive_browser.html': '<html>', 'Takeout/Tasks/Tasks.json': fixture('google-tasks.json') },
    ],
    ['vikunja', { VERSION: 'v1.0.0', 'data.json': fixture('vikunja.json'), 'filters.json': '[]', 'files/1': 'x' }],
  ])('%s in its ZIP', async (format, files) => {
    expect(await read(zip(files))).toMatchObject({
      format,
      checklists: (await read(fixture(`${format}.json`))).checklists,
    });
  });

  test('a file that is passed over is named', async () => {
    const { warnings } = await read(zip({ 'a.txt': 'milk', 'photo.jpg': 'x' }));
    expect(warnings).toEqual(['"photo.jpg": this file holds nothing that Ticklist can import.']);
  });
});

test.each([
  ['[ ] milk\n[x] eggs', 'text'],
  ['[urgent] call the bank', 'text'],
  ['milk, eggs\nbread, jam', 'text'],
  ['Shopping\nNotes\nTitle', 'text'],
  ['@home mail a@b.org 1+1 url:http://x.org at 10:30', 'todotxt'],
  ['- [ ] Task, notes', 'markdown'],
  ['Task,Room\nDust,Hall', 'csv'],
  ['Name\tStatus\nDust\topen', 'csv'],
])('%j is detected as %s', async (text, format) => {
  expect((await read(text)).format).toBe(format);
});

test('a chosen format is taken over the detected one', async () => {
  expect(await itemsOf('x marks @the spot', { format: 'text' })).toMatchObject([
    { text: 'x marks @the spot', finished: false },
  ]);
});
