// The browser's store and the server apply the same rules, each in a workspace of its own. They are given the same random
// operations here. The routes run in this process, so that both can be put on one moving clock.
import { afterEach, expect, test, vi } from 'vitest';
import { POST as batch } from '@/app/api/batch/route';
import { GET as changes } from '@/app/api/checklists/[id]/changes/route';
import { GET as everyList } from '@/app/api/checklists/route';
import { updateProfile } from '@/core/accounts/profile';
import { createToken } from '@/core/accounts/tokens';
import { createChecklist, addItem } from '@/core/operations/perform';
import { addMember, membersOf } from '@/core/sharing/members';
import { addDays } from '@/lib/dates/calendar';
import { today } from '@/lib/dates/due';
import { DAY, HOUR, MINUTE } from '@/lib/time';
import { inDisplayOrder } from '@/rules/items/tree';
import { placeAfterStep, STEPS } from '@/rules/operations/gestures';
import { type Kind, kindOf } from '@/rules/operations/table';
import { newUid } from '@/sync/held';
import { consult, rehearse } from '@/sync/overlay';
import { memoryStorage } from '@/sync/storage';
import { Store } from '@/sync/store';
import { seeded } from '../support/bad-network';
import { useDatabase } from '../support/suite';
import { person } from './cast';

Object.assign(process.env, { LOG_LEVEL: 'silent', RATE_LIMIT: '0' });
await useDatabase();
afterEach(() => void vi.useRealTimers());

const SEEDS = process.env.SEEDS?.split(',').map(Number) ?? [1, 2, 3];
const STEP_COUNT = Number(process.env.STEPS ?? 170);
const ZONES = ['Europe/Berlin', 'Pacific/Auckland', 'America/Los_Angeles'];
const RULES = ['FREQ=DAILY', 'FREQ=DAILY;COUNT=2', 'FREQ=WEEKLY;BYDAY=MO,FR', 'FREQ=MONTHLY', 'FREQ=MONTHLY;COUNT=1'];

function routeTo(path: string, { method }: RequestInit) {
  if (method === 'POST') return batch;
  return path.includes('/changes') ? changes : everyList;
}

/** All that the API says of some lists, without what only the server can know: ids, versions, times and positions. */
function essence(lists: { header; items }[]) {
  const byPlace = (a, b) => (a.header.meta.position < b.header.meta.position ? -1 : 1);
  const summary = lists.toSorted(byPlace).map(({ header: { checklistId, meta, ...header }, items }) => {
    const nodes = items.map((item) => ({
      item,
      id: item.checklistItemId,
      parentId: item.parent ?? null,
      ...item.meta,
    }));
    const uids = new Map(nodes.map(({ id, uid }) => [id, uid]));
    return {
      ...header,
      uid: meta.uid,
      items: inDisplayOrder<any>(nodes).map(({ item: { checklistItemId, checklist, parent, meta, ...fields } }) => ({
        ...fields,
        ...{ uid: meta.uid, parent: uids.get(parent), series: meta.series, ticked: !!meta.finishedAt },
      })),
    };
  });
  return JSON.parse(JSON.stringify(summary));
}

function randomChange({ pick, chance }, store: Store, people: number[], zone: string, word: string): any {
  const lists = [...store.getState().lists.values()];
  const list = pick(lists);
  const items = lists.flatMap((each) => [...each.items.values()]);
  const day = addDays(today(zone), pick([-70, -31, -9, -1, 0, 1, 6]));
  const due = pick([
    { due: day, timeZone: null },
    { due: `${day}T${pick(['02:30', '23:45'])}`, timeZone: pick(ZONES) },
  ]);
  const schedule = { ...due, repeat: pick(RULES), repeatFrom: pick([null, 'completion']) };
  const fresh = { uid: newUid(), itemText: word, finished: chance(0.1), ...(chance(0.4) && schedule) };
  if (items.length < 6) return { addItem: { ...fresh, checklist: list.header.checklistId } };

  const item = pick(items);
  const checklistItemId = item.meta.uid;
  // Mostly from its own list. The rest, and many of these, must be refused by both.
  const other = () => pick(items.filter(({ checklist }) => checklist === item.checklist || chance(0.05))).meta.uid;
  const update = (patch) => ({ updateItem: { checklistItemId, ...patch } });
  const tick = update({ finished: !item.finished, occurrence: item.repeat && item.due });
  const checklistId = list.header.checklistId;
  return pick([
    { addItem: { ...fresh, checklist: checklistId } },
    ...Array(3).fill({ addItem: { ...fresh, parent: checklistItemId } }),
    { addItem: { ...fresh, checklist: item.checklist, after: other(), assignee: pick(people) } },
    ...Array(6).fill(tick),
    update({ parent: pick([null, other(), other()]) }),
    update({ after: pick([null, other(), other()]) }),
    update(consult(store.getState().lists, placeAfterStep(checklistItemId, pick([...STEPS]))) ?? {}),
    ...Array(2).fill(update({ checklist: checklistId })),
    ...Array(2).fill(update({ assignee: pick([null, ...people]) })),
    update({
      itemText: word,
      priority: pick([null, 1, 3]),
      labels: pick([[], [' a', 'A', 'b']]),
      notes: pick(['', word]),
    }),
    update(schedule),
    update(due),
    update(pick([{ due: null }, { due: null, repeat: null }, { repeat: pick(RULES) }])),
    update({ parent: other(), due: 'never' }),
    ...Array(2).fill({ deleteItem: { checklistItemId } }),
    pick([
      { addChecklist: { uid: newUid(), title: word, color: pick([null, '#aabbcc']) } },
      { updateChecklist: { checklistId, title: word, color: pick([null, '#112233']) } },
      { updateChecklist: { checklistId, [pick(['archived', 'template'])]: chance(0.5) } },
    ]),
    pick([
      { updateChecklist: { checklistId, after: pick([null, pick(lists).header.checklistId]) } },
      ...(lists.length > 2 && !list.header.meta.inbox ? [{ deleteChecklist: { checklistId } }] : []),
    ]),
  ]);
}

