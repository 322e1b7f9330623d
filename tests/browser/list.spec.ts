import { expect, expectAccessible, signIn, test } from '../support/browser';
import { box, button, expectStored, link, row, rowTexts, storedItems, visit } from '../support/items';
import { tap, typeInto } from '../support/person';

test('items are added in order, ticked, and still there after a reload @both', async ({ page, user }) => {
  const list = await user.newList('Shopping');
  await visit(page, `/lists/${list.checklistId}`);
  await expect(page.getByText('No items yet')).toBeVisible();
  const add = page.getByLabel('Add an item');
  await tap(add);
  const ten = ['<b>0</b>', ...'123456789'];
  await page.keyboard.type(`${ten.join('\n')}\n`);
  await expect(rowTexts(page)).toHaveText(ten);
  await expect(add).toBeFocused();
  await expectStored(user, list, ten);

  await box(page, '1').click();
  await expect(page.getByText('1 of 10 done')).toBeVisible();
  await button(page, 'Undo').click();
  await box(page, '2').click();
  await expectStored(user, list, ten.with(2, '2 ✓'));
  await page.reload();
  await expect(rowTexts(page)).toHaveText(ten.toSpliced(2, 1));
  await page.getByText('Finished').click();
  await expect(box(page, '2')).toBeChecked();
  await expectAccessible(page);
});

test('quick add marks what it understood, leaves an input method alone, and takes a pasted outline', async ({
  page,
  user,
}) => {
  await visit(page, '/inbox');
  const add = page.getByLabel('Add an item');
  await typeInto(add, 'Pay rent every month on the 1st #home !1');
  await expect(page.locator('mark')).toHaveText(['every month on the 1st', '#home', '!1']);
  await page.getByRole('button', { name: /^home/ }).click();
  await expect(page.locator('mark')).toHaveCount(2);
  await page.keyboard.press('Enter');
  await expect(row(page, 'Pay rent #home')).toBeVisible();

  const keyboard = await page.context().newCDPSession(page);
  await keyboard.send('Input.imeSetComposition', { text: 'とうふ', selectionStart: 3, selectionEnd: 3 });
  await keyboard.send('Input.dispatchKeyEvent', {
    type: 'keyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
    text: '\r',
  });
  await keyboard.send('Input.insertText', { text: '豆腐' });
  await expect(add).toHaveValue('豆腐');
  await page.keyboard.press('Enter');

  await add.evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '- Pack\n  - [x] Socks\n  - Hat\n- Go');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await button(page, 'Add 4 items').click();
  await expect.poll(() => user.must('GET', '/api/checklists')).toHaveLength(1);
  const [inbox] = await user.must('GET', '/api/checklists');
  await expectStored(user, inbox, ['Pay rent #home', '豆腐', 'Pack', '-Socks ✓', '-Hat', 'Go']);
  expect((await storedItems(user, inbox))[0]).toMatchObject({ repeat: 'FREQ=MONTHLY;BYMONTHDAY=1', priority: 1 });
  await expect(rowTexts(page)).toHaveCount(6);
});

test('a failed write keeps its text, and unsent changes outlive a reload and an ended session', async ({
  page,
  user,
}) => {
  const list = await user.newList('Errands');
  const path = `/lists/${list.checklistId}`;
  const saving = page.getByRole('status', { name: 'Saving' });
  const add = page.getByLabel('Add an item');
  await visit(page, path);
  const tooLong = 'long '.repeat(500).trim();
  for (const text of [tooLong, 'fine']) {
    await typeInto(add, text);
    await page.keyboard.press('Enter');
  }
  await expectStored(user, list, ['fine']);
  await saving.getByText('1 change could not be saved').click();
  await expect(page.getByLabel('Must be at most 2,000 characters')).toHaveValue(tooLong);
  await expectAccessible(page);
  await button(page, 'Discard').click();

  // The server carries the batch out, and its answer is lost.
  await page.route('**/api/batch*', async (route) => route.fetch().then(() => route.abort()));
  await typeInto(add, 'once');
  await page.keyboard.press('Enter');
  await expect(saving).toContainText('1 change not saved yet');
  await box(page, 'fine').click();
  await expect(saving).toContainText('2 changes not saved yet');
  await visit(page, path);
  await expect(rowTexts(page)).toHaveText(['once']);

  await page.context().clearCookies();
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expect(saving).toContainText('Signed out');
  await signIn(page, user.name);
  await expectStored(user, list, ['fine ✓', 'once']);
  await expect(saving).toBeEmpty();
});

test('what is typed or sent before the script arrives is kept', async ({ page, user }) => {
  const list = await user.newList('Early');
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/_next/static/**/*.js', (route) => released.then(() => route.continue()).catch(() => undefined));
  await page.goto(`/lists/${list.checklistId}`, { waitUntil: 'commit' });
  const add = page.getByLabel('Add an item');
  await typeInto(add, 'sent early');
  await page.keyboard.press('Enter');
  await expect(row(page, 'sent early')).toBeVisible();
  await typeInto(add, 'typed early !2');
  release();
  await expect(page.locator('mark')).toHaveText('!2');
  await page.keyboard.press('Enter');
  await expectStored(user, list, ['sent early', 'typed early']);
});

test('a long list sends its first rows, and the rest as they are scrolled to', async ({ page, user }) => {
  const items = Array.from({ length: 350 }, (_, index) => ({ itemText: `Item ${index}`, finished: index === 349 }));
  const path = `/lists/${(await user.newList('Long', items)).checklistId}`;
  expect(await (await page.request.get(path)).text()).not.toContain('Item 100');
  await visit(page, path);
  await expect(rowTexts(page)).toHaveCount(100);
  await box(page, 'Item 0').click();
  await expect(page.getByText('2 of 350 done')).toBeVisible();
  await expect(async () => {
    await page.mouse.wheel(0, 20_000);
    await expect(link(page, 'Item 348')).toBeVisible({ timeout: 1000 });
  }).toPass();
  await page.getByRole('link', { name: 'Finished' }).click();
  await expect(rowTexts(page, 'Finished items')).toHaveText(['Item 0', 'Item 349']);
});

test('a link shows one list: an editor’s ticks and adds, and a viewer’s only reads', async ({ page, server }) => {
  const owner = await server.newUser('olivia');
  await owner.newList('Private');
  const list = await owner.newList('Party', [{ itemText: 'Cake', notes: 'No nuts', assignee: owner.userId }]);
  const share = (role) => owner.must('POST', `/api/checklists/${list.checklistId}/links`, { role });
  const editor = await share('editor');
  await visit(page, editor.url);
  await expect(page.getByText('No nuts')).toBeVisible();
  expect(await page.content()).not.toMatch(/olivia|Private/);
  await expect(page.getByRole('navigation').or(page.getByLabel('Item actions'))).toHaveCount(0);
  await typeInto(page.getByLabel('Add an item'), 'Candles');
  await page.keyboard.press('Enter');
  await box(page, 'Cake').click();
  await expectStored(owner, list, ['Cake ✓', 'Candles']);
  await expectAccessible(page);

  await visit(page, (await share('viewer')).url);
  await expect(box(page, 'Candles')).toBeDisabled();
  await expect(page.getByLabel('Add an item')).toHaveCount(0);
  await owner.must('DELETE', `/api/checklists/${list.checklistId}/links/${editor.linkId}`);
  expect((await page.goto(editor.url))!.status()).toBe(404);
});
