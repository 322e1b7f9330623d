// Times imports and exports through a real server, and how long another caller waits meanwhile.
// With DATABASE_URL set to an empty database, it uses that one.
import { setTimeout as sleep } from 'node:timers/promises';
import { zipSync } from 'fflate';
import { startTicklist } from './support/ticklist';

const server = await startTicklist({ DATABASE_URL: process.env.DATABASE_URL ?? '' });

async function call(
  path: string,
  body?: string | Uint8Array<ArrayBuffer>,
  expected = body ? 201 : 200,
): Promise<Buffer<ArrayBuffer>> {
  const headers = { ...server.headers, 'content-type': 'application/json' };
  const response = await fetch(`${server.url}/api${path}`, { method: body ? 'POST' : 'GET', headers, body });
  const bytes = Buffer.from(await response.arrayBuffer());
  if (response.status !== expected)
    throw new Error(`${path} gave ${response.status}: ${bytes.toString().slice(0, 300)}`);
  return bytes;
}

async function longestWait(request: () => Promise<unknown>, isBusy: () => boolean): Promise<number> {
  let longest = 0;
  for (; isBusy(); await sleep(50)) {
    const began = performance.now();
    await request();
    longest = Math.max(longest, performance.now() - began);
  }
  return Math.round(longest);
}

async function measure<T>(name: string, work: () => Promise<T>): Promise<T> {
  let busy = true;
  const reads = longestWait(
    () => call('/checklistitems/1'),
    () => busy,
  );
  const writes = longestWait(
    () => call('/checklistitems', '{"itemText":"meanwhile"}'),
    () => busy,
  );
  const [began, cpuBefore] = [performance.now(), server.cpuSeconds()];
  const result = await work().finally(() => (busy = false));
  const seconds = ((performance.now() - began) / 1000).toFixed(1);
  const cpu = (server.cpuSeconds() - cpuBefore).toFixed(1);
  console.log(`| ${name} | ${seconds} s | ${cpu} s | ${await reads} ms | ${await writes} ms |`);
  return result;
}

/** Every item has a date, labels and notes. A fifth are sub-items, and a tenth repeat. */
function table(count: number): string {
  const rows = Array.from({ length: count }, (_, at) => {
    const due = new Date(Date.UTC(2030, 0, 1 + (at % 700))).toISOString().slice(0, 10) + (at % 2 ? ' 09:30' : '');
    const [parent, repeat] = [at % 5 === 4 ? at : '', at % 10 === 0 ? 'every week' : ''];
    return `${at + 1},${parent},Call about order ${at},${at % 3 === 0},${due},${repeat},${at % 4},"work, phone",Ask for the invoice`;
  });
  return ['Id,Parent,Task,Done,Due,Repeat,Priority,Tags,Notes', ...rows].join('\n');
}

async function importList(name: string, file: string | Uint8Array<ArrayBuffer>, count: number): Promise<number> {
  const answer = await measure(`Import ${count.toLocaleString('en')} items, ${name}`, () =>
    call(`/import?filename=${count}`, file),
  );
  const [list] = (JSON.parse(answer.toString()) as { checklists: { checklistId: number; checklistItems: unknown[] }[] })
    .checklists;
  if (list?.checklistItems.length !== count) throw new Error(`${name} did not give ${count} items.`);
  return list.checklistId;
}

await call('/checklistitems', '{"itemText":"first"}');

console.log('| Work | Time | Server CPU | Longest read meanwhile | Longest write meanwhile |\n|---|---|---|---|---|');
const small = await importList('CSV', table(10_000), 10_000);
for (const format of ['json', 'markdown', 'todotxt', 'ics']) {
  await importList(format, await call(`/checklists/${small}/export?format=${format}`), 10_000);
}
const large = await importList('CSV', table(50_000), 50_000);
for (const format of ['json', 'csv', 'ics']) {
  await measure(`Export 50,000 items, ${format}`, () => call(`/checklists/${large}/export?format=${format}`));
}
const archive = zipSync({ 'zeros.txt': new Uint8Array(101 * 1024 * 1024) }, { level: 1 });
await measure('Refuse an archive that unpacks to 101 MB', () => call('/import', archive, 413));
await server.stop();
