// A browser as an upgrade may find it: with a copy of its lists, and unsent changes of every kind and in every state.
import { chromium, expect } from '@playwright/test';
import { chromiumPath, signIn } from '../support/browser';
import { stored, unsaved } from '../support/device';
import { box, button, link, visit } from '../support/items';
import { storageOf } from '../support/releases';
import type { Server } from '../support/server';

const wait = expect.configure({ timeout: 30_000 });

export async function leaveBrowser(server: Server) {
  const ann = await server.newUser('ann');
  await ann.must('PATCH', '/api/me', { timeZone: 'Europe/London', locale: 'en-GB' });
  const bins = { itemText: 'Bins', due: '2090-03-06', repeat: 'FREQ=WEEKLY' };
  const shopping = await ann.newList('Shopping', ['milk', 'eggs', 'tea', 'soap', 'jam', 'string', bins]);
  await ann.newList('Garden', ['mow']);

  const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];
  const browser = await chromium.launch({ executablePath: await chromiumPath(), args });
  try {
    const page = await browser.newPage({ baseURL: server.url, serviceWorkers: 'block' });
    const add = async (line) => {
      await page.getByLabel('Add an item').fill(line);
      await page.keyboard.press('Enter');
    };
    await signIn(page, ann.name);
    await visit(page, `/lists/${shopping.checklistId}`);
    await wait.poll(() => stored(page, 'ticklist-copy')).toContain('mow');

    await add('long '.repeat(500));
    await wait(unsaved(page)).toContainText('could not be saved');

    // The server carries this one out, and its answer is lost.
    await page.route('**/api/batch*', (route) => route.fetch().then(() => route.abort()));
    await add('once');
    await wait.poll(() => ann.texts(shopping.checklistId)).toContain('once');

    await add('rice 9 March 2090 #food !1');
    await link(page, 'rice').press('Alt+ArrowRight');
    await box(page, 'milk').click();
    await link(page, 'soap').press('Delete');
    await link(page, 'jam').press('Delete');
    await button(page, 'Undo').click();
    await box(page, 'Bins').click();
    await wait(link(page, 'Bins')).toContainText('13 Mar');
    await box(page, 'Bins').click();
    await button(page, 'Undo').click();
    await link(page, 'string').press('m');
    await button(page, 'Garden').click();
    await link(page, 'eggs').click();
    await page.getByLabel('Notes').fill('Free **range** — 卵');
    await page.keyboard.press('Escape');
    await wait.poll(() => stored(page, 'ticklist-outbox')).toContain('卵');

    const cookies = (await page.context().cookies()).map(({ name, value }) => ({ name, value }));
    return { checklistId: shopping.checklistId, cookies, storage: await storageOf(page) };
  } finally {
    await browser.close();
  }
}
