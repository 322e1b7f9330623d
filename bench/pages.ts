// Server time for pages, as one person meets it: the whole HTML, one request after another.
import { addList } from './support/data';
import { figure, median, printTable } from './support/figures';
import { fetchJson, fetchText } from './support/http';
import { startTicklist, type Ticklist } from './support/ticklist';

const SIZES = [100, 10_000, 100_000];
const OTHER_LISTS = 20;
const [WARM_UP, SAMPLES] = [40, 40];

interface Account extends Ticklist {
  listId: number;
  /** The last of the large lists. */
  busyId: number;
}

async function accountWith(items: number): Promise<Account> {
  const server = await startTicklist();
  const listId = (await addList(server, 99)).checklistId;
  await fetchJson(server, '/api/checklistitems', {
    itemText: 'Find the xylophone',
    checklist: listId,
    due: '2020-01-01',
  });
  let busyId = listId;
  for (let count = 1; count <= OTHER_LISTS && items > 100; count++) {
    busyId = (await addList(server, (items - 100) / OTHER_LISTS, `List ${count}`)).checklistId;
  }
  return { ...server, listId, busyId };
}

interface Page {
  title: string;
  path(account: Account): string;
  shows: string;
  /** The list that a write goes to, if not one of the large ones. */
  written?(account: Account): number;
}

const PAGES: Page[] = [
  {
    title: 'List page, 100 items',
    path: ({ listId }) => `/lists/${listId}`,
    shows: 'Find the xylophone',
    written: ({ listId }) => listId,
  },
  { title: 'Today', path: () => '/today', shows: 'Find the xylophone' },
  { title: 'Search, a common word', path: () => '/search?q=boiler', shows: 'the boiler' },
  { title: 'Search, a rare word', path: () => '/search?q=xylophone', shows: 'Find the xylophone' },
];

async function time(account: Account, page: Page, afterWrite: boolean): Promise<number> {
  const { path, shows, written = ({ busyId }) => busyId } = page;
  if (afterWrite) {
    const { checklistItemId } = await fetchJson<{ checklistItemId: number }>(account, '/api/checklistitems', {
      itemText: 'Passing',
      checklist: written(account),
    });
    await fetchJson(account, '/api/batch', { operations: [{ deleteItem: { checklistItemId } }] });
  }
  const began = performance.now();
  const html = await fetchText(account, path(account));
  if (!html.includes(shows)) throw new Error(`${path(account)} does not show "${shows}".`);
  return performance.now() - began;
}

const accounts: Account[] = [];
for (const size of SIZES) accounts.push(await accountWith(size));

const rows: string[][] = [];
for (const page of PAGES) {
  for (const afterWrite of [false, true]) {
    const times = accounts.map((): number[] => []);
    for (let count = afterWrite ? 0 : -WARM_UP; count < SAMPLES; count++) {
      for (const [index, account] of accounts.entries()) times[index]?.push(await time(account, page, afterWrite));
    }
    const medians = times.map((all) => median(all.slice(-SAMPLES)));
    const [, medium = NaN, large = NaN] = medians;
    rows.push([
      page.title + (afterWrite ? ', just after a write' : ''),
      ...medians.map((ms) => figure(ms, ' ms')),
      `${(large / medium).toFixed(2)}×`,
    ]);
  }
}
rows.push(['Peak memory', ...accounts.map(({ memory }) => figure(memory('peak'), ' MB'))]);
printTable(['Items in the account', ...SIZES.map((size) => size.toLocaleString('en')), '100,000 against 10,000'], rows);
for (const { stop } of accounts) await stop();
