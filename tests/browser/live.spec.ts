import { expect, signIn } from '../support/browser';
import { query } from '../support/databases';
import { add, box, LAN_HOST, sidebarLink, test, texts, unsaved, visit } from '../support/device';
import { startServer } from '../support/server';

const addItem = (user, checklist, itemText, more = {}) =>
  user.must('POST', '/api/checklistitems', { itemText, checklist, ...more });

test('two browsers on two instances follow each other @postgres', async ({ page, user, server, browser }) => {
  const second = await startServer({ DATABASE_URL: server.databaseUrl });
  const bob = await server.newUser('bob');
  const { checklistId } = await user.newList('Shopping', ['milk']);
  const members = `/api/checklists/${checklistId}/members`;
  await visit(page, `/lists/${checklistId}`);
  const his = await browser.newPage();
  await signIn(his, bob.name, second.url);

  await user.must('POST', members, { userName: bob.name, role: 'editor' });
  await sidebarLink(his, 'Shopping').click();
  await box(his, 'milk').click();
  await expect(box(page, 'milk')).toHaveCount(0);
  await expect(page.getByText('1 of 1 done')).toBeVisible();

  const listeners = `datname = current_database() AND application_name = 'ticklist listener'`;
  await query(server.databaseUrl, `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE ${listeners}`);
  await add(page, 'eggs');
  await expect(box(his, 'eggs')).toBeVisible();

  await second.stop();
  await add(his, 'tea');
  await add(page, 'jam');
  await second.restart();
  for (const each of [page, his]) await expect(texts(each)).toHaveCount(3, { timeout: 60_000 });

  await user.must('DELETE', `${members}/${bob.userId}`);
  await expect(sidebarLink(his, 'Shopping')).toHaveCount(0);
  await expect(box(his, 'eggs')).toHaveCount(0);
  await his.close();
  await second.stop();
});

test('changes show in the list, header, sidebar and Today, around typing and dragging', async ({ page, user }) => {
  const { checklistId } = await user.newList('Shopping', ['milk', 'eggs', 'tea']);
  await visit(page, `/lists/${checklistId}`);
  await page.keyboard.type('qhalf a thou');
  await addItem(user, checklistId, 'rice', { due: '2020-01-01' });
  await user.must('PATCH', `/api/checklists/${checklistId}`, { title: 'Groceries' });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Groceries');
  await expect(sidebarLink(page, 'Today')).toContainText('1');
  await page.keyboard.type('ght');
  await page.keyboard.press('Enter');
  await expect(texts(page)).toHaveText(['milk', 'eggs', 'tea', 'rice', 'half a thought']);
  await expect(unsaved(page)).toBeEmpty();

  const [from, to] = [(await texts(page).nth(2).boundingBox())!, (await texts(page).first().boundingBox())!];
  await page.mouse.move(from.x + 5, from.y + 10);
  await page.mouse.down();
  await page.mouse.move(to.x + 5, to.y + 30, { steps: 4 });
  await addItem(user, checklistId, 'jam');
  await expect(box(page, 'jam')).toBeVisible();
  await page.mouse.move(to.x + 5, to.y - 4, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => user.texts(checklistId)).toEqual(['tea', 'milk', 'eggs', 'rice', 'half a thought', 'jam']);

  await sidebarLink(page, 'Today').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Today');
  await user.newList('Garden', [{ itemText: 'mow', due: '2020-01-02' }]);
  await expect(box(page, 'mow')).toBeVisible();
  await expect(sidebarLink(page, 'Garden')).toBeVisible();
});

test('on plain HTTP seven tabs share one stream, which outlives its tab @sweep', async ({
  server,
  signal,
  openDevice,
}) => {
  const [user, device] = [await server.newUser(), await openDevice()];
  const { checklistId } = await user.newList('Shopping');
  const url = signal.url.replace('127.0.0.1', LAN_HOST);
  const [first] = device.pages();
  await signIn(first, user.name, url);
  expect(await first.evaluate(() => ['locks', 'serviceWorker'].some((name) => name in navigator))).toBe(false);
  await expect.poll(() => signal.streams).toBe(1);
  const tabs = await Promise.all(Array.from({ length: 6 }, () => device.newPage()));
  for (const tab of tabs) await visit(tab, `${url}/lists/${checklistId}`);

  async function allShow(text) {
    await addItem(user, checklistId, text);
    for (const tab of tabs) await expect(box(tab, text)).toBeVisible();
    await expect.poll(() => signal.streams).toBe(1);
  }
  await allShow('milk');
  await first.close();
  await allShow('eggs');

  await device.setOffline(true);
  await add(tabs[0], 'tea');
  await sidebarLink(tabs[0], 'Today').click();
  await expect(tabs[0].getByText('You are offline')).toBeVisible();
  await device.setOffline(false);
  await expect.poll(() => user.texts(checklistId)).toEqual(['milk', 'eggs', 'tea']);
});

test('a share link’s page is live until the link is revoked', async ({ page, server }) => {
  const user = await server.newUser();
  const { checklistId } = await user.newList('Party', ['cake']);
  const { linkId, url } = await user.must('POST', `/api/checklists/${checklistId}/links`, { role: 'viewer' });
  await visit(page, new URL(url).pathname);
  await addItem(user, checklistId, 'candles');
  await expect(texts(page)).toHaveText(['cake', 'candles']);
  await user.must('DELETE', `/api/checklists/${checklistId}/links/${linkId}`);
  await expect(texts(page)).toHaveCount(0);
});
