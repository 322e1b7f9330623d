// After the first view, the sidebar, a list's header and the shelves are drawn from the store.
import type { Page } from '@playwright/test';
import { expect, expectAccessible } from '../support/browser';
import { add, box, readyForOffline, sidebarLink, stored, test, texts, unsaved, visit } from '../support/device';
import { button, expectStored } from '../support/items';
import { tap, typeInto } from '../support/person';
import { choose, expectSaid, rows, title, undo } from './shell/site';

const header = (page: Page) => page.getByRole('main').locator('header');
const listsOf = (user) => user.must('GET', '/api/checklists');
const titlesOf = async (user) => (await listsOf(user)).map((list) => list.title);

/** From now on, what the page asks of the server, apart from its own files. */
function requestsOf(page: Page) {
  const sent: string[] = [];
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (!pathname.startsWith('/_next/')) sent.push(`${request.method()} ${pathname}`);
  });
  return sent;
}

async function newList(page: Page, name) {
  await tap(button(page.getByRole('navigation', { name: 'Main' }), 'New list'));
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
  await expect(title(page)).toHaveText(name);
}

/** Forms go to the server until the part that takes them over has been fetched. */
const settled = (page: Page, text) => expect.poll(() => stored(page, 'ticklist-copy')).toContain(text);

test('a tick is one request, also of a parent and when the stream is quicker', async ({ page, user }) => {
  const list = await user.newList('Trip', [{ itemText: 'Book', due: '2020-01-01', labels: ['call'] }, 'Pack', 'Pay']);
  const { checklistId: checklist, checklistItems } = list;
  const parent = checklistItems[1].checklistItemId;
  for (const itemText of ['Socks', 'Coat'])
    await user.must('POST', '/api/checklistitems', { itemText, checklist, parent });
  const noticed = page.waitForResponse('**/api/notices');
  await visit(page, `/lists/${checklist}`);
  await Promise.all([noticed, settled(page, 'Coat')]);
  await expect(sidebarLink(page, 'Today')).toContainText('1');
  const sent = requestsOf(page);

  await tap(box(page, 'Book'));
  await expect(header(page)).toContainText('1 of 5 done');
  await expect(sidebarLink(page, 'Today')).toHaveText('Today');
  await expect(sidebarLink(page, 'call')).toHaveCount(0);
  await expect(texts(page)).toHaveText(['Pack', 'Socks', 'Coat', 'Pay']);
  await expect(unsaved(page)).toBeEmpty();

  // The answer is held back until the page has heard of the change from the stream.
  await page.route('**/api/batch*', async (route) => {
    const heard = page.evaluate(
      (name) =>
        new Promise(
          (done) => (new BroadcastChannel(name).onmessage = ({ data }) => data.news?.name === 'message' && done(0)),
        ),
      `ticklist events ${user.userId}`,
    );
    await page.evaluate(() => undefined);
    const response = await route.fetch();
    await heard;
    await route.fulfill({ response });
  });
  await tap(box(page, 'Pack'));
  await expect(sidebarLink(page, 'Trip')).toHaveText('Trip1 open');
  await expect(texts(page)).toHaveText(['Pay']);
  await expect(unsaved(page)).toBeEmpty();
  await expectStored(user, list, ['Book ✓', 'Pack ✓', '-Socks ✓', '-Coat ✓', 'Pay']);

  // Whatever the ticks had set going would have come before this.
  await user.must('PATCH', `/api/checklists/${checklist}`, { title: 'Journey' });
  await expect(page).toHaveTitle('Journey · Ticklist');
  expect(sent).toEqual(['POST /api/batch', 'POST /api/batch', `GET /api/checklists/${checklist}/changes`]);
});

