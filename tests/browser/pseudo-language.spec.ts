// Walks the site in the pseudo-language, whose letters all have accents. Users' text and dates are Greek here, so a plain
// Latin word has not come from the catalogue.
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { messageCompiler, PSEUDO } from '../../lib/messages/languages.js';
import { addSession } from '../support/accounts';
import { expect } from '../support/browser';
import { query } from '../support/databases';
import { readyForOffline, test as base } from '../support/device';
import { press, typeInto } from '../support/person';
import { visit } from './shell/site';

/** Names of products and formats, and the words that Intl puts in a list. */
const NAMES =
  /\b(Ticklist|SQLite|Postgres|Chrome|Linux|Mac|Windows|Markdown|CSV|JSON|iCalendar|todo\.txt|admin|and|or)\b/g;

/** What these tests must write in English, and the name of the field that a form's refusal begins with. */
const TYPED = /\.(json|csv)\b|\b(Title|Due|Priority)(?=["⟧]|$)|"FREQ=?\w*"|^⟦name:/g;

const compiled = messageCompiler(PSEUDO, JSON.parse(readFileSync('messages/en.json', 'utf8')), 'messages');

/** How a message begins, up to its first argument. */
function said(key: string) {
  const parts = [compiled(key)!].flat();
  const end = parts.findIndex((part) => typeof part !== 'string');
  return parts.slice(0, end < 0 ? undefined : end).join('');
}

/** In the page: reports all the text that it ever holds, closed menus and passing toasts included. */
function reportText() {
  const EXEMPT = 'script, style, code, pre, kbd, [lang=en], [name=timeZone], [name=locale] [value]:not([value=""])';
  // A guest's dates are in their browser's locale, which is a kind of English here.
  const exempt = location.pathname.startsWith('/s/') ? `${EXEMPT}, time` : EXEMPT;
  const SPOKEN = ['aria-label', 'aria-description', 'aria-valuetext', 'title', 'placeholder', 'alt', 'label'];
  const seen = new Set<string>();
  function read(root: Node) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
    for (let node: Node | null = root; node; node = walker.nextNode()) {
      const element = node instanceof Element ? node : node.parentElement;
      if (!element || element.closest(exempt)) continue;
      const texts = node === element ? SPOKEN.map((name) => element.getAttribute(name)) : [node.textContent];
      for (const text of texts) {
        // With script, what a `noscript` holds is markup as text.
        if (!text || seen.has(text) || element.localName === 'noscript') continue;
        seen.add(text);
        void window['onText'](text, `${location.pathname} <${element.localName}>`);
      }
    }
  }
  new MutationObserver((changes) => {
    for (const { type, target, addedNodes } of changes) (type === 'childList' ? addedNodes : [target]).forEach(read);
  }).observe(document, { subtree: true, childList: true, characterData: true, attributeFilter: SPOKEN });
}

const test = base.extend<{ reader: any; strays: undefined }>({
  strays: [
    async ({ context, server }, use) => {
      const texts = new Map<string, string>();
      await context.exposeFunction('onText', (text, place) => void texts.set(text, place));
      await context.addInitScript(reportText);
      await use(undefined);
      expect([...texts.keys()].filter((text) => text.includes('⟦')).length).toBeGreaterThan(20);
      // The admin's page lists the accounts that other tests have made on this server.
      const accounts = new Set((await query(server.databaseUrl, 'SELECT name FROM users')).map(({ name }) => name));
      const rest = (text) =>
        text
          .replace(TYPED, '')
          .replace(NAMES, '')
          .replace(/\w+/g, (word) => (accounts.has(word) ? '' : word));
      const strays = [...texts].filter(([text]) => /[a-z]{2}/i.test(rest(text)));
      expect(strays.map(([text, place]) => `${place} ${text}`)).toEqual([]);
    },
    { auto: true },
  ],
  async reader({ server, context, baseURL }, use) {
    const user = await server.newUser('Άννα');
    await user.must('PATCH', '/api/me', { timeZone: 'Europe/London', locale: 'el' });
    await context.addCookies([{ ...(await addSession(server, user.userId)), url: baseURL }]);
    await use(user);
  },
});

test.use({ locale: PSEUDO, contextOptions: { reducedMotion: 'reduce' } });

const named = (page: Page, key) => page.getByRole('button', { name: said(key) }).first();
const expectSaid = (page: Page, key) => expect(page.getByText(said(key)).first()).toBeAttached();
const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

async function visitAll(page: Page, paths: string[]) {
  for (const path of paths) {
    await visit(page, path);
    await expect(page.locator('html'), path).toHaveAttribute('lang', PSEUDO);
    await expect(page.locator('h1').first(), path).toBeAttached();
  }
}

/** Something of everything. */
async function furnish(server, user) {
  const friend = await server.newUser('Βασίλης');
  const rent = { itemText: 'Ενοίκιο', notes: '- [x] Ένα', due: `${inDays(0)}T23:59:00`, priority: 1, duration: 90 };
  const items = [
    { ...rent, repeat: 'FREQ=MONTHLY;COUNT=5', labels: ['σπίτι'], reminders: [0, 60, 1440] },
    { itemText: 'Φόροι', due: inDays(-3) },
    { itemText: 'Γάλα', due: inDays(1) },
    { itemText: 'Ψωμί', finished: true },
    'Παλιό',
  ];
  const { checklistId, checklistItems } = await user.newList('Σπίτι', items);
  const [list, ids] = [`/api/checklists/${checklistId}`, checklistItems.map((item) => item.checklistItemId)];
  await user.must('POST', `${list}/members`, { userName: friend.name, role: 'editor' });
  await user.must('POST', '/api/checklistitems', { itemText: 'Χαρτιά', checklist: checklistId, parent: ids[0] });
  await user.must('PATCH', `/api/checklistitems/${ids[1]}`, { assignee: user.userId, notes: 'Δύο', priority: 2 });
  await friend.must('PATCH', `/api/checklistitems/${ids[2]}`, { itemText: 'Τυρί' });
  await user.must('DELETE', `/api/checklistitems/${ids[4]}`);
  const { url } = await user.must('POST', `${list}/links`, { role: 'editor', expiresAt: `${inDays(9)}T00:00:00Z` });
  const template = await user.newList('Βαλίτσα', ['Διαβατήριο'], { template: true });
  const run = await user.must('POST', `/api/checklists/${template.checklistId}/runs`, { title: 'Ρόδος' });
  const archived = await user.newList('Αρχείο', [], { archived: true });
  await user.must('DELETE', `/api/checklists/${(await user.newList('Άχρηστη')).checklistId}`);
  await user.must('POST', '/api/tokens', { name: 'Σενάριο', scope: 'read', checklist: checklistId });
  const others = [template, run, archived].map((one) => `/lists/${one.checklistId}`);
  return { list: `/lists/${checklistId}`, others, ids, friend, shared: new URL(url).pathname };
}

const VIEWS = ['/', '/inbox', '/today', '/upcoming', '/assigned', '/search', '/templates', '/archived', '/trash'];

test('empty pages, and those for a stranger, have no stray English @sweep', async ({ page, reader: _reader }) => {
  await visitAll(page, [...VIEWS, '/labels/α', '/search?q=α', '/nowhere', '/lists/999999/share', '/docs']);
  for (const path of ['/missing.css', '/manifest.webmanifest']) {
    expect(await page.evaluate(async (path) => (await fetch(path)).text(), path)).toContain('⟦');
  }
  await page.context().clearCookies();
  await visitAll(page, ['/sign-up', '/sign-up?pass=1', '/reset', '/sign-in/code', '/sign-in?reset=1']);
  await typeInto(page.locator('[name=name]'), 'Κανείς');
  await press(page, 'Tab 1 Enter');
  await expectSaid(page, 'Accounts.noMatch');
});

test('full pages have no stray English @sweep', async ({ page, server, reader }) => {
  const { list, others, ids, friend, shared } = await furnish(server, reader);
  await query(server.databaseUrl, `UPDATE users SET admin = true WHERE id = ${reader.userId}`);
  await visitAll(page, [
    ...[...VIEWS, `/upcoming?day=${inDays(0)}`, '/labels/σπίτι', '/search?q=α', ...others, `${others[0]}/runs`],
    ...['', '/share', '/activity', '/runs'].map((end) => list + end),
    ...[`/items/${ids[0]}`, '/admin', `/admin/accounts/${friend.userId}`, shared],
  ]);
});

test('settings, imports and their refusals have no stray English @sweep', async ({ page, reader: _reader }) => {
  await visitAll(
    page,
    ['', '/security', '/notifications', '/apps', '/account'].map((end) => `/settings${end}`),
  );
  await typeInto(page.locator('[name=currentPassword]').first(), '1');
  await press(page, 'Tab 2 Enter');
  await expect(page.locator('[aria-invalid=true]')).toBeVisible();

  await visit(page, '/settings/tokens');
  await typeInto(page.locator('[name=name]'), ' ');
  await press(page, 'Enter');
  await expectSaid(page, 'Value.empty');
  await typeInto(page.locator('[name=name]'), 'Σενάριο');
  await press(page, 'Enter');
  await expectSaid(page, 'Tokens.created');

  await visit(page, '/import');
  const choose = (name, text) =>
    page.locator('[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await choose('α.json', '{');
  await expectSaid(page, 'Import.failed');
  await named(page, 'Common.cancel').click();
  await choose('Δουλειές.csv', 'Title;Due;Priority\nΣκόνη;03/04/2030;ω\n;04/04/2030;\nΠιάτα;ποτέ;1');
  await named(page, 'Import.importItems').click();
  await named(page, 'Import.undoThis').click();
  await expectSaid(page, 'Import.undoneBadge');
});

test('a list’s pickers, panel, palette and toasts have no stray English @sweep', async ({ page, server, reader }) => {
  const { list, ids } = await furnish(server, reader);
  await visit(page, list);
  await page.locator('[data-ready]').first().waitFor();
  const popup = page.locator('dialog.popup');
  async function pick(key, typed?: string) {
    await press(page, key);
    await expect(popup).toBeVisible();
    if (typed) await page.keyboard.type(typed);
  }
  const close = () => press(page, 'Escape').then(() => expect(popup).toBeHidden());
  await press(page, 'j');
  for (const key of ['d', 'm']) await pick(key, 'ξ').then(close);
  await pick('r', 'FREQ=MINUTELY');
  await expectSaid(page, 'Rule.tooOften');
  await named(page, 'RepeatPicker.custom').click();
  await expectSaid(page, 'CustomRepeat.every');
  await close();
  await press(page, '2 x');
  await expectSaid(page, 'Did.tickedRepeating');
  await press(page, 'j j Alt+ArrowDown s');
  await expectSaid(page, 'Selection.tick');
  await press(page, 'Delete');
  await expectSaid(page, 'Did.deleted');
  await page.locator('.item-row').first().hover();
  await named(page, 'Rows.actions').click();
  await expectSaid(page, 'ItemMenu.move');
  await close();

  await visit(page, list);
  await typeInto(page.locator('[data-quick-add]'), 'Τσάι !1');
  await expect(page.getByTitle(said('QuickAdd.keepAsText'))).toBeVisible();
  await press(page, 'Enter Escape');
  await press(page, '?');
  await expectSaid(page, 'Shortcuts.title');
  await press(page, 'Escape ControlOrMeta+k');
  await typeInto(page.getByRole('combobox').last(), 'ξξ');

  await visit(page, `${list}?item=${ids[0]}`);
  await expectSaid(page, 'Completions.undoLast');
});

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the offline shell and the outbox have no stray English @sweep', async ({ page, server, reader, signal }) => {
    const { list, ids, others } = await furnish(server, reader);
    await visit(page, list);
    await readyForOffline(page, 'Ενοίκιο', 'Διαβατήριο');
    const kept = await page.evaluate(async () =>
      (await (await caches.open((await caches.keys())[0])).keys()).map(({ url }) => url),
    );
    expect(new Set(kept.flatMap((url) => /\/messages\/\w+\/([^/]+)/.exec(url)?.[1] ?? []))).toEqual(new Set([PSEUDO]));

    signal.set('none');
    await visitAll(page, [...VIEWS, ...others, '/settings', list]);
    await page.getByRole('checkbox', { name: 'Φόροι' }).click();
    await reader.must('DELETE', `/api/checklistitems/${ids[1]}`);
    await reader.must('DELETE', `/api/trash/checklistitems/${ids[1]}`);
    signal.set('good');
    await page
      .getByRole('status', { name: said('Saving.label') })
      .getByRole('button')
      .click({ timeout: 60_000 });
    await expectSaid(page, 'Items.noSuch');
  });
});
