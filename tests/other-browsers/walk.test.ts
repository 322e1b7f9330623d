import { afterAll, expect, test } from 'vitest';
import { PASSWORD } from '../support/client';
import { makeRunFolder } from '../support/databases';
import { startServer } from '../support/server';
import { startSignal } from '../support/signal';
import { type Driver, firefox, Hang, webkit } from './drivers';
import { KEYS, personAt, until } from './person';
import { scriptErrors, withWatcher } from './script-errors';

const ATTEMPTS = 3;
const ROWS = '[aria-label="Items"] .item-text';
const ADD_BOX = '[data-quick-add]';

const removeFolder = makeRunFolder();
const server = await startServer();
afterAll(() => server.stop().then(removeFolder));

async function walk(driver: Driver, signal: Awaited<ReturnType<typeof startSignal>>) {
  const user = await server.newUser();
  const { checklistId } = await user.newList('Shopping');
  const path = `/lists/${checklistId}`;
  for (const page of ['/sign-in', '/', path, '/offline']) signal.rewrite[page] = withWatcher;
  const person = personAt(driver);
  const { look, find, open, texts, pointAt, tap, type, drag } = person;
  await driver.send('resize', { width: 1280, height: 900 });

  const items = async () => (await user.must('GET', `/api/checklists/${checklistId}`)).checklistItems;
  const stored = (...wanted: string[]) =>
    until(async () => (await items()).map((item) => item.itemText + (item.finished ? ' ✓' : '')), wanted, 60);
  const shown = (...wanted: string[]) => until(() => texts(ROWS), wanted);
  const present = (selector: string) => until(async () => (await texts(selector)).length > 0, true);
  const tick = (text: string) => tap(`[role=checkbox][aria-label="${text}"]`).then(() => pointAt('h1'));
  const step = async (name: string, work: () => Promise<unknown>) => {
    await work().catch((error) => {
      throw Object.assign(error, { message: `${name}: ${error.message}` });
    });
    expect(await scriptErrors(person), `script errors in "${name}"`).toBe('');
  };

  await step('sign in', async () => {
    await open(`${signal.url}/sign-in`);
    await tap('input[name=name]');
    await type(user.name + KEYS.tab + PASSWORD + KEYS.enter);
    await tap(`nav a[href="${path}"]`);
    await until(() => texts('h1'), ['Shopping']);
    await present('[data-ready]');
  });

  await step('add', async () => {
    await tap(ADD_BOX);
    await type(['milk', 'eggs', 'tea', 'soap', ''].join(KEYS.enter));
    await shown('milk', 'eggs', 'tea', 'soap');
    await stored('milk', 'eggs', 'tea', 'soap');
  });

  await step('tick', async () => {
    await tick('milk');
    await stored('milk ✓', 'eggs', 'tea', 'soap');
    await shown('eggs', 'tea', 'soap');
  });

  await step('edit', async () => {
    await tap(ROWS, 'tea');
    await tap('textarea[aria-label="Text"]');
    await type(`${KEYS.end} bags${KEYS.enter}`);
    await stored('milk ✓', 'eggs', 'tea bags', 'soap');
    await tap('[aria-label="Close details"]');
    await until(() => texts('[aria-label="Item details"]'), []);
    await shown('eggs', 'tea bags', 'soap');
  });

  await step('drag', async () => {
    const from = await find('.item-body', 'eggs');
    await drag(from, await find('.item-body', 'soap', 0.9), () => present('.drop-line'));
    await stored('milk ✓', 'tea bags', 'soap', 'eggs');
    await shown('tea bags', 'soap', 'eggs');
  });

  await step('live', async () => {
    await user.must('POST', '/api/checklistitems', { itemText: 'jam', checklist: checklistId });
    await shown('tea bags', 'soap', 'eggs', 'jam');
    await user.must('PATCH', `/api/checklists/${checklistId}`, { title: 'Market' });
    await until(() => texts('h1'), ['Market']);
  });

  await step('change with no signal', async () => {
    await until(() => look(() => navigator.serviceWorker.controller !== null), true, 90);
    await until(() => look(holds, 'ticklist-copy', 'jam'), true);
    signal.set('none');
    await tick('soap');
    await shown('tea bags', 'eggs', 'jam');
    await tap(ADD_BOX);
    await type(`rice${KEYS.enter}`);
    await shown('tea bags', 'eggs', 'jam', 'rice');
    await until(() => look(holds, 'ticklist', 'rice'), true);
  });

  await step('open with no signal', async () => {
    await open(signal.url + path);
    await shown('tea bags', 'eggs', 'jam', 'rice');
    await stored('milk ✓', 'tea bags', 'soap', 'eggs', 'jam');
  });

  await step('signal returns', async () => {
    signal.set('good');
    await stored('milk ✓', 'tea bags', 'soap ✓', 'eggs', 'jam', 'rice');
    // The outbox is sent in order, so a second copy would have come before this.
    await open(signal.url + path);
    await present('[data-ready]');
    await tap(ADD_BOX);
    await type(`salt${KEYS.enter}`);
    await stored('milk ✓', 'tea bags', 'soap ✓', 'eggs', 'jam', 'rice', 'salt');
    await shown('tea bags', 'eggs', 'jam', 'rice', 'salt');
  });

  // Had the watcher been deaf, every check of it above would have passed.
  await look(() => {
    const { nonce } = document.querySelector<HTMLScriptElement>('script[nonce]')!;
    document.head.append(Object.assign(document.createElement('script'), { nonce, text: 'throw Error("planted")' }));
  });
  expect(await scriptErrors(person)).toContain('planted');
}

/** Runs in the page. Whether the text is in any IndexedDB database whose name starts so. */
async function holds(prefix: string, text: string) {
  const result = (request) => new Promise<any>((resolve) => (request.onsuccess = () => resolve(request.result)));
  let all = '';
  for (const { name } of (await indexedDB.databases()).filter((one) => one.name!.startsWith(prefix))) {
    const db = await result(indexedDB.open(name!));
    const tables = [...db.objectStoreNames].map((table) => result(db.transaction(table).objectStore(table).getAll()));
    // Not `instanceof`: Firefox runs this with a Map of its own.
    all += JSON.stringify(await Promise.all(tables), (_, value) =>
      value?.[Symbol.toStringTag] === 'Map' ? [...value] : value,
    );
    db.close();
  }
  return all.includes(text);
}

test.for(Object.entries({ Firefox: firefox, WebKit: webkit }))('%s walks the main paths', async ([name, start]) => {
  for (let attempt = 1; ; attempt++) {
    const [over, signal] = [new AbortController(), await startSignal(server.url)];
    try {
      const driver = await start(over.signal);
      console.log(`${name} ${driver.version}`);
      return await walk(driver, signal);
    } catch (error) {
      if (!(error instanceof Hang) || attempt === ATTEMPTS) throw error;
      console.warn(`${name}, ${error.message} Starting again.`);
    } finally {
      over.abort();
      signal.stop();
    }
  }
});
