import { newUid } from '@/sync/held';
import { memoryStorage } from '@/sync/storage';
import { Store } from '@/sync/store';

const AT = '2030-01-01T00:00:00.000Z';
const stamps = { createdAt: AT, updatedAt: AT, role: 'owner' } as const;

export function header(version, checklistId = 1) {
  return { checklistId, title: 'List', meta: { uid: `list ${checklistId}`, version, position: 'a0', ...stamps } };
}

export function item(id, version, fields = {}) {
  const meta = { uid: `uid ${id}`, version, position: `a${id}`, ...stamps };
  return { checklistItemId: id, itemText: `item ${id}`, finished: false, checklist: 1, meta, ...fields };
}

export const seed = (version, items, whole = true) => [{ header: header(version), members: [], items, whole }];
export const changes = (version, items, deleted = []) =>
  Response.json({ version, checklist: header(version), items, deleted });
export const add = (itemText) => ({ operation: { addItem: { uid: newUid(), itemText, checklist: 1 } } });
export const texts = (store) => [...store.getState().lists.get(1).items.values()].map(({ itemText }) => itemText);

export function problem(status, pointer?, headers = {}) {
  const body = JSON.stringify({ detail: 'No.', errors: pointer && [{ pointer, detail: 'Not this one.' }] });
  return new Response(body, { status, headers: { 'content-type': 'application/problem+json', ...headers } });
}

/** A store whose requests get the given answers in turn, and then fail as if offline. */
export function scripted(answers: any[], storage = memoryStorage()) {
  const sent: any[] = [];
  const pauses: number[] = [];
  const store = new Store({
    account: { userId: 7 },
    storage,
    later: (_, ms) => (pauses.push(ms), () => undefined),
    async fetch(path, { headers, body }: any) {
      const operations = body && JSON.parse(body).operations;
      sent.push({ path, headers, body, texts: operations?.map(({ addItem }) => addItem?.itemText) });
      const answer = answers.shift();
      if (!answer) throw new TypeError('offline');
      return typeof answer === 'function' ? answer() : answer;
    },
  });
  store.receive(seed(1, []));
  return { store, sent, pauses };
}
