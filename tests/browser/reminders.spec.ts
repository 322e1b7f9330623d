import { expect, expectAccessible, signIn, test } from '../support/browser';
import { startPushService } from '../support/push-service';
import { newDatabase } from '../support/databases';
import { startServer } from '../support/server';

test('an assignment and a reminder show in the open page, until dismissed or ticked', async ({
  page,
  user,
  server,
}) => {
  const bob = await server.newUser('bob');
  const { checklistId: checklist } = await bob.newList('Home');
  await bob.must('POST', `/api/checklists/${checklist}/members`, { userName: user.name, role: 'editor' });
  await bob.must('POST', '/api/checklistitems', { itemText: 'Bins', checklist, assignee: user.userId });
  const vet = await bob.must('POST', '/api/checklistitems', {
    itemText: 'Vet',
    checklist,
    due: new Date().toISOString(),
  });

  const cards = page.getByRole('region', { name: 'Reminders' }).getByRole('link');
  await expect(cards).toHaveText([/^VetDue: /, `BinsAssigned to you by ${bob.name} · Home`]);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Dismiss Bins' }).click();
  await page.reload();
  await expect(cards).toHaveText([/^Vet/]);
  await bob.must('PATCH', `/api/checklistitems/${vet.checklistItemId}`, { finished: true });
  await expect(cards).toHaveCount(0);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow', permissions: ['notifications'] });

  test('push is turned on, tried, shown by the service worker, and ended by signing out', async ({ page, context }) => {
    const service = await startPushService();
    const server = await startServer({ DATABASE_URL: await newDatabase('sqlite'), PUSH_HOSTS: service.origin });
    const [user, standIn] = [await server.newUser(), service.newBrowser()];
    // Chromium's own would call Google's push service.
    await context.addInitScript((json) => {
      const subscription = { ...json, toJSON: () => json, unsubscribe: async () => localStorage.removeItem('on') };
      Object.assign(PushManager.prototype, {
        subscribe: async () => (localStorage.setItem('on', 'yes'), subscription),
        getSubscription: async () => (localStorage.getItem('on') ? subscription : null),
      });
    }, standIn.subscription);
    await signIn(page, user.name, server.url);
    await page.goto(`${server.url}/settings/notifications`);
    await page.getByRole('button', { name: 'Turn on' }).click();
    await expect(page.getByText('Notifications are on')).toBeVisible({ timeout: 90_000 });
    await page.reload();
    await page.getByRole('button', { name: 'Send a test' }).click();
    await expect.poll(standIn.titles).toEqual(['Notifications are on']);
    await expectAccessible(page);

    const devtools = await context.newCDPSession(page);
    const found = new Promise<any>((resolve) => devtools.on('ServiceWorker.workerRegistrationUpdated', resolve));
    await devtools.send('ServiceWorker.enable');
    const [{ registrationId }] = (await found).registrations;
    const [worker] = context.serviceWorkers();
    await worker!.evaluate(() => {
      const { showNotification } = ServiceWorkerRegistration.prototype;
      ServiceWorkerRegistration.prototype.showNotification = async function (title, options) {
        // After the first, as in Safari, which ignores the tag.
        const untagged = (self as any).lastShown && { tag: '', renotify: false };
        await showNotification.call(this, title, { ...options, ...untagged });
        (self as any).lastShown = title;
      };
    });
    for (const title of [standIn.messages[0].title, 'Second', 'Third']) {
      const data = JSON.stringify({ ...standIn.messages[0], title });
      await devtools.send('ServiceWorker.deliverPushMessage', { origin: server.url, registrationId, data });
      // Asked for its notifications while it is showing one, Chromium may forget that one.
      await expect.poll(() => worker!.evaluate(() => (self as any).lastShown)).toBe(title);
      const shown = await page.evaluate(async () =>
        (await (await navigator.serviceWorker.ready).getNotifications()).map(({ title }) => title),
      );
      expect(shown).toEqual([title]);
    }

    // The push service gives the browser another address, with no page to notice.
    const renewed = service.newBrowser().subscription;
    await worker!.evaluate((json) => {
      Object.assign(PushManager.prototype, { getSubscription: async () => null, subscribe: async () => json });
      dispatchEvent(Object.assign(new Event('pushsubscriptionchange'), { waitUntil() {} }));
    }, renewed);
    await expect
      .poll(() => user.must('GET', '/api/push/subscriptions'))
      .toContainEqual(expect.objectContaining({ endpoint: renewed.endpoint }));

    await page.getByRole('button', { name: /^Account/ }).click();
    await page.locator('[data-sign-out] button').click();
    await expect.poll(() => user.must('GET', '/api/push/subscriptions')).toEqual([]);
    await expect.poll(() => page.evaluate(() => localStorage.getItem('on'))).toBeNull();
    await server.stop();
  });
});
