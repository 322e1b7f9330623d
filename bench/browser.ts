// What a browser meets on the page of a 100-item list: the script that it loads first, and Lighthouse's scores.
import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { addList } from './support/data';
import { median, printTable } from './support/figures';
import { fetchText } from './support/http';
import { startTicklist } from './support/ticklist';

const RUNS = 5;

const server = await startTicklist();
const profile = { method: 'PATCH', headers: server.headers, body: Buffer.from('{"timeZone":"UTC","locale":"en-GB"}') };
if (!(await fetch(`${server.url}/api/me`, profile)).ok) throw new Error('Could not set the time zone.');
const path = `/lists/${(await addList(server, 100)).checklistId}`;

// A browser that knows modules skips the scripts marked noModule.
const tags = [...(await fetchText(server, path)).matchAll(/<script[^>]* src="([^"]+)"[^>]*>/g)];
let bytes = 0;
for (const [tag, source = ''] of tags)
  if (!/nomodule/i.test(tag)) bytes += gzipSync(await fetchText(server, source)).length;
const rows = [['Script on the first load, gzipped', `${(bytes / 1000).toFixed(1)} KB`]];

const lighthouse = process.env.LIGHTHOUSE;
if (lighthouse) {
  const flags = `--headless --disable-background-networking${process.getuid?.() === 0 ? ' --no-sandbox' : ''}`;
  const options = [
    '--quiet',
    '--output=json',
    '--only-categories=performance,accessibility',
    '--no-enable-error-reporting',
    // The page keeps its event stream open, so the network never falls idle.
    '--max-wait-for-load=10000',
  ];
  const args = [
    server.url + path,
    ...options,
    `--chrome-flags=${flags}`,
    `--extra-headers=${JSON.stringify(server.headers)}`,
  ];
  const reports = Array.from({ length: RUNS }, () =>
    execFileSync(lighthouse, args, { encoding: 'utf8', maxBuffer: 1e8 }),
  ).map((json) => JSON.parse(json) as { finalDisplayedUrl: string; categories: Record<string, { score: number }> });
  if (reports.some(({ finalDisplayedUrl }) => !finalDisplayedUrl.endsWith(path)))
    throw new Error('Lighthouse saw another page.');
  for (const name of ['performance', 'accessibility']) {
    const scores = reports.map(({ categories }) => Math.round(100 * (categories[name]?.score ?? NaN)));
    rows.push([`Lighthouse mobile, ${name}`, `${median(scores)} (${Math.min(...scores)} to ${Math.max(...scores)})`]);
  }
} else {
  console.log('Set LIGHTHOUSE to the path of a Lighthouse 12 command to get its scores.');
}
printTable(['List page', 'Figure'], rows);
await server.stop();