async function household(seed: number, zone: string) {
  const alice = await updateProfile(await person(`alice${seed}`), { timeZone: zone });
  const bob = await person(`bob${seed}`);
  await addItem(alice, { itemText: 'In the Inbox' });
  for (const title of ['Shared', 'Private', 'Spare']) {
    const { id } = await createChecklist(alice, { title });
    if (title === 'Shared') await addMember(alice, id, { userName: bob.userName, role: 'editor' });
  }
  const { secret } = await createToken(alice, { name: 'Test' });
  async function send(path, init: RequestInit = {}) {
    const headers = { 'content-type': 'application/json', ...init.headers, authorization: `Bearer ${secret}` };
    return routeTo(path, init)(new Request(`http://localhost${path}`, { ...init, headers }));
  }
  async function served() {
    const lists = await (await send('/api/checklists?meta=true&limit=1000')).json();
    return lists.map(({ checklistItems, ...header }) => ({ header, items: checklistItems }));
  }
  /** A store that holds what the server has now, and then has no signal. */
  async function offlineStore() {
    const store = new Store({
      account: { userId: alice.userId, timeZone: zone },
      storage: memoryStorage(),
      fetch: () => Promise.reject(new TypeError('offline')),
      later: () => () => undefined,
    });
    const whole = async (list) => ({ ...list, members: await membersOf(list.header.checklistId), whole: true });
    store.receive(await Promise.all((await served()).map(whole)));
    return store;
  }
  return { people: [alice.userId, bob.userId], send, served, offlineStore };
}

const seen = new Map<Kind | 'refused' | undefined, number>();
const shownBy = (store) =>
  essence([...store.getState().lists.values()].map(({ header, items }) => ({ header, items: [...items.values()] })));

test.for(SEEDS)('the store and the server agree after each operation (seed %i)', async (seed) => {
  vi.setSystemTime('2030-02-20T21:50Z');
  const random = seeded(seed);
  const zone = ZONES[seed % ZONES.length]!;
  const { people, send, served, offlineStore } = await household(seed, zone);
  let store = await offlineStore();

  /** Gives the changes that undo it. */
  async function onBoth(change) {
    const { refusal } = rehearse(store.getState().lists, [change], store.account);
    const undo = store.change([change]);
    const { operation } = store.getState().waiting.at(-1)!;
    const answer = await send('/api/batch', { method: 'POST', body: JSON.stringify({ operations: [operation] }) });
    const step = JSON.stringify(operation);
    expect((await answer.json()).detail, step).toBe(refusal?.message);
    expect(shownBy(store), step).toEqual(essence(await served()));
    const kind = refusal ? 'refused' : kindOf(operation);
    seen.set(kind, (seen.get(kind) ?? 0) + 1);
    return undo;
  }

  for (let step = 0; step < STEP_COUNT; step++) {
    vi.setSystemTime(Date.now() + random.pick([1, MINUTE, 5 * HOUR, 3 * DAY]));
    const before = shownBy(store);
    const operation = randomChange(random, store, people, zone, `word ${step}`);
    const undo = await onBoth({ operation });
    // Otherwise the changes pile up over what the store was last told.
    if (random.chance(0.2)) store = await offlineStore();
    if (undo.length === 0 || random.chance(operation.deleteChecklist ? 0.3 : 0.7)) continue;

    const asTick = operation.updateItem?.occurrence && random.chance(0.4);
    const { checklistItemId } = operation.updateItem ?? {};
    for (const change of undo)
      await onBoth(asTick ? { ...change, operation: { undoCompletion: { checklistItemId } } } : change);
    expect(shownBy(store), `undoing ${JSON.stringify(operation)}`).toEqual(before);
  }
});

test('those runs tried every operation, and some that are refused', () => {
  const wanted: Record<Kind | 'refused', number> = {
    ...{
      addItem: 50,
      updateItem: 100,
      deleteItem: 10,
      restoreItem: 3,
      undoCompletion: 1,
      undoTick: 5,
      undoMove: 5,
      undoSchedule: 2,
    },
    ...{ addChecklist: 1, updateChecklist: 5, deleteChecklist: 1, restoreChecklist: 1, refused: 10 },
  };
  for (const [kind, least] of Object.entries(wanted))
    expect(seen.get(kind as Kind) ?? 0, kind).toBeGreaterThanOrEqual(least);
});
