import type { BrowserContext, Page } from '@playwright/test';
import { test as base, expect } from './browser';
import { scratchFolder } from './databases';
import { box } from './items';
import { startSignal } from './signal';
import { typeInto } from './person';

/** A name for loopback that browsers do not trust, as they do not trust an address on a LAN. */
export const LAN_HOST = 'ticklist.test';

/**
 * Pages go through `signal`. `openDevice()` starts a browser whose profile lasts for the test, so that it can be closed
 * and opened again.
 */
export const test = base.extend<{
  signal: Awaited<ReturnType<typeof startSignal>>;
  openDevice: () => Promise<BrowserContext>;
}>({
  async signal({ server }, use) {
    const signal = await startSignal(server.url);
    await use(signal);
    signal.stop();
  },
  baseURL: ({ signal }, use) => use(signal.url),
  async openDevice({ playwright, launchOptions }, use) {
    const [profile, opened, errors] = [scratchFolder(), [] as BrowserContext[], [] as string[]];
    const args = [...launchOptions.args!, `--host-resolver-rules=MAP ${LAN_HOST} 127.0.0.1`];
    await use(async () => {
      const device = await playwright.chromium.launchPersistentContext(profile, { ...launchOptions, args });
      opened.push(device.on('weberror', (error) => errors.push(error.error().message)));
      return device;
    });
    for (const device of opened) await device.close();
    expect(errors).toEqual([]);
  },
});

export { box, visit } from './items';
export const texts = (page: Page) => page.getByRole('list', { name: 'Items', exact: true }).locator('.item-text');
export const sidebarLink = (page: Page, name) =>
  page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name });
export const unsaved = (page: Page) => page.getByRole('status', { name: 'Saving' });

export async function add(page: Page, text) {
  await typeInto(page.getByLabel('Add an item'), text);
  await page.keyboard.press('Enter');
  await expect(box(page, text)).toBeVisible();
}

/** Everything in the site's IndexedDB databases whose names start so, as text. */
export function stored(page: Page, prefix = 'ticklist') {
  return page.evaluate(async (prefix) => {
    const done = (request) => new Promise<any>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const values: unknown[] = [];
    for (const { name } of await indexedDB.databases()) {
      if (!name!.startsWith(prefix)) continue;
      const db = await done(indexedDB.open(name!));
      for (const table of db.objectStoreNames)
        values.push(await done(db.transaction(table).objectStore(table).getAll()));
      db.close();
    }
    return JSON.stringify(values, (_, value) => (value instanceof Map ? [...value] : value));
  }, prefix);
}

/** Waits until the service worker is in charge and the device's copy holds these texts. */
export async function readyForOffline(page: Page, ...wanted: string[]) {
  await page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 90_000 });
  for (const text of wanted) await expect.poll(() => stored(page, 'ticklist-copy')).toContain(text);
}
