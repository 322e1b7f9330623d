import { expect, expectAccessible, test } from '../support/browser';
import { box, button, expectStored, link, row, storedItems, visit } from '../support/items';
import { press, typeInto, walkTo } from '../support/person';

test('the panel edits every field, and has its own address', async ({ page, user, server }) => {
  test.slow();
  const list = await user.newList('Home', [{ itemText: 'Bins', due: '2090-03-09T19:00' }]);
  const [{ checklistItemId: id }] = list.checklistItems;
  const bob = await server.newUser('bob');
  await user.must('POST', `/api/checklists/${list.checklistId}/members`, { userName: bob.name, role: 'editor' });
  const stored = () => expect.poll(async () => (await storedItems(user, list))[0]);
  await visit(page, `/lists/${list.checklistId}`);
  await link(page, 'Bins').click();
  await expect(page).toHaveURL(new RegExp(`item=${id}$`));
  const panel = page.getByRole('complementary', { name: 'Item details' });

  await typeInto(panel.getByLabel('Text', { exact: true }), 'Take the bins out');
  await typeInto(
    panel.getByLabel('Notes'),
    '**Green** <i>one</i> [a](javascript:void(0)) ![b](https://example.org/b.png)',
  );
  await typeInto(panel.getByLabel('Add a label'), 'chores');
  await page.keyboard.press('Enter');
  await expect(panel.locator('strong')).toHaveText('Green');
  await expect(panel.locator('.markdown')).toContainText('<i>one</i>');
  await expect(panel.locator('.markdown').locator('a, img, i')).toHaveText(['b']);
  await button(panel, 'Priority 2').click();
  await panel.getByLabel('Assignee').selectOption(bob.name);
  await panel.getByLabel('Add a reminder').selectOption('1 hour before');
  await typeInto(panel.getByLabel('Add a sub-item'), 'Glass');
  await page.keyboard.press('Enter');

  await panel.getByRole('button', { name: /^Date/ }).click();
  await expect(page.getByRole('group', { name: 'Days' })).toContainText(/^Mon/);
  await expectAccessible(page);
  await page.getByRole('button', { name: /31 March 2090/ }).click();
  await panel.getByRole('button', { name: /^Repeat/ }).click();
  await expect(page.getByLabel('Type a repeat')).toBeFocused();
  await page.keyboard.type('every month');
  await page.keyboard.press('Enter');
  await stored().toMatchObject({
    itemText: 'Take the bins out',
    due: '2090-03-31T19:00:00+01:00',
    repeat: 'FREQ=MONTHLY',
    labels: ['chores'],
    priority: 2,
    assignee: bob.userId,
    reminders: [60],
  });

  await panel.getByRole('checkbox', { name: 'Glass' }).click();
  for (const day of ['30 Apr', '31 May']) {
    await panel.getByRole('checkbox', { name: 'Take the bins out' }).click();
    await expect(panel.getByRole('button', { name: /^Date/ })).toContainText(`${day} 2090 19:00`);
  }
  await expect(panel.getByRole('checkbox', { name: 'Glass' })).not.toBeChecked();
  await stored().toMatchObject({ due: '2090-05-31T19:00:00+01:00' });
  await page.reload();
  await expect(panel.getByRole('list', { name: 'Completions' }).getByRole('listitem')).toHaveCount(2);
  await expectAccessible(page);
  await button(panel, 'Undo the last').click();
  await stored().toMatchObject({ due: '2090-04-30T19:00:00+01:00' });

  // Closing it with text half typed loses nothing, and the row gets the focus back.
  await typeInto(panel.getByLabel('Text', { exact: true }), 'Bins again');
  await page.keyboard.press('Escape');
  await expect(link(page, 'Bins again')).toBeFocused();
  await stored().toMatchObject({ itemText: 'Bins again' });

  await visit(page, `/items/${id}`);
  await page.getByRole('button', { name: /^Repeat/ }).click();
  await button(page, 'Custom…').click();
  await expect(page.getByLabel('Interval')).toBeFocused();
  await press(page, 'Control+a 2');
  await page.getByLabel('Unit').selectOption('weeks');
  await button(page, 'Fri').click();
  await page.getByLabel('Ends').selectOption('after a number of times');
  await expectAccessible(page);
  await button(page, 'Save').click();
  await stored().toMatchObject({ repeat: 'FREQ=WEEKLY;INTERVAL=2;BYDAY=FR;COUNT=10' });
  await expectAccessible(page);
});