test('counts follow a tick in a list that is not held whole', async ({ page, user, signal }) => {
  await user.newList('Home', [
    { itemText: 'Rent', due: '2020-01-01', labels: ['money'] },
    { itemText: 'Tax', labels: ['money'] },
    'Mow',
  ]);
  signal.gate = ({ url }) => (url!.startsWith('/api/') ? 502 : undefined);
  await visit(page, '/today');
  await expect(sidebarLink(page, 'Home')).toHaveText('Home3 open');
  await tap(box(page, 'Rent'));
  await expect(sidebarLink(page, 'Home')).toHaveText('Home2 open');
  await expect(sidebarLink(page, 'money')).toHaveText('money1 open');
  await expect(sidebarLink(page, 'Today')).toHaveText('Today');
});

test('lists come, move and go with no page from the server, and one that was not found comes back', async ({
  page,
  user,
  server,
}) => {
  const bob = await server.newUser('bob');
  const [first, second] = [await user.newList('A'), await user.newList('B', ['bee'])];
  await page.goto('/');
  await settled(page, 'bee');
  const sent = requestsOf(page);
  const { checklistId } = await bob.newList('His', ['chain']);
  await bob.must('POST', `/api/checklists/${checklistId}/members`, { userName: user.name, role: 'viewer' });
  await user.must('PATCH', `/api/checklists/${second.checklistId}`, { after: null });
  await expect(rows(page, 'Your lists')).toHaveText([/^B/, /^A/, /^His0 of 1 done · View only/]);
  await bob.must('DELETE', `/api/checklists/${checklistId}/members/${user.userId}`);
  await user.must('DELETE', `/api/checklists/${first.checklistId}`);
  await expect(rows(page, 'Your lists')).toHaveText([/^B/]);
  expect(sent.filter((request) => !request.startsWith('GET /api/'))).toEqual([]);

  await page.goto(`/lists/${first.checklistId}`);
  await expect(title(page)).toHaveText('Page not found');
  await user.must('POST', `/api/checklists/${first.checklistId}/restore`);
  await expect(title(page)).toHaveText('A');
  await expect(page).toHaveTitle('A · Ticklist');

  await visit(page, `/lists/${first.checklistId}`);
  await user.must('DELETE', `/api/checklists/${first.checklistId}`);
  await expect(page).toHaveTitle('This list is not available · Ticklist');
});

test('a list’s activity is still live', async ({ page, user }) => {
  const { checklistId: checklist } = await user.newList('Shopping');
  await page.goto(`/lists/${checklist}/activity`);
  await user.must('POST', '/api/checklistitems', { itemText: 'saffron', checklist });
  await expect(page.getByRole('main').getByText('saffron')).toBeVisible();
});

test('on a slow signal a new list opens at once, outlasts a reload, and keeps its typing when it is saved', async ({
  page,
  user,
  signal,
}) => {
  await user.newList('Old', ['thing']);
  await page.goto('/');
  await settled(page, 'thing');
  signal.gate = ({ method }) => (method === 'POST' ? 503 : undefined);
  await newList(page, 'Garden');
  await expect(page).toHaveTitle('Garden · Ticklist');
  await page.keyboard.type('mow');
  await page.keyboard.press('Enter');
  await expect(texts(page)).toHaveText(['mow']);
  await page.goBack();
  await expect(page).toHaveTitle('All lists · Ticklist');
  await tap(sidebarLink(page, 'Garden'));
  await expect(texts(page)).toHaveText(['mow']);

  await page.reload();
  await expect(texts(page)).toHaveText(['mow']);
  await expect(page).toHaveTitle('Garden · Ticklist');
  await typeInto(page.getByLabel('Add an item'), 'pru');
  const field = await page.getByLabel('Add an item').elementHandle();
  signal.gate = () => undefined;
  await expect(unsaved(page)).toBeEmpty({ timeout: 30_000 });
  await page.keyboard.type('ne');
  expect(await field!.inputValue()).toBe('prune');
  await page.keyboard.press('Enter');
  await expectStored(user, (await listsOf(user))[1], ['mow', 'prune']);
  await expect(sidebarLink(page, 'Garden')).toHaveAttribute('aria-current', 'page');
  await choose(page, 'List menu', 'Duplicate');
  await expect(title(page)).toHaveText('Garden (copy)');
});

