import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { basic } from '../support/client';
import { makeRunFolder } from '../support/databases';
import { freePort } from '../support/ports';
import { startProxy } from '../support/proxy';
import { launch, ROOT, UNPRIVILEGED } from '../support/server';
import { makeCertificate, startHostedPostgres } from '../support/tls';
import { addItem, enterAs, expectItem } from './steps';

const { APP, LATER_APP } = process.env;
const [program, ...args] = /^web: (.*)/.exec(readFileSync(join(ROOT, 'Procfile'), 'utf8'))![1]!.split(' ');

const cleanUps: (() => unknown)[] = [];
test.afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

test('on a PaaS: set up, sign in, POST, see it live, deploy under the open tab, and find it again', async ({
  page,
  browser,
}) => {
  cleanUps.push(makeRunFolder());
  const postgres = await startHostedPostgres();
  const env = { PORT: String(await freePort()), DATABASE_URL: postgres.url };
  const proxy = await startProxy([`http://127.0.0.1:${env.PORT}`], makeCertificate());
  cleanUps.push(postgres.stop, proxy.stop);
  async function deploy(cwd) {
    const dyno = launch(env, { node: [...UNPRIVILEGED, program!], args, cwd });
    cleanUps.push(() => dyno.stop('SIGKILL'));
    await dyno.ready;
    return dyno;
  }
  async function api(method, path, data?) {
    const headers = { authorization: basic('ann') };
    const answer = await page.request.fetch(proxy.url + path, { method, headers, data, failOnStatusCode: true });
    return answer.json();
  }
  const scriptErrors: string[] = [];
  page.on('pageerror', (error) => scriptErrors.push(error.message));

  const first = await deploy(APP);
  await page.goto(proxy.url + /\/setup\?pass=[\w-]+/.exec(first.output())![0]);
  await enterAs(page, 'ann');
  await page.context().clearCookies();
  await page.goto(`${proxy.url}/sign-in`);
  await enterAs(page, 'ann');
  expect(await page.context().cookies()).toContainEqual(
    expect.objectContaining({ name: expect.stringContaining('ticklist_session'), secure: true, httpOnly: true }),
  );

  // Heroku's router keeps a connection for 90 s.
  const keepAlive = (await fetch(`http://127.0.0.1:${env.PORT}/alive`)).headers.get('keep-alive');
  expect(Number(keepAlive?.replace('timeout=', ''))).toBeGreaterThan(90);

  const { checklistId: checklist } = await api('POST', '/api/checklists', { title: 'Shop' });
  const texts = async () =>
    (await api('GET', `/api/checklists/${checklist}`)).checklistItems.map((item) => item.itemText);
  await page.goto(`${proxy.url}/lists/${checklist}`);
  await addItem(page, 'leek');
  await expect.poll(texts).toEqual(['leek']);
  await api('POST', '/api/checklistitems', { itemText: 'onion', checklist });
  await expectItem(page, 'onion');

  // With script, a tab loads the new build at its next change. Without, it keeps the forms that this build gave it.
  const storageState = await page.context().storageState();
  const plain = await browser.newPage({ storageState, javaScriptEnabled: false, ignoreHTTPSErrors: true });
  cleanUps.push(() => plain.close());
  await plain.goto(proxy.url);

  expect(await first.stop('SIGTERM')).toBe(0);
  await addItem(page, 'kale');
  const second = await deploy(LATER_APP);
  await expect.poll(texts).toEqual(['leek', 'onion', 'kale']);
  await api('POST', '/api/checklistitems', { itemText: 'rice', checklist });
  await expectItem(page, 'rice');

  await plain.getByRole('button', { name: 'New list' }).first().press('Enter');
  await plain.getByRole('dialog').getByLabel('Name').fill('Garden');
  await plain.keyboard.press('Enter');
  await expect(plain.getByRole('heading', { name: 'Garden' })).toBeVisible();
  // The server draws the sidebar, by an action.
  await expect(page.getByRole('link', { name: 'Garden' })).toBeVisible();

  await page.goto(`${proxy.url}/lists/${checklist}`);
  for (const text of ['leek', 'onion', 'kale', 'rice']) await expectItem(page, text);
  expect(await second.stop('SIGINT')).toBe(0);
  expect(scriptErrors).toEqual([]);
  expect(first.output() + second.output()).not.toMatch(/"level":"error"|EACCES|⨯/);
});