test('keys reorder, nest, fold, tick, select, move and delete, each with Undo', async ({ page, user }) => {
  const other = await user.newList('Other');
  const list = await user.newList('Keys', [...'abcd']);
  await visit(page, `/lists/${list.checklistId}`);
  await press(page, 'j Alt+ArrowDown Alt+ArrowRight');
  await expectStored(user, list, ['b', '-a', 'c', 'd']);
  await press(page, 'k ArrowLeft');
  await expect(row(page, 'a')).toHaveCount(0);
  await press(page, 'ArrowRight x');
  await expectStored(user, list, ['b ✓', '-a ✓', 'c', 'd']);
  await expect(link(page, 'c')).toBeFocused();
  await press(page, 'Control+z Delete');
  await expectStored(user, list, ['b', '-a', 'd']);
  await press(page, 'Control+z');
  await expectStored(user, list, ['b', '-a', 'c', 'd']);

  await walkTo(link(page, 'b'), 'k');
  await press(page, 'Shift+ArrowDown Shift+ArrowDown 1');
  await expect(page.getByText('3 selected')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Move').click();
  await expect(page.getByLabel('Find a list')).toBeFocused();
  await page.keyboard.type('oth');
  await press(page, 'Enter');
  await expectStored(user, other, ['b', '-a', 'c']);
  await button(page, 'Undo').click();
  await expectStored(user, list, ['b', '-a', 'c', 'd']);

  await link(page, 'c').click({ modifiers: ['Control'] });
  await link(page, 'd').click();
  await button(page, 'Date').click();
  await expect(page.getByLabel('Type a date')).toBeFocused();
  await page.keyboard.type('9 March 2090');
  await press(page, 'Enter');
  await row(page, 'a').getByLabel('Item actions').click();
  await button(page, 'Outdent').click();
  await expectStored(user, list, [...'bacd']);
  expect((await storedItems(user, list)).map(({ priority, due }) => [priority, due])).toEqual([
    [1, undefined],
    [1, undefined],
    [1, '2090-03-09'],
    [undefined, '2090-03-09'],
  ]);
});

/** A point near the start of an element, `down` of the way from its top. */
async function pointOn(locator, down = 0.5, right = 0) {
  const { x, y, height } = await locator.boundingBox();
  return { x: x + 60 + right, y: y + height * down };
}

test('the mouse drags within a list, under a parent and onto another list', async ({ page, user }) => {
  const other = await user.newList('Other');
  const list = await user.newList('Drag', [...'abc']);
  await visit(page, `/lists/${list.checklistId}`);
  async function drag(name, to) {
    const from = await pointOn(link(page, name));
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await expect(page.locator('.drag-ghost')).toHaveText(name);
    await page.mouse.up();
  }
  await drag('a', await pointOn(link(page, 'c'), 0.9));
  await expectStored(user, list, [...'bca']);
  await drag('a', await pointOn(link(page, 'b'), 0.9, 40));
  await expectStored(user, list, ['b', '-a', 'c']);
  await drag('b', await pointOn(page.getByRole('link', { name: 'Other' })));
  await expectStored(user, other, ['b', '-a']);
  await expect(page.getByRole('link', { name: 'Other' })).toContainText('2');
  await expect(page.getByRole('complementary')).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test('a held row is dragged or selected, and long text keeps to the screen', async ({ page, user }) => {
    const list = await user.newList('Touch', ['a', 'b', 'w'.repeat(300), 'שלום (עולם)']);
    await visit(page, `/lists/${list.checklistId}`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect(await box(page, 'a').boundingBox()).toMatchObject({ width: 44, height: 44 });
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => screen.send('Input.dispatchTouchEvent', { type, touchPoints });
    async function hold(name) {
      await touch('touchStart', await pointOn(link(page, name)));
      await expect(row(page, name)).toHaveAttribute('data-held');
    }

    await hold('a');
    await touch('touchMove', await pointOn(link(page, 'b'), 0.9));
    await expect(page.locator('.drop-line')).toBeVisible();
    await touch('touchEnd');
    await expect.poll(async () => (await user.texts(list.checklistId)).slice(0, 2)).toEqual(['b', 'a']);
    await hold('b');
    await touch('touchEnd');
    await link(page, 'a').tap();
    await button(page, 'Delete').tap();
    await expect.poll(() => user.texts(list.checklistId)).toHaveLength(2);

    await link(page, 'שלום (עולם)').tap();
    await expect(page.getByLabel('Text', { exact: true })).toHaveValue('שלום (עולם)');
    await expectAccessible(page);
    await page.goBack();
    await expect(page.getByRole('complementary')).toHaveCount(0);
  });
});

test('an open item under a finished one is in sight, and no branch is indented past the limit', async ({
  page,
  user,
}) => {
  const deep = Array.from({ length: 9 }, (_, n) => ({
    checklistItemId: n + 3,
    itemText: `level ${n}`,
    parent: n ? n + 2 : null,
  }));
  const list = await user.newList('Deep', [
    { checklistItemId: 1, itemText: 'done', finished: true },
    { itemText: 'left over', parent: 1 },
    { itemText: 'above' },
    ...deep,
  ]);
  const before = await storedItems(user, list);
  await visit(page, `/lists/${list.checklistId}`);
  await expect(box(page, 'left over')).toBeVisible();

  await walkTo(link(page, 'level 0'));
  await page.keyboard.press('Alt+ArrowRight');
  await expect(page.getByText('Sub-items can go at most 8 levels deep.').first()).toBeVisible();
  await expect(row(page, 'level 1')).toHaveAttribute('aria-level', '2');
  await expect(page.getByRole('status', { name: 'Saving' })).not.toContainText('not saved');
  expect(await storedItems(user, list)).toEqual(before);
});
