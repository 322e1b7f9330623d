import { expect, test } from 'vitest';
import { createChecklist } from '@/core/operations/perform';
import { write } from '@/lib/database';
import { insertInBulk } from '@/lib/database/sql';
import { query } from '../support/databases';
import { useDatabase } from '../support/suite';
import { person } from './cast';

const url = await useDatabase();

test('a row inserted in bulk is stored exactly as Prisma stores it', async () => {
  const { id: checklistId } = await createChecklist(await person('alice'), { title: 'Home' });
  const at = new Date('2030-03-09T14:00:00.120Z');
  const row = { checklistId, position: 'a0', version: 1, finished: true, dueLater: false, priority: 2, notes: '007' };
  const rest = { text: `'"\\ $1 ? 😀\n`, searchText: '1.0', labels: '["a"]', dueAt: at, createdAt: at, updatedAt: at };
  await write(async (db) => {
    const { id } = await db.item.create({ data: { ...row, ...rest, uid: 'one' } });
    expect(await insertInBulk('checklistitems', [{ ...row, ...rest, uid: 'two' }])).toEqual(new Map([['two', id + 1]]));
  });
  const [one, two] = (await query(url, 'SELECT * FROM checklistitems ORDER BY id')).map(
    ({ id, uid, ...columns }) => columns,
  );
  expect(two).toEqual(one);
});
