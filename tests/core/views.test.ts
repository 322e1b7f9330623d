// The server's queries against the rules for views.
import { expect, test } from 'vitest';
import { updateProfile } from '@/core/accounts/profile';
import { getChecklistWithItems } from '@/core/items/contents';
import { loadScreenful } from '@/core/items/screenful';
import { findItems } from '@/core/items/search';
import { createChecklist, updateItem } from '@/core/operations/perform';
import { addDays } from '@/lib/dates/calendar';
import { parseDue } from '@/lib/dates/due';
import { toJson } from '@/rules/items/fields';
import { aboveOpenItems } from '@/rules/items/tree';
import { dueBy } from '@/rules/views/filters';
import { matcherFor, soonestFirst } from '@/rules/views/matching';
import { seeded } from '../support/bad-network';
import { useDatabase } from '../support/suite';
import { person } from './cast';

await useDatabase();

const ZONES = ['Pacific/Kiritimati', 'Europe/Berlin', 'Pacific/Pago_Pago'];

test.for(ZONES)('pages of what is due follow each other in the rules’ order, in %s', async (zone) => {
  const { pick } = seeded(zone.length);
  const actor = await updateProfile(await person(zone), { timeZone: zone });
  const items = Array.from({ length: 400 }, (_, n) => {
    const due = addDays('2030-03-09', pick([-2, -1, 0, 1])) + pick(['', '', 'T00:30', 'T12:00', 'T23:30']);
    const dated = n % 10 > 0 && { due: parseDue(due, undefined, pick(ZONES)) };
    return { text: `${n}`, finished: false, priority: pick([undefined, 1, 2, 3]), children: [], ...dated };
  });
  const list = await getChecklistWithItems(actor, (await createChecklist(actor, { title: 'Due', items })).id);

  for (const filter of [dueBy('2030-03-09'), {}]) {
    const matches = matcherFor(filter, zone);
    const held = list.items.filter((item) => matches({ ...toJson(item), finished: item.finished }));
    const paged: string[] = [];
    for (let more = true; more;) {
      const page = await findItems(actor, filter, { order: 'due', limit: 100, offset: paged.length });
      paged.push(...page.items.map(({ text }) => text));
      ({ more } = page);
    }
    expect(paged.length).toBeGreaterThan(200);
    expect(paged).toEqual(soonestFirst(held, zone, (item) => item).map(({ text }) => text));
  }
});

test('a page of a long list has a finished item among the open while anything under it is open', async () => {
  const { chance } = seeded(5);
  const actor = await person('alice');
  const grow = (count, depth) =>
    Array.from({ length: count }, () => ({
      text: 'x',
      finished: chance(0.8),
      children: depth < 3 && chance(0.7) ? grow(1, depth + 1) : [],
    }));
  const { id } = await createChecklist(actor, { title: 'Long', items: grow(60, 0) });

  async function expectSameAsRule() {
    const { items } = await getChecklistWithItems(actor, id);
    const above = aboveOpenItems(items, ({ parentId }) => items.find(({ id }) => id === parentId));
    const roots = items.filter(({ parentId }) => parentId === null);
    for (const finished of [false, true]) {
      const page = await loadScreenful(actor, id, { page: 1, of: { finished } });
      const wanted = roots.filter((root) => (root.finished && !above.has(root)) === finished);
      expect(page.items.filter(({ parentId }) => parentId === null)).toEqual(wanted);
    }
    return { items, above };
  }
  const { items, above } = await expectSameAsRule();
  expect(above.size).toBeGreaterThan(10);
  for (const item of items.filter(({ finished, parentId }) => !finished && parentId))
    await updateItem(actor, item.id, { finished: true });
  expect((await expectSameAsRule()).above.size).toBe(0);
});
