// The site when the network, a proxy or the device's storage lets it down.
import { expect, expectAccessible, signIn } from '../support/browser';
import { basic } from '../support/client';
import { add, readyForOffline, sidebarLink, stored, test, texts, unsaved, visit } from '../support/device';
import { button, link, storedItems } from '../support/items';
import { press, tap } from '../support/person';

const SINCE = /^Offline since \d\d?:\d\d$/;

test('a page says that it is offline, and since when, if the server goes or the network hangs @sweep', async ({
  page,
  user,
  signal,
}) => {
  await visit(page, `/lists/${(await user.newList('Shopping', ['milk'])).checklistId}`);
  await expect.poll(() => signal.streams).toBe(1);
  signal.set('none');
  await expect(unsaved(page)).toHaveText(SINCE);
  await expectAccessible(page);
  // With no service worker, the browser would show its own error page.
  await tap(sidebarLink(page, 'Today'));
  await expect(page.getByText('You are offline')).toBeVisible();
  signal.set('good');
  await expect(unsaved(page)).toBeEmpty();
  await expect.poll(() => signal.streams).toBe(1);
  signal.freeze();
  await expect(unsaved(page)).toHaveText(SINCE, { timeout: 30_000 });
});

test('a proxy that lets no stream through is not taken for a lost connection', async ({ page, user, signal }) => {
  const asked: string[] = [];
  signal.gate = ({ url }) => (asked.push(url!), url!.startsWith('/api/events') ? 502 : undefined);
  await visit(page, `/lists/${(await user.newList('Shopping')).checklistId}`);
  await expect.poll(() => asked.filter((url) => url.startsWith('/api/events')).length).toBeGreaterThan(2);
  expect(await unsaved(page).textContent()).toBe('');
});

test('a signal that goes while the trash is being redrawn leaves the page as it is', async ({ page, user, signal }) => {
  const list = await user.newList('Shopping', ['milk']);
  await page.goto('/trash');
  signal.cuts = ({ headers }) => 'next-action' in headers;
  const cut = page.waitForEvent('requestfailed', (request) => 'next-action' in request.headers());
  await user.must('DELETE', `/api/checklistitems/${list.checklistItems[0].checklistItemId}`);
  await cut;
  await expect(page.getByRole('heading', { name: 'The trash is empty' })).toBeVisible();
  signal.cuts = () => false;
  await expect(button(page, 'Restore milk')).toBeVisible();
});

for (const [fault, times] of [
  ['once', 2],
  ['until the page is reloaded', Infinity],
] as const) {
  test(`when IndexedDB fails ${fault}, what was delivered never returns`, async ({ page, user, signal }) => {
    const list = await user.newList('Shopping', ['milk']);
    const priority = () => expect.poll(async () => (await storedItems(user, list))[0].priority);
    await visit(page, `/lists/${list.checklistId}`);
    await press(page, 'j');
    signal.set('none');
    // The first is in a batch with a key by now, and the second waits behind it.
    await press(page, '3');
    await expect.poll(() => stored(page, 'ticklist-outbox')).toContain('"flight"');
    await press(page, '1');
    await expect.poll(() => stored(page, 'ticklist-outbox')).toContain('"priority":1');
    await page.evaluate((left) => {
      const { transaction } = IDBDatabase.prototype;
      IDBDatabase.prototype.transaction = function (...args) {
        if (this.name !== 'ticklist-outbox' || --left <= 0) return transaction.apply(this, args);
        throw new DOMException('Connection to Indexed Database server lost.', 'UnknownError');
      };
    }, times);
    signal.set('good');
    await priority().toBe(1);
    await press(page, '2');
    await priority().toBe(2);

    signal.set('none');
    await add(page, 'eggs');
    await page.goto('about:blank');
    signal.set('good');
    await visit(page, `/lists/${list.checklistId}`);
    await expect.poll(() => user.texts(list.checklistId)).toEqual(['milk', 'eggs']);
    await priority().toBe(2);
    await expect(unsaved(page)).toBeEmpty();
  });
}

test('lasting storage is asked for once a change has to wait', async ({ page, user, signal }) => {
  let asked = 0;
  await page.exposeFunction('asked', () => void asked++);
  await page.addInitScript(() => (StorageManager.prototype.persist = () => (window as any).asked()));
  const list = await user.newList('Shopping');
  await visit(page, `/lists/${list.checklistId}`);
  await add(page, 'milk');
  await expect.poll(() => user.texts(list.checklistId)).toEqual(['milk']);
  expect(asked).toBe(0);
  signal.set('none');
  await add(page, 'eggs');
  await expect.poll(() => asked).toBe(1);
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('it installs behind a proxy that wants its own cookie, whose errors give way to the copy', async ({
    page,
    context,
    server,
    signal,
  }) => {
    const refused: string[] = [];
    signal.gate = ({ headers, url }) => (headers.cookie?.includes('proxy=yes') ? undefined : (refused.push(url!), 401));
    await context.addCookies([{ name: 'proxy', value: 'yes', url: signal.url }]);
    const user = await server.newUser();
    const { checklistId } = await user.newList('Shopping', ['milk']);
    await signIn(page, user.name);
    await readyForOffline(page, 'milk');
    const { data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
    expect(data).toContain('Ticklist');
    expect(refused).toEqual([]);

    expect((await page.goto('/lists/999999'))!.status()).toBe(404);
    await visit(page, '/today');
    for (const status of [521, 530, 404]) {
      signal.gate = () => status;
      if (status === 521) await tap(sidebarLink(page, 'Shopping'));
      else await page.goto(`/lists/${checklistId}`);
      await expect(texts(page), `${status}`).toHaveText(['milk']);
    }
    await page.goto('/settings');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('This page needs a connection');

    // Its sign-in page must still come through.
    signal.gate = () => 401;
    await page.goto(`/lists/${checklistId}`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Proxy 401');
  });
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow', permissions: ['notifications'] });

  test('turning notifications on ends with a reason when the worker cannot be installed', async ({
    page,
    server,
    signal,
  }) => {
    signal.gate = ({ url }) => (url === '/offline' ? 403 : undefined);
    await signIn(page, (await server.newUser()).name);
    await page.goto('/settings/notifications');
    await tap(button(page, 'Turn on'));
    await expect(page.getByText('could not be installed in this browser')).toBeVisible();
  });
});

test('the site works behind a proxy that passes on a password of its own', async ({ page, server, context }) => {
  const user = await server.newUser();
  const list = await user.newList('Shopping');
  await context.setExtraHTTPHeaders({ authorization: basic(user.name, 'for the proxy') });
  await signIn(page, user.name);
  await tap(sidebarLink(page, 'Shopping'));
  await add(page, 'milk');
  await expect.poll(() => user.texts(list.checklistId)).toEqual(['milk']);
  await context.clearCookies();
  expect((await page.request.get('/api/checklists')).status()).toBe(401);
});

test('a proxy’s redirect to its own sign-in page is shown as being signed out', async ({ page, user, context }) => {
  await visit(page, `/lists/${(await user.newList('Shopping', ['milk'])).checklistId}`);
  await context.route('**/api/**', (route) => route.fulfill({ status: 302, headers: { location: '/alive' } }));
  await press(page, 'j 1');
  await expect(unsaved(page)).toContainText('Signed out');
  await expect(link(page, 'milk')).toBeFocused();
});
