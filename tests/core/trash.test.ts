import { expect, test } from 'vitest';
import { updateProfile } from '@/core/accounts/profile';
import { accountChangesSince } from '@/core/changes/account';
import { changesSince } from '@/core/changes/checklist';
import { editChecklist } from '@/core/checklists/edit';
import { findEvents } from '@/core/checklists/events';
import { getChecklistWithItems } from '@/core/items/contents';
import { createChecklist, deleteChecklist, deleteItem } from '@/core/operations/perform';
import { restore } from '@/core/operator/databases';
import { addMember } from '@/core/sharing/members';
import { listTrash } from '@/core/trash';
import { sweep } from '@/core/upkeep';
import { config } from '@/lib/config';
import { backUp } from '@/lib/database/copy/backup';
import { DAY, fromNow } from '@/lib/time';
import { scratchFolder } from '../support/databases';
import { useDatabase } from '../support/suite';
import { person, branches } from './cast';

process.env.DATA_DIR = scratchFolder();
await useDatabase();

/** A new list, from which the items with these texts are deleted in turn. */
async function listWithout(owner, items, texts: string[]) {
  const { id } = await createChecklist(owner, { title: 'List', items });
  const all = (await getChecklistWithItems(owner, id)).items;
  for (const text of texts) await deleteItem(owner, all.find((item) => item.text === text)!.id);
  return id;
}

test('pages of the trash are full, however many sub-items went with their parents', async () => {
  const alice = await person('alice');
  const items = branches('first', 'second', 'third').map((seed) => ({
    ...seed,
    children: branches(...['a', 'b', 'c'].map((letter) => `${seed.text} ${letter}`)),
  }));
  await listWithout(alice, items, ['first', 'second b', 'second', 'third']);
  const page = async (offset) => {
    const { items, more } = await listTrash(alice, { limit: 2, offset });
    return [items.map(({ text }) => text), more];
  };
  expect(await page(0)).toEqual([['third', 'second'], true]);
  expect(await page(2)).toEqual([['second b', 'first'], false]);
});

test('the trash shows items only of lists that one can edit, and that are not in it themselves', async () => {
  const [bob, carol] = [await person('bob'), await person('carol')];
  for (const role of ['editor', 'viewer'] as const) {
    await addMember(bob, await listWithout(bob, branches(role), [role]), { userName: 'carol', role });
  }
  await listWithout(bob, branches('private'), ['private']);
  await deleteChecklist(carol, await listWithout(carol, branches('trashed'), ['trashed']));
  expect((await listTrash(carol)).items).toMatchObject([{ text: 'editor', checklistTitle: 'List' }]);
});

test('a client from before a restore must start afresh, also once old tombstones have been swept', async () => {
  const dave = await person('dave');
  const id = await listWithout(dave, branches('gone'), ['gone']);
  const file = `${scratchFolder()}/backup.db`;
  await backUp(config(), file);
  await updateProfile(dave, { locale: 'de' });
  const { version: seen } = await accountChangesSince(dave, 0);
  await restore(file, true, () => () => {});
  // Without the leap, this would bring the account to the very version that the client holds.
  await updateProfile(dave, { locale: 'fr' });
  expect(await accountChangesSince(dave, seen)).toMatchObject({
    order: [{ checklistId: id }],
    preferences: { locale: 'fr' },
  });
  await sweep(fromNow(181 * DAY));
  await expect(changesSince(dave, id, 3)).rejects.toMatchObject({ code: 'conflict' });
});

test('what expires from the trash leaves an event, by nobody', async () => {
  const erin = await person('erin');
  const [kept, trashed] = [await listWithout(erin, branches('a', 'b'), ['a', 'b']), await listWithout(erin, [], [])];
  await deleteChecklist(erin, trashed);
  await sweep(fromNow(31 * DAY));
  expect(await findEvents({ checklistId: { in: [kept, trashed] }, action: 'purged', userId: null })).toMatchObject([
    { checklistId: trashed, subjectKind: 'list', version: 3 },
    { checklistId: kept, subjectKind: 'item', version: 4, detail: { count: 2 } },
  ]);
});

test('a change that records no event is not saved', async () => {
  const fay = await person('fay');
  const id = await listWithout(fay, [], []);
  await expect(editChecklist(fay, id, 'edit', (edit) => edit.set({ deletedAt: edit.now }))).rejects.toThrow('no event');
  expect((await listTrash(fay)).checklists).toEqual([]);
});
