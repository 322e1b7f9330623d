import { expect, test } from '@/tests/support/browser';
import { walkTo } from '@/tests/support/person';
import {
  button,
  choose,
  expectSaid,
  field,
  fill,
  link,
  rows,
  sidebar,
  title,
  undo,
  visit,
  withAndWithoutScript,
} from './site';

const ticked = (itemText) => ({ itemText, finished: true });
const titles = async (user) => (await user.must('GET', '/api/checklists')).map((list) => list.title);

withAndWithoutScript((script) => {
  test('create, rename, colour, archive and delete a list', async ({ page, user }) => {
    await visit(page, '/', script);
    await button(sidebar(page), 'New list').click();
    await page.getByRole('radio', { name: 'Blue' }).check();
    await fill(page, { Name: 'x'.repeat(501) }, 'Create list');
    await expectSaid(page, 'Must be at most 500 characters.');
    await expect(field(page, 'Name')).toHaveValue('x'.repeat(501));
    await fill(page, { Name: '<b>Shop</b>' }, 'Create list');
    await expect(title(page)).toHaveText('<b>Shop</b>');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expect.poll(() => user.must('GET', '/api/checklists')).toMatchObject([{ color: '#3f82ea' }]);

    await choose(page, 'List menu', 'Rename');
    await page.getByRole('radio', { name: 'Green' }).check();
    await fill(page, { Name: 'Groceries' }, 'Save');
    await expect(title(page)).toHaveText('Groceries');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expect.poll(() => user.must('GET', '/api/checklists')).toMatchObject([{ color: '#23996b' }]);

    await choose(page, 'List menu', 'Archive');
    await expect(link(sidebar(page), 'Groceries')).toHaveCount(0);
    await link(sidebar(page), 'Archived').click();
    await choose(page, 'Menu for Groceries', 'Unarchive');
    await link(sidebar(page), 'Groceries').click();

    await choose(page, 'List menu', 'Delete list');
    await expect(title(page)).toHaveText('All lists');
    await expect.poll(() => titles(user)).toEqual([]);
    await undo(page, 'Moved “Groceries” to the trash');
    await expect(rows(page, 'Your lists')).toHaveText([/Groceries/]);
  });

  test('untick all, duplicate, and run a template', async ({ page, user }) => {
    const { checklistId } = await user.newList('Packing', [ticked('Passport'), ticked('Charger'), 'Coat']);
    const header = page.getByRole('main').locator('header');
    await visit(page, `/lists/${checklistId}`, script);
    await choose(page, 'List menu', 'Untick all');
    await expect(header).toContainText('0 of 3 done');
    await undo(page, 'Unticked 2 items');
    await expect(header).toContainText('2 of 3 done');

    await choose(page, 'List menu', 'Duplicate');
    await expect(title(page)).toHaveText('Packing (copy)');
    await choose(page, 'List menu', 'Save as template');
    await button(page, 'Start a run').click();
    await expect(title(page)).toHaveText('Packing (copy) (run 1)');
    await expect(header).toContainText('0 of 3 done');

    const run = (await user.must('GET', '/api/checklists')).at(-1);
    await user.must('PATCH', `/api/checklistitems/${run.checklistItems[2].checklistItemId}`, { finished: true });
    await link(page, 'Run of Packing (copy)').click();
    await expect(page.getByRole('row').last().getByRole('cell')).toHaveText(['Coat', user.name, /\d\d:\d\d/]);
  });

  test('reorder from the menu', async ({ page, user }) => {
    for (const name of ['A', 'B', 'C']) await user.newList(name, [ticked('x'), 'y']);
    await visit(page, '/', script);
    await choose(page, 'Menu for C', 'Move up');
    await expect(rows(page, 'Your lists')).toHaveText([/^A1 of 2 done/, /^C/, /^B/]);
    await choose(page, 'Menu for A', 'Move down');
    await expect(rows(page, 'Your lists')).toHaveText([/^C/, /^A/, /^B/]);
  });

  test('the trash restores a parent with its children, and can be emptied', async ({ page, user }) => {
    const list = await user.newList('Trip', ['Pack', 'Book', 'Pay']);
    const ids = list.checklistItems.map((item) => item.checklistItemId);
    await user.must('POST', '/api/checklistitems', { itemText: 'Socks', checklist: list.checklistId, parent: ids[0] });
    for (const id of ids) await user.must('DELETE', `/api/checklistitems/${id}`);
    await user.must('DELETE', `/api/checklists/${(await user.newList('Old')).checklistId}`);

    await visit(page, '/trash', script);
    await expect(rows(page, 'Deleted items')).toHaveCount(3);
    await button(page, 'Restore Pack').click();
    await expectSaid(page, 'Restored “Pack”');
    expect(await user.texts(list.checklistId)).toEqual(['Pack', 'Socks']);
    await button(page, 'Restore Old').click();
    await expect(link(sidebar(page), 'Old')).toBeVisible();
    await choose(page, 'Menu for Book', 'Delete for good');
    await expect(rows(page, 'Deleted items')).toHaveText([/Pay/]);
    await button(page, 'Empty trash').click();
    await button(page.getByRole('dialog'), 'Delete for good').click();
    await expect(page.getByRole('heading', { name: 'The trash is empty' })).toBeVisible();
    expect((await user.get(`/api/checklistitems/${ids[2]}`)).status).toBe(404);
  });

  test('a button on a list that has gone says why', async ({ page, user }) => {
    const { checklistId } = await user.newList('Fleeting');
    await page.route('**/api/events*', (route) => route.abort());
    await visit(page, '/', script);
    await user.must('DELETE', `/api/checklists/${checklistId}`);
    await choose(page, 'Menu for Fleeting', 'Duplicate');
    await expectSaid(page, 'This list is in the trash.');
  });
});

test('reorder by dragging and with the arrow keys', async ({ page, user }) => {
  for (const name of ['A', 'B', 'C']) await user.newList(name);
  await visit(page, '/');
  await button(page, 'Reorder A').hover();
  await page.mouse.down();
  const last = (await rows(page, 'Your lists').last().boundingBox())!;
  await page.mouse.move(last.x + 10, last.y + last.height - 5, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => titles(user)).toEqual(['B', 'C', 'A']);

  await walkTo(button(page, 'Reorder B'));
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByText('B moved to position 3 of 3')).toBeAttached();
  await expect(sidebar(page).locator('[data-checklist-id]')).toHaveText(['C', 'A', 'B']);
  await expect(button(page, 'Reorder B')).toBeFocused();
});

test('a form that cannot be sent keeps its text, and works once it can', async ({ page, user, server, context }) => {
  const [bob, { checklistId }] = [await server.newUser('bob'), await user.newList('Shop')];
  await visit(page, `/lists/${checklistId}/share`);
  await context.setOffline(true);
  await fill(page, { 'User name': bob.name }, 'Share');
  await expectSaid(page, 'That did not go through.');
  await context.setOffline(false);
  await button(page, 'Share').click();
  await expect.poll(() => user.must('GET', `/api/checklists/${checklistId}/members`)).toHaveLength(2);
});

test('the menu exports a list', async ({ page, user }) => {
  await visit(page, `/lists/${(await user.newList('Shop', ['Milk'])).checklistId}`);
  await choose(page, 'List menu', 'Export');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Markdown' }).click(),
  ]);
  expect((await (await download.createReadStream()).toArray()).join('')).toContain('- [ ] Milk');
});
