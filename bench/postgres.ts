// The API's throughput on a Postgres that holds 1,000,000 items, with one instance and with two.
import { queryPostgres, startPostgres } from '@/tests/support/postgres';
import { addList } from './support/data';
import { figure, printTable } from './support/figures';
import type { Site } from './support/http';
import { type Load, race } from './support/load';
import { startTicklist } from './support/ticklist';
import { addingTo, ticklistWorkloads, WORK, type Workloads } from './support/workloads';

/** 10,000 copies of the first list, ten to an account, made in SQL because the API would take minutes. */
const MULTIPLY = `
  INSERT INTO users (name, "nameKey") SELECT 'user' || n, 'user' || n FROM generate_series(1, 1000) n;
  INSERT INTO checklists (uid, title, "itemCount", "finishedCount")
    SELECT gen_random_uuid(), title, "itemCount", "finishedCount" FROM checklists, generate_series(1, 10000);
  INSERT INTO members ("checklistId", "userId", role, position)
    SELECT id, 2 + id % 1000, 'owner', 'a' || id / 1000 % 10 FROM checklists WHERE id > 1;
  INSERT INTO checklistitems (uid, "checklistId", position, text, notes, finished, "dueDate", priority, labels, "labelKeys", "searchText", version)
    SELECT gen_random_uuid(), c.id, position, text, notes, finished, "dueDate", priority, labels, "labelKeys", "searchText", 1
    FROM checklistitems, checklists c WHERE c.id > 1 ORDER BY c.id`;

// With Postgres's own defaults, so every commit is synced.
const postgres = await startPostgres([]);
process.once('exit', postgres.stop);
const settings = { DATABASE_URL: postgres.url };
const [first, second] = [await startTicklist(settings), await startTicklist(settings)];
await addList(first, 100);
for (const sql of [MULTIPLY, 'VACUUM ANALYZE', 'CHECKPOINT']) await queryPostgres(postgres.url, sql);

const rows: string[][] = [];
async function measure(title: string, load: (...sites: [Site, ...Site[]]) => Promise<Load>): Promise<void> {
  const speeds = await race([() => load(first), () => load(first, second)]);
  rows.push([title, ...speeds.map(({ perSecond, p99 }) => `${figure(perSecond, '/s')}, p99 ${figure(p99, ' ms')}`)]);
}
for (const [name, title] of Object.entries(WORK)) {
  await measure(title, (...sites) => ticklistWorkloads(...sites)[name as keyof Workloads]());
}
await measure('The same, spread over 16 lists', (...sites) => addingTo(16, ...sites));
rows.push(['Peak memory of an instance', figure(first.memory('peak'), ' MB'), figure(second.memory('peak'), ' MB')]);
printTable(['Work on Postgres', 'One instance', 'Two instances'], rows);
for (const { stop } of [first, second]) await stop();
