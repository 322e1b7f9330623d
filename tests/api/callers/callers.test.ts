import { expect, test } from 'vitest';
import { useServer } from '../../support/suite';
import { backstage } from '../support/backstage';
import { contractOf } from '../support/contract';
import { PRIVATE, send, setScene, SETTINGS } from './scene';
import { CALLERS, pathOf, table } from './table';

const server = await useServer(SETTINGS);
const contract = await contractOf(server);
const { ids, callers } = await setScene(server);
const database = await backstage(server.databaseUrl);
const rows = table(ids);

const OUTSIDERS = ['nobody', 'stranger', 'removed', 'admin', 'adminToken', 'adminListsScope', 'otherToken'];

test('every operation in the OpenAPI document has a row, and no other has', () => {
  expect([...new Set(rows.map(({ operation }) => operation))].sort()).toEqual(contract.operations.sort());
});

test.each(rows.map((row) => [row.operation, row] as const))('%s', async (operation, row) => {
  const [method] = operation.split(' ');
  const seen = {};
  if (typeof row.body === 'object') contract.expectRequest(operation, row.body);

  for (const name of CALLERS) {
    const answer = await send(server, callers[name], method, pathOf(row, ids), row.body);
    const ok = answer.status < 300;
    seen[name] = ok ? 'ok' : `${answer.status}`;
    const made = answer.status === 201 && (await callers[name].get(answer.headers.get('location')));
    const changes = await database.changes();
    if (changes.length > 0) await database.restore();

    contract.expectAnswer(operation, answer);
    if (made) expect(made.status, `the Location given to ${name}`).toBe(200);
    if (!ok || method === 'GET') expect(changes, `what ${name} changed`).toEqual([]);
    else if (name === 'owner') expect(changes, 'what the owner changed').not.toEqual([]);
    if (!ok || OUTSIDERS.includes(name)) expect(answer.text, `what ${name} saw`).not.toContain(PRIVATE);
  }
  expect(seen).toEqual(Object.fromEntries(CALLERS.map((name, index) => [name, row.statuses[index]])));
});
