// What is typed arrives where it was meant to, and stays.
import { expect, test } from '../support/browser';
import { button, expectStored, link, rowTexts, storedItems, visit } from '../support/items';
import { press, tap } from '../support/person';

const addBox = (page) => page.getByLabel('Add an item');
const pathOf = ({ checklistId }) => `/lists/${checklistId}`;

/** Holds back the scripts that are fetched from now on, until the function that it gives is called. */
async function slowScripts(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/_next/static/**/*.js', (route) => released.then(() => route.continue()).catch(() => undefined));
  return release;
}

test('the palette takes the keys that follow Ctrl+K, even before its code has come', async ({ page, user }) => {
  const list = await user.newList('Alpha', ['keep']);
  await user.newList('Exit');
  await visit(page, pathOf(list));
  await press(page, 'j');
  const arrive = await slowScripts(page);
  await press(page, 'Control+k e x x Backspace i t Enter');
  arrive();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Exit');
  await press(page, 'Control+k');
  await page.keyboard.type('alp');
  await expect(page.getByRole('combobox')).toHaveValue('alp');
  await expectStored(user, list, ['keep']);
});

test('keys typed while a picker, the details or a page is on its way go there, and are no shortcuts', async ({
  page,
  user,
}) => {
  const list = await user.newList('Home', ['Bins']);
  for (const keys of ['d9 March 2090\n', 'e out x\n']) {
    await visit(page, pathOf(list));
    await press(page, 'j');
    const arrive = await slowScripts(page);
    await page.keyboard.type(keys);
    arrive();
    await expect.poll(async () => (await storedItems(user, list))[0].due).toBe('2090-03-09');
  }
  await expectStored(user, list, ['Bins out x']);

  await page.goto('/trash');
  await page.locator('next-route-announcer').waitFor({ state: 'attached' });
  await page.keyboard.type('qgo to Naples\n');
  await expect(rowTexts(page)).toHaveText(['go to Naples']);
});

test('keys that follow a jump to another page, or a new list, wait for that page', async ({ page, user }) => {
  const [home, chores] = [await user.newList('Home'), await user.newList('Chores')];
  await visit(page, pathOf(home));
  await page.route(/_rsc=/, (route) => setTimeout(() => route.continue(), 300));
  await press(page, 'Control+k');
  await page.keyboard.type('chores\nqmop the floor\n');
  await expectStored(user, chores, ['mop the floor']);
  await press(page, 'Escape');
  await page.keyboard.type('gtqcall mum\n');
  await expect(link(page, 'call mum')).toContainText('Inbox');
  await tap(page.getByRole('navigation').getByRole('link', { name: 'Home' }));
  await page.keyboard.type('qbulbs\n');
  await expectStored(user, home, ['bulbs']);
  await press(page, 'Escape');
  await page.keyboard.type('NParty\nbags\n');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Party');
  await expect(rowTexts(page)).toHaveText(['bags']);
});

test('what someone else takes away turns no typing into shortcuts', async ({ page, user }) => {
  const list = await user.newList('Shop', ['soap', 'juice', 'oats']);
  const remove = (at) => user.must('DELETE', `/api/checklistitems/${list.checklistItems[at].checklistItemId}`);
  await visit(page, pathOf(list));
  await tap(link(page, 'soap'));
  await tap(page.getByLabel('Notes'));
  await page.keyboard.type('get the ');
  await remove(0);
  await expect(page.getByText('Someone has just deleted this item')).toBeVisible();
  await page.keyboard.type('jumbo box');
  await press(page, 'Escape');
  await tap(page.getByText(/could not be saved$/));
  await expect(page.getByRole('dialog').getByRole('textbox').last()).toHaveValue(/get the jumbo box$/);
  await press(page, 'Escape j');

  // The key is pressed in the page, the moment that the row goes, however slow this machine is.
  await link(page, 'juice').evaluate((row) => {
    const pressX = () =>
      document.activeElement!.dispatchEvent(new KeyboardEvent('keydown', { key: 'x', bubbles: true }));
    new MutationObserver(() => setTimeout(pressX)).observe(row.closest('ul')!, { childList: true });
  });
  await remove(1);
  await expect(link(page, 'oats')).toBeFocused();

  await tap(addBox(page));
  await page.keyboard.type('e');
  await user.must('DELETE', `/api/checklists/${list.checklistId}`);
  while (await addBox(page).isVisible()) await page.keyboard.type('g', { delay: 50 });
  await page.keyboard.type('gs');
  await expect(page.getByRole('heading', { name: 'This list is not available' })).toBeVisible();
  await user.must('POST', `/api/checklists/${list.checklistId}/restore`);
  await expect(rowTexts(page)).toHaveText(['oats']);
  await expectStored(user, list, ['oats']);
});

