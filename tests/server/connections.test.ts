import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { tally, times } from '../api/support/raw';
import { newDatabase, query } from '../support/databases';
import { startServer } from '../support/server';
import { onPostgres } from '../support/suite';

test.runIf(onPostgres).each([
  [2, {}, 18],
  [1, { DATABASE_CONNECTIONS: '3' }, 3],
])('%i busy instances with %o hold at most %i connections', async (instances, settings, most) => {
  const [base, role] = [await newDatabase(), `role_${randomUUID().slice(0, 8)}`];
  await query(base, `CREATE ROLE ${role} LOGIN; GRANT CREATE ON SCHEMA public TO ${role}`);
  const DATABASE_URL = base.replace('//postgres@', `//${role}@`);
  const servers = await Promise.all(times(instances, () => startServer({ DATABASE_URL, ...settings })));
  onTestFinished(async () => void (await Promise.all(servers.map((server) => server.stop()))));
  const { checklistId: checklist } = await servers[0].admin.newList('Busy');
  const { token } = await servers[0].admin.must('POST', '/api/tokens', { name: 'load' });

  const requests = servers.flatMap((server) =>
    times(20, () => [
      server.bearer(token).post('/api/checklistitems', { itemText: 'milk', checklist }),
      server.bearer(token).get('/api/checklists'),
    ]),
  );
  expect(tally(await Promise.all(requests.flat()))).toEqual({ 200: 20 * instances, 201: 20 * instances });
  const held = await query(base, `SELECT pid FROM pg_stat_activity WHERE usename = '${role}'`);
  expect(held.length).toBeLessThanOrEqual(most);
});
