import { setTimeout as sleep } from 'node:timers/promises';
import { describe, test } from 'vitest';
import { SECOND } from '@/lib/time';
import { command } from '../support/command';
import { newDatabase, query } from '../support/databases';
import { startGate } from '../support/postgres-gate';
import { startPushService } from '../support/push-service';
import { startServer } from '../support/server';
import { onPostgres } from '../support/suite';

/** Longer than the server's own tick, so that nothing of it is still going on. */
const SILENCE = 4 * SECOND;
const service = await startPushService();

/** A time in the admin's zone, which is UTC. */
const inSeconds = (seconds) => new Date(Date.now() + seconds * SECOND).toISOString().slice(0, 19);

/** A server behind a gate, whose admin has a browser that takes notifications. */
async function scene({ expect, onTestFinished }, { pooler = false, settings = {} } = {}) {
  const direct = await newDatabase();
  const gate = await startGate(direct, { pooler });
  const server = await startServer({ DATABASE_URL: gate.url, PUSH_HOSTS: service.origin, ...settings });
  onTestFinished(async () => void (await server.stop()));
  const browser = service.newBrowser();
  await server.admin.must('POST', '/api/push/subscriptions', browser.subscription);
  const { checklistId } = await server.admin.newList('Home');
  return {
    direct,
    gate,
    server,
    checklistId,
    asleep: () => expect.poll(() => Date.now() - gate.usedAt, { timeout: 40 * SECOND }).toBeGreaterThan(SILENCE),
    reminded: (...titles) => expect.poll(browser.titles, { timeout: 40 * SECOND }).toEqual(titles),
    importDue: (content) =>
      command({ DATABASE_URL: direct }).must('import - --format csv', `title,due\n${content},${inSeconds(2)}\n`),
    async openTab() {
      const tab = { text: '' };
      const { body } = await fetch(`${server.url}/api/events`, { headers: server.admin.headers });
      void body!
        .pipeThrough(new TextDecoderStream())
        .pipeTo(new WritableStream({ write: (text) => void (tab.text += text) }));
      return tab;
    },
  };
}

// These mostly wait, so they wait together.
describe.runIf(onPostgres).concurrent('an idle server', () => {
  test('lets its database sleep under an open tab and health checks, until a request comes', async (context) => {
    const { expect } = context;
    const { direct, gate, server, checklistId, asleep, openTab } = await scene(context);
    const tab = await openTab();
    await asleep();
    const { usedAt } = gate;
    gate.suspend();
    await query(direct, 'UPDATE checklists SET version = 40');
    expect((await server.nobody.get('/alive')).status).toBe(200);
    await sleep(SILENCE);
    expect(gate.usedAt).toBe(usedAt);

    expect(await server.admin.texts(checklistId)).toEqual([]);
    await expect.poll(() => tab.text).toContain('"version":40');
  });

  test('wakes a sleeping database for a reminder', async (context) => {
    const { gate, server, asleep, reminded } = await scene(context);
    const due = inSeconds(18);
    await server.admin.must('POST', '/api/checklistitems', { itemText: 'Bins', due });
    await asleep();
    gate.suspend();
    await reminded('Bins');
  });

  test('hears of a reminder from the command line, and from an instance that then stops', async (context) => {
    const { direct, asleep, importDue, reminded } = await scene(context);
    await asleep();
    await importDue('Imported');
    await reminded('Imported');

    const other = await startServer({ DATABASE_URL: direct, PUSH_HOSTS: service.origin });
    await asleep();
    await other.admin.must('POST', '/api/checklistitems', { itemText: 'Left behind', due: inSeconds(3) });
    await other.stop();
    await reminded('Imported', 'Left behind');
  });

  test('finds within DATABASE_SLEEP what it could not hear of', async (context) => {
    const { asleep, importDue, reminded } = await scene(context, { pooler: true, settings: { DATABASE_SLEEP: '12' } });
    await asleep();
    await importDue('Unheard');
    await reminded('Unheard');
  });

  test('keeps polling for an open tab behind a pooler, where no news can reach it', async (context) => {
    const { direct, openTab } = await scene(context, { pooler: true });
    const tab = await openTab();
    // By now it would have stopped.
    await sleep(17 * SECOND);
    await query(direct, 'UPDATE checklists SET version = 40');
    await context.expect.poll(() => tab.text).toContain('"version":40');
  });
});
