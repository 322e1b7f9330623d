import { expect, test } from '../support/browser';
import { box, button, dayIn, expectStored, link, rowTexts, storedItems } from '../support/items';
import { typeInto } from '../support/person';

test.use({ javaScriptEnabled: false });

test('forms add, tick, edit every field, reorder, nest, move, delete and undo', async ({ page, user, server }) => {
  test.slow();
  const other = await user.newList('Other');
  const list = await user.newList('Plain', ['a']);
  const bob = await server.newUser('bob');
  await user.must('POST', `/api/checklists/${list.checklistId}/members`, { userName: bob.name, role: 'editor' });
  const add = page.getByLabel('Add an item');
  await page.goto(`/lists/${list.checklistId}`);
  await typeInto(add, 'x'.repeat(2001));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('at most 2,000 characters');
  await expect(add).toHaveValue('x'.repeat(2001));
  await typeInto(add, 'b #home');
  await page.keyboard.press('Enter');
  await expect(rowTexts(page)).toHaveText(['a', 'b']);
  await expect(add).toBeFocused();
  await box(page, 'a').click();
  await expect(rowTexts(page)).toHaveText(['b']);
  await button(page, 'Undo').click();

  await link(page, 'b').click();
  const field = (name) => page.locator('form').getByLabel(name, { exact: true });
  const values = {
    Text: 'B',
    Notes: 'Two\nlines',
    Date: '2090-01-31',
    Time: '19:00',
    'Time zone': 'Asia/Tokyo',
    Labels: 'home, work',
    Duration: 'ages',
    Repeat: 'now and then',
  };
  for (const [name, value] of Object.entries(values)) await typeInto(field(name), value);
  await field('Assignee').selectOption(bob.name);
  await button(page, 'Save').click();
  await expect(page.getByText('That repeat was not understood').last()).toBeVisible();
  await typeInto(field('Repeat'), 'every month');
  await button(page, 'Save').click();
  await expect(page.getByText('That duration was not understood').last()).toBeVisible();
  await typeInto(field('Duration'), '1h 30m');
  await field('1 hour before').check();
  // Someone else's change to a field that this form leaves alone.
  await user.must('PATCH', `/api/checklistitems/${(await storedItems(user, list))[1].checklistItemId}`, {
    priority: 3,
  });
  await button(page, 'Save').click();
  await box(page, 'B').click();
  await expect(link(page, 'B')).toContainText('28 Feb 2090');
  await button(page, 'Undo').click();
  await expect(link(page, 'B')).toContainText('31 Jan 2090');
  expect((await storedItems(user, list))[1]).toMatchObject({
    notes: 'Two\nlines',
    due: '2090-01-31T19:00:00+09:00',
    repeat: 'FREQ=MONTHLY',
    labels: ['home', 'work'],
    assignee: bob.userId,
    reminders: [60],
    duration: 90,
    priority: 3,
  });

  await link(page, 'a').click();
  for (const [step, outline] of Object.entries({
    'Move down': ['B', 'a'],
    Indent: ['B', '-a'],
    Outdent: ['B', 'a'],
    'Move up': ['a', 'B'],
    Delete: ['B'],
  })) {
    await button(page, step).click();
    await expectStored(user, list, outline);
  }
  await button(page, 'Undo').click();
  await link(page, 'a').click();
  await field('List').selectOption('Other');
  await field('Priority').selectOption('2');
  await button(page, 'Save').click();
  await expect(rowTexts(page)).toHaveText(['B']);
  expect(await storedItems(user, other)).toMatchObject([{ itemText: 'a', priority: 2 }]);
  await button(page, 'Undo').click();
  await expectStored(user, other, []);
});

test('pages, search, Today and a share link reach every item', async ({ page, user }) => {
  const parent = { checklistItemId: 1, itemText: 'Parent', due: dayIn(-2) };
  const children = Array.from({ length: 210 }, (_, index) => ({ itemText: `Child ${index}`, parent: 1 }));
  const rest = Array.from({ length: 110 }, (_, index) => ({ itemText: `Item ${index}`, finished: index === 0 }));
  const list = await user.newList('Long', [parent, ...children, ...rest]);
  const more = page.getByRole('link', { name: 'Show more' });
  await page.goto(`/lists/${list.checklistId}`);
  await expect(link(page, 'Item 99')).toBeVisible();
  await more.click();
  await expect(rowTexts(page).first()).toHaveText('Item 100');
  await page.getByRole('link', { name: 'Finished' }).click();
  await expect(rowTexts(page, 'Finished items')).toHaveText(['Item 0']);
  await page.goto(`/items/${list.checklistItems[0].checklistItemId}?page=2`);
  await more.click();
  await expect(link(page, 'Child 209')).toBeVisible();

  await page.goto('/search');
  await typeInto(page.getByRole('searchbox'), 'item');
  await page.keyboard.press('Enter');
  await more.click();
  await expect(rowTexts(page, 'Results')).toHaveCount(10);

  await page.goto('/today');
  await button(page, 'Move all to today').click();
  await expect(page.getByRole('heading', { name: 'Overdue' })).toHaveCount(0);
  await expect(link(page, 'Parent')).toBeVisible();

  const party = await user.newList('Party', ['Cake']);
  await page.context().clearCookies();
  await page.goto((await user.must('POST', `/api/checklists/${party.checklistId}/links`, { role: 'editor' })).url);
  await box(page, 'Cake').click();
  await expect(page.getByText('All done')).toBeVisible();
  await typeInto(page.getByLabel('Add an item'), 'Candles');
  await page.keyboard.press('Enter');
  await expectStored(user, party, ['Cake ✓', 'Candles']);
});

test('a family is unticked, and ticks and moves are undone, as they are with script', async ({
  page,
  user,
  server,
}) => {
  const other = await user.newList('Other');
  const list = await user.newList('Plain', [
    { checklistItemId: 1, itemText: 'a' },
    { checklistItemId: 2, itemText: 'b', parent: 1 },
    { itemText: 'c', parent: 1, finished: true },
    { itemText: 'd' },
  ]);
  const bob = await server.newUser('bob');
  await user.must('POST', `/api/checklists/${list.checklistId}/members`, { userName: bob.name, role: 'editor' });
  await user.must('PATCH', `/api/checklistitems/${list.checklistItems[1].checklistItemId}`, { assignee: bob.userId });
  const before = await storedItems(user, list);
  await page.goto(`/lists/${list.checklistId}`);

  await box(page, 'a').click();
  await button(page, 'Undo').click();
  await expect(box(page, 'b')).not.toBeChecked();
  expect(await storedItems(user, list)).toEqual(before);

  await link(page, 'a').click();
  await page.locator('form').getByLabel('List', { exact: true }).selectOption(other.title);
  await button(page, 'Save').click();
  await button(page, 'Undo').click();
  await expect(rowTexts(page)).toHaveText(['a', 'b', 'c', 'd']);
  expect(await storedItems(user, list)).toEqual(before);

  // Undo left the item's anchor in the address, and a browser unfolds whatever holds that.
  await page.goto(`/lists/${list.checklistId}`);
  await box(page, 'a').click();
  await page.getByText('Finished').click();
  await box(page, 'c').click();
  await expectStored(user, list, ['a', '-b ✓', '-c', 'd']);
});
