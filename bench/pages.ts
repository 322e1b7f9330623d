// Server time for pages, as one person meets it: one request after another, each until its last compressed byte is sent.
import { addList } from './support/data';
import { figure, median, printTable } from './support/figures';
import { fetchJson, fetchText } from './support/http';
import { startTicklist, type Ticklist } from './support/ticklist';

const SIZES = [100, 10_000, 100_000];
const OTHER_LISTS = 20;
const SAMPLES = 40;
/** V8 goes on compiling React's hot paths for about this many pages. */
const WARM_UP = 200;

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

async function visit(account: Account, page: Page, afterWrite: boolean): Promise<void> {
  const { path, shows, written = ({ busyId }) => busyId } = page;
  if (afterWrite) {
    const { checklistItemId } = await fetchJson<{ checklistItemId: number }>(account, '/api/checklistitems', {
      itemText: 'Passing',
      checklist: written(account),
    });
    await fetchJson(account, '/api/batch', { operations: [{ deleteItem: { checklistItemId } }] });
  }
  const html = await fetchText(account, path(account));
  if (!html.includes(shows)) throw new Error(`${path(account)} does not show "${shows}".`);
}

/** By the server's own log, which leaves out the time that this process takes to unpack a page. */
function latestTimes(account: Account, page: Page): number[] {
  const lines = account.log().trim().split('\n');
  const entries = lines.map((line) => JSON.parse(line) as { path?: string; durationMs: number });
  const times = entries.filter(({ path }) => path === page.path(account)).map(({ durationMs }) => durationMs);
  if (times.length < SAMPLES) throw new Error(`The log has only ${times.length} lines for ${page.title}.`);
  return times.slice(-SAMPLES);
}

const accounts: Account[] = [];
for (const size of SIZES) accounts.push(await accountWith(size));

const rows: string[][] = [];
async function measure(title: string, page: Page, visits: number, afterWrite = false): Promise<void> {
  for (let count = 0; count < visits; count++) {
    for (const account of accounts) await visit(account, page, afterWrite);
  }
  const medians = accounts.map((account) => median(latestTimes(account, page)));
  const [, medium = NaN, large = NaN] = medians;
  rows.push([title, ...medians.map((ms) => figure(ms, ' ms')), `${(large / medium).toFixed(2)}×`]);
}

for (const page of PAGES) {
  // One more than is counted, since the last line may not be in the log yet.
  if (rows.length === 0) await measure(`${page.title}, just after a start`, page, SAMPLES + 1);
  await measure(page.title, page, rows.length === 1 ? WARM_UP : 2 * SAMPLES);
  await measure(`${page.title}, just after a write`, page, SAMPLES + 1, true);
}
rows.push(['Peak memory', ...accounts.map(({ memory }) => figure(memory('peak'), ' MB'))]);
printTable(['Items in the account', ...SIZES.map((size) => size.toLocaleString('en')), '100,000 against 10,000'], rows);
for (const { stop } of accounts) await stop();
