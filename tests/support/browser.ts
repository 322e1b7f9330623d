import { test as base, expect, type Page } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { addSession } from './accounts';
import { callers, PASSWORD, type User } from './client';
import { newDatabase } from './databases';
import { PASS } from './pass';
import { type Server, startSeededServer } from './server';

export { expect };

/** The address bar's own pages cost over a second in each new window. This flag replaces Playwright's, hence the rest. */
const UNWANTED = [
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'InitialWebUI', 'PreloadTopChromeWebUI'],
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'HttpsUpgrades', 'PaintHolding'],
  ...['HttpsFirstBalancedModeAutoEnable', 'OptimizationHints', 'NetworkTimeServiceQuerying', 'PreconnectToSearch'],
  ...[
    'AimEnabled',
    'SpareRendererForSitePerProcess',
    'LensOverlay',
    'MediaRouter',
    'ThirdPartyStoragePartitioning',
    'AvoidCorsURLLoaderRestartOnRedirect',
  ],
];
const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  `--disable-features=${UNWANTED.join()}`,
];

/** The Chromium on PATH, else the one in a package. The quick pass prefers the headless shell, which costs less. */
export async function chromiumPath() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  if (PASS === 'quick') names.unshift('chromium-headless-shell');
  const candidates = names.flatMap((name) => process.env.PATH!.split(delimiter).map((folder) => join(folder, name)));
  const mac = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
  return [...candidates, mac].find(existsSync) ?? (await import('@sparticuz/chromium')).default.executablePath();
}

/** Signs in through the form, and waits for the page that follows. */
export async function signIn(page: Page, name, url = '') {
  await page.goto(`${url}/sign-in`);
  await page.locator('input[name=name]').fill(name);
  await page.locator('input[name=password]').fill(PASSWORD);
  await page.locator('input[name=password]').press('Enter');
  await page.waitForURL(({ pathname }) => pathname !== '/sign-in');
}

/** No axe violation of WCAG 2.2 AA, in light or in dark. Axe is slow, so it is left to the sweep. */
export async function expectAccessible(page: Page) {
  if (PASS === 'quick') return;
  const { AxeBuilder } = await import('@axe-core/playwright');
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    // Legacy mode spares a second window, and leaves out only cross-origin frames, of which there are none.
    const axe = new AxeBuilder({ page }).setLegacyMode();
    // Only colours differ in the dark.
    if (colorScheme === 'dark') axe.withRules(['color-contrast']);
    else axe.withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']);
    const { violations } = await axe.analyze();
    expect(
      violations.map(({ id, nodes }) => `${colorScheme} ${id}: ${nodes.map(({ html }) => html).join(' ')}`),
    ).toEqual([]);
  }
}

/**
 * `server` is shared by a worker's tests, or is the one at TEST_URL (with the account `admin`) while developing.
 * `user` is a new account, signed in on `page`. A script error or a console error fails the test.
 */
export const test = base.extend<{ user: User; watchErrors: undefined }, { engine: string; server: Server }>({
  engine: ['sqlite', { option: true, scope: 'worker' }],
  launchOptions: [
    async ({ launchOptions }, use) => use({ ...launchOptions, executablePath: await chromiumPath(), args: QUIET }),
    { scope: 'worker' },
  ],
  server: [
    async ({ engine }, use) => {
      const url = process.env.TEST_URL;
      if (url) return use({ url, ...callers(url) } as Server);
      const server = await startSeededServer({ DATABASE_URL: await newDatabase(engine) });
      await use(server);
      await server.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ server }, use) => use(server.url),
  async user({ server, page, baseURL }, use) {
    const user = await server.newUser();
    await user.must('PATCH', '/api/me', { timeZone: 'Europe/London', locale: 'en-GB' });
    if (process.env.TEST_URL) await signIn(page, user.name);
    else {
      const cookie = await addSession(server, user.userId);
      await page.context().addCookies([{ ...cookie, url: baseURL, httpOnly: true, sameSite: 'Lax' }]);
      // Most tests go straight on to another page, and need not wait for this one's scripts.
      await page.goto('/', { waitUntil: 'commit' });
    }
    await use(user);
  },
  watchErrors: [
    async ({ context, permissions }, use) => {
      const notifies = Boolean(permissions?.includes('notifications'));
      test.skip(PASS === 'quick' && notifies, 'The headless shell has no notifications, so the sweep runs this.');
      const errors: string[] = [];
      context.on('weberror', (error) => errors.push(error.error().message));
      context.on('console', (message) => {
        // The browser's own note of a 4xx or a lost connection, which tests bring about on purpose.
        if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
          errors.push(message.text());
      });
      await use(undefined);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});