test('a new list’s page stays as it is when the list gets its id, and when the server then draws it', async ({
  page,
  user,
  signal,
}) => {
  await user.newList('Old', ['thing']);
  await page.goto('/today');
  await settled(page, 'thing');
  signal.gate = ({ method }) => (method === 'POST' ? 503 : undefined);
  await newList(page, 'Garden');
  await add(page, 'mow');
  await tap(box(page, 'mow'));
  await typeInto(page.getByLabel('Add an item'), 'pru');
  const field = (await page.getByLabel('Add an item').elementHandle())!;
  signal.gate = () => undefined;
  await expect(unsaved(page)).toBeEmpty({ timeout: 30_000 });
  await page.keyboard.type('ne');
  await choose(page, 'List menu', 'Untick all');
  await expectSaid(page, 'Unticked 1 item');
  await expect(header(page)).toContainText('0 of 1 done');
  expect(await field.evaluate((input: HTMLInputElement) => input.isConnected && input.value)).toBe('prune');
  await expect(page).toHaveTitle('Garden · Ticklist');
  await page.goBack();
  await expect(title(page)).toHaveText('Today');
  await expect(page).toHaveTitle('Today · Ticklist');
  await page.goForward();
  await expect(texts(page)).toHaveText(['mow']);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('offline, lists are made, renamed, coloured, reordered, archived and deleted', async ({
    page,
    user,
    signal,
  }) => {
    const lists = {};
    for (const name of ['Keep', 'Old', 'Junk', 'Lost']) lists[name] = await user.newList(name, [`${name} item`]);
    await visit(page, `/lists/${lists['Keep'].checklistId}`);
    await readyForOffline(page, 'Keep item', 'Old item', 'Junk item', 'Lost item');
    signal.set('none');

    await choose(page, 'List menu', 'Delete list');
    await expect(title(page)).toHaveText('All lists');
    await undo(page, 'Moved “Keep” to the trash');
    await newList(page, 'Gardn');
    await add(page, 'mow');
    await page.reload();
    await expect(page.getByText('Working offline')).toBeVisible();
    await choose(page, 'List menu', 'Rename');
    await page.keyboard.type('Garden');
    await tap(page.getByRole('radio', { name: 'Green' }));
    await tap(button(page, 'Save'));
    await expect(page).toHaveTitle('Garden · Ticklist');
    await add(page, 'prune');

    await tap(sidebarLink(page, 'All lists'));
    await choose(page, 'Menu for Old', 'Archive');
    await choose(page, 'Menu for Junk', 'Delete list');
    await choose(page, 'Menu for Lost', 'Archive');
    await choose(page, 'Menu for Garden', 'Move up');
    await page.reload();
    await expect(rows(page, 'Your lists')).toHaveText([/^Garden0 of 2 done/, /^Keep0 of 1 done/]);
    await expectAccessible(page);

    await user.must('DELETE', `/api/checklists/${lists['Lost'].checklistId}`);
    signal.set('good');
    await expect(unsaved(page)).toHaveText('1 change could not be saved', { timeout: 60_000 });
    await expect.poll(() => titlesOf(user)).toEqual(['Garden', 'Keep', 'Old']);
    expect(await listsOf(user)).toMatchObject([
      { color: '#23996b', checklistItems: [{ itemText: 'mow' }, { itemText: 'prune' }] },
      { checklistItems: [{ itemText: 'Keep item' }] },
      { archived: true },
    ]);
    await expect(rows(page, 'Your lists')).toHaveText([/^Garden0 of 2 done/, /^Keep0 of 1 done/]);
    await tap(unsaved(page).getByRole('button'));
    await expect(page.getByLabel('Archive list: This list is in the trash.')).toHaveValue('Lost');
  });
});
