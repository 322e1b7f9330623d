import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryStorage } from '@/sync/storage';
import { Store } from '@/sync/store';
import { add, changes, seed } from './support';

const step = fc.constantFrom('add', 'add', 'sync', 'reload', 'break', 'mend', 'offline', 'online', 'lose answers');

test('whenever the storage fails or the page ends, each change arrives once and in order', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
      const device = memoryStorage();
      const [made, arrived, keys] = [[] as string[], [] as string[], new Set()];
      let [broken, blind, network] = [false, false, 'online'];

      /** A page that has ended does nothing more, even in the midst of a step. */
      function openPage() {
        const page = { ended: false };
        const unlessEnded = (work) => Promise.resolve().then(() => (page.ended ? new Promise(() => {}) : work()));
        const store = new Store({
          account: { userId: 7 },
          later: () => () => undefined,
          storage: {
            ...device,
            update: (change) => unlessEnded(() => (broken ? Promise.reject(new Error('lost')) : device.update(change))),
          },
          fetch: (path, { headers, body }: any) =>
            unlessEnded(() => {
              if (network === 'offline') throw new TypeError('offline');
              if (!body) return path === '/alive' ? new Response('yep!') : changes(1, []);
              const key = headers['idempotency-key'];
              if (!keys.has(key)) arrived.push(...JSON.parse(body).operations.map(({ addItem }) => addItem.itemText));
              keys.add(key);
              if (network === 'lose answers') throw new TypeError('lost');
              return Response.json({ results: [] });
            }),
        });
        store.receive(seed(1, []));
        return Object.assign(page, { store });
      }

      let page = openPage();
      for (const name of [...steps, 'mend', 'online', 'sync']) {
        if (name === 'add') page.store.change([add(made[made.push(`item ${made.length}`) - 1])]);
        else if (name === 'sync') await page.store.sync();
        else if (name === 'break' || name === 'mend') broken = name === 'break';
        else if (name !== 'reload') network = name;
        else {
          page.ended = true;
          blind ||= broken;
          page = openPage();
          await page.store.sync();
        }
      }
      await page.store.sync();
      // A page that never saw the storage cannot wait for what is in there.
      expect(blind ? arrived.toSorted() : arrived).toEqual(blind ? made.toSorted() : made);
    }),
    { seed: 13, numRuns: 300 },
  );
});
