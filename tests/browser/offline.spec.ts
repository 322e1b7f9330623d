import { expect, expectAccessible, signIn } from '../support/browser';
import { query } from '../support/databases';
import { add, box, readyForOffline, sidebarLink, stored, test, texts, unsaved, visit } from '../support/device';
import { press, typeInto } from '../support/person';

test.use({ serviceWorkers: 'allow' });

const heading = (page) => page.getByRole('heading', { level: 1 });
const row = (page, name) => page.getByRole('link', { name, exact: true });

async function signOut(page) {
  await page.getByRole('button', { name: /^Account/ }).click();
  await page.locator('[data-sign-out] button').click();
}

test('a trip to the shop: every change made offline arrives once', async ({ server, signal, openDevice }) => {
  const user = await server.newUser();
  const shopping = await user.newList('Shopping', ['milk', 'eggs', 'tea', 'soap']);
  const garden = await user.newList('Garden', [{ itemText: 'mow', due: '2020-01-01' }]);
  let device = await openDevice();
  let [page] = device.pages();
  await signIn(page, user.name);
  await readyForOffline(page, 'soap', 'mow');
  const { installabilityErrors } = await (await device.newCDPSession(page)).send('Page.getInstallabilityErrors');
  expect(installabilityErrors).toEqual([]);

  signal.set('none');
  await sidebarLink(page, 'Today').click();
  await page.getByRole('link', { name: /^mow/ }).click();
  await expect(page).toHaveURL(/\/today\?item=\d+$/);
  await page.getByRole('button', { name: 'Close details' }).click();
  await sidebarLink(page, 'Garden').click();
  await expect(heading(page)).toHaveText('Garden');
  await add(page, 'prune');
  await sidebarLink(page, 'Shopping').click();
  await add(page, 'rice');
  await press(page, 'Escape k Alt+ArrowUp j Delete');
  await box(page, 'milk').click();
  await row(page, 'eggs').click();
  await typeInto(page.getByLabel('Text', { exact: true }), 'six eggs');
  await page.keyboard.press('Enter');
  await expect.poll(() => stored(page)).toContain('six eggs');
  await device.close();

  // Meanwhile, at home.
  await user.must('PATCH', `/api/checklistitems/${shopping.checklistItems[1].checklistItemId}`, { priority: 1 });
  await user.must('DELETE', `/api/checklists/${garden.checklistId}`);
  await server.restart();

  device = await openDevice();
  [page] = device.pages();
  await visit(page, `/lists/${shopping.checklistId}`);
  await expect(texts(page)).toHaveText(['six eggs', 'tea', 'rice']);
  await expect(unsaved(page)).toContainText('6 changes not saved yet');
  await expect(page).toHaveTitle('Shopping · Ticklist');
  await expectAccessible(page);

  signal.set('good');
  await expect(unsaved(page)).toHaveText('1 change could not be saved', { timeout: 60_000 });
  await expect(page.getByRole('navigation', { name: 'Main' }).getByText('Back online')).toBeVisible();
  await expect(sidebarLink(page, 'Garden')).toHaveCount(0);
  await expect.poll(() => user.texts(shopping.checklistId)).toEqual(['milk', 'six eggs', 'tea', 'rice']);
  const { checklistItems } = await user.must('GET', `/api/checklists/${shopping.checklistId}`);
  expect(checklistItems.slice(0, 2)).toMatchObject([{ finished: true }, { itemText: 'six eggs', priority: 1 }]);
  await expect.poll(() => stored(page, 'ticklist-copy')).not.toContain('mow');
  await unsaved(page).getByRole('button').click();
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue('prune');
});

test('when requests hang it still opens, and the outbox outlives a new build @sweep', async ({
  page,
  user,
  signal,
}) => {
  const { checklistId } = await user.newList('Shopping', ['milk']);
  await readyForOffline(page, 'milk');
  await expect(sidebarLink(page, 'Shopping')).toBeVisible();
  signal.set('hanging');
  await sidebarLink(page, 'Shopping').click();
  await add(page, 'eggs');
  await expect.poll(() => stored(page)).toContain('eggs');
  await page.reload();
  await expect(texts(page)).toHaveText(['milk', 'eggs']);

  // The same build under another id stands for an upgrade.
  const builds = () => page.evaluate(() => caches.keys());
  const id = (await builds())[0].replace('ticklist ', '');
  const renamed = (text) => text.replaceAll(id, 'upgraded');
  signal.rewrite = { '/sw.js': renamed, '/offline': renamed };
  signal.set('good');
  await page.evaluate(async () => {
    const taken = new Promise((resolve) => navigator.serviceWorker.addEventListener('controllerchange', resolve));
    await Promise.all([(await navigator.serviceWorker.ready).update(), taken]);
  });
  expect(await builds()).toEqual([`ticklist ${id}`, 'ticklist upgraded']);
  await expect.poll(() => user.texts(checklistId), { timeout: 60_000 }).toEqual(['milk', 'eggs']);
  await readyForOffline(page);
  await expect.poll(() => stored(page, 'ticklist-copy')).toContain('eggs');
  signal.set('none');
  await page.reload();
  await expect(texts(page)).toHaveText(['milk', 'eggs']);
  await page.goto('/settings');
  await expect(heading(page)).toHaveText('This page needs a connection');
});

test('an expired session keeps the outbox, and another account sees nothing', async ({
  page,
  user,
  server,
  signal,
}) => {
  const bob = await server.newUser('bob');
  await bob.newList('Bikes', ['chain']);
  const { checklistId } = await user.newList('Presents', ['scarf']);
  await visit(page, `/lists/${checklistId}`);
  await readyForOffline(page, 'scarf');
  await query(server.databaseUrl, `DELETE FROM sessions WHERE "userId" = ${user.userId}`);
  await add(page, 'gloves');
  await expect(unsaved(page)).toContainText('Signed out');

  await signIn(page, bob.name);
  await readyForOffline(page, 'chain');
  expect(await stored(page, 'ticklist-copy')).not.toContain('scarf');
  signal.set('none');
  await page.goto(`/lists/${checklistId}`);
  await expect(sidebarLink(page, 'Bikes')).toBeVisible();
  await expect(page.locator('body')).not.toContainText(/Presents|scarf|gloves/);

  signal.set('good');
  await page.context().clearCookies();
  await signIn(page, user.name);
  await expect.poll(() => user.texts(checklistId)).toEqual(['scarf', 'gloves']);
});

test('signing out warns of unsent changes, then clears the device', async ({ page, user, signal, context }) => {
  const { checklistId } = await user.newList('Presents', ['scarf']);
  const other = await context.newPage();
  for (const tab of [other, page]) await visit(tab, `/lists/${checklistId}`);
  await readyForOffline(page, 'scarf');
  await context.route('**/api/batch*', (route) => route.abort());
  await add(page, 'gloves');

  await signOut(page);
  const warning = page.getByRole('dialog', { name: 'Sign out?' });
  await expect(warning).toContainText('gloves');
  await expectAccessible(page);
  await warning.getByRole('button', { name: 'Sign out anyway' }).click();
  for (const tab of [page, other]) await expect(tab).toHaveURL(/\/sign-in/);
  await expect.poll(() => stored(page)).not.toMatch(/scarf|gloves/);
  signal.set('none');
  await page.goto(`/lists/${checklistId}`);
  await expect(page.getByText('Once you have signed in')).toBeVisible();
  expect(await user.texts(checklistId)).toEqual(['scarf']);
});