test('typing in the add box of a long list does not scroll the page', async ({ page, user }) => {
  const items = Array.from({ length: 40 }, (_, index) => `Item ${index}`);
  await visit(page, pathOf(await user.newList('Long', items)));
  await tap(addBox(page));
  await page.keyboard.type('milk tomorrow', { delay: 20 });
  await expect(page.locator('mark')).toHaveText('tomorrow');
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await press(page, 'Enter');
  await expect(link(page, 'milk')).toBeInViewport({ ratio: 1 });
  await link(page, 'milk').click({ trial: true });
  const shown = await page.evaluate(() => scrollY);
  await page.keyboard.type('eggs', { delay: 20 });
  expect(await page.evaluate(() => scrollY)).toBe(shown);
});

test('a note or a title that is being typed outlives a reload, a closed tab and a crash', async ({
  page,
  user,
  context,
}) => {
  const list = await user.newList('Home', ['Bins']);
  const opened = `${pathOf(list)}?item=${list.checklistItems[0].checklistItemId}`;
  const item = () => expect.poll(async () => (await storedItems(user, list))[0]);
  await visit(page, opened);
  await tap(page.getByLabel('Notes'));
  await page.keyboard.type('Green one on Mondays');
  await page.reload();
  await item().toMatchObject({ notes: 'Green one on Mondays' });

  await expect(page.getByLabel('Text', { exact: true })).toBeFocused();
  await page.keyboard.type(' out');
  await page.close();
  const second = await context.newPage();
  await visit(second, '/today');
  await item().toMatchObject({ itemText: 'Bins out' });

  await visit(second, opened);
  await expect(second.getByLabel('Text', { exact: true })).toBeFocused();
  await second.keyboard.type(' front');
  const crashed = second.waitForEvent('crash');
  (await context.newCDPSession(second)).send('Page.crash').catch(() => undefined);
  await crashed;
  await visit(await context.newPage(), opened);
  await item().toMatchObject({ itemText: 'Bins out front', notes: 'Green one on Mondays' });
});

test('half a line waits in its own box, through a reload and a visit elsewhere', async ({ page, user }) => {
  const list = await user.newList('Home', ['Bins']);
  await visit(page, pathOf(list));
  await page.keyboard.type('qCall the plu');
  await page.reload();
  await expect(addBox(page)).toBeFocused();
  await page.keyboard.type('mber');
  await tap(page.getByRole('link', { name: 'Today' }));
  await expect(page.getByLabel('Add an item for today')).toHaveValue('');
  await page.goBack();
  await expect(addBox(page)).toHaveValue('Call the plumber');

  await tap(link(page, 'Bins'));
  await tap(page.getByLabel('Add a sub-item'));
  await page.keyboard.type('Gla');
  await tap(page.getByLabel('Add a label'));
  await page.keyboard.type('cho');
  await page.reload();
  await expect(page.getByLabel('Add a sub-item')).toHaveValue('Gla');
  await expect(page.getByLabel('Add a label')).toHaveValue('cho');

  await tap(addBox(page));
  await press(page, 'Enter');
  await expectStored(user, list, ['Bins', 'Call the plumber']);
  await visit(page, pathOf(list));
  await expect(addBox(page)).toHaveValue('');
});

test('a line that was entered outlives a reload that comes before the parser', async ({ page, user }) => {
  const list = await user.newList('Home');
  await visit(page, pathOf(list));
  const arrive = await slowScripts(page);
  await page.keyboard.type('qmilk\n');
  await page.reload({ waitUntil: 'commit' });
  arrive();
  await expectStored(user, list, ['milk']);
});

test('a form keeps what was typed through a reload, but never a password', async ({ page, user: _user }) => {
  await visit(page, '/today');
  await page.keyboard.type('NHoliday pa');
  await page.reload();
  await expect(page.getByRole('dialog').getByLabel('Name')).toBeFocused();
  await page.keyboard.type('cking\n');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Holiday packing');

  await page.goto('/settings/account');
  await page.locator('next-route-announcer').waitFor({ state: 'attached' });
  await tap(page.locator('input[type=password]').first());
  await page.keyboard.type('hunter two');
  await page.goto('/alive');
  expect(await page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]))).not.toContain('hunt');
});

test('signing out takes half-typed text off the device', async ({ page, user: _user }) => {
  await visit(page, '/inbox');
  await page.keyboard.type('qa secret present');
  await tap(page.getByRole('button', { name: /^Account/ }));
  await tap(button(page, 'Sign out'));
  await expect(page).toHaveURL(/sign-in/);
  await expect.poll(() => page.evaluate(() => JSON.stringify({ ...localStorage }))).not.toContain('secret');
});
