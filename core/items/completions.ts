import type { Actor } from '@/core/actor';
import { read } from '@/lib/database';
import type { Due } from '@/lib/dates/types';
import type { Ref } from '@/rules/refs';
import { getItem } from './access';

export interface Completion {
  id: number;
  due: Due;
  completedAt: Date;
  userName: string | null;
}

/** Newest first. */
export async function listCompletions(actor: Actor, ref: Ref, limit = 100): Promise<Completion[]> {
  const { id } = await getItem(actor, ref);
  const include = { user: { select: { name: true } } };
  const rows = await read((db) =>
    db.completion.findMany({ where: { itemId: id }, include, orderBy: { id: 'desc' }, take: limit }),
  );
  return rows.map((row) => ({
    id: row.id,
    due: JSON.parse(row.due) as Due,
    completedAt: row.createdAt,
    userName: actor.kind === 'user' ? (row.user?.name ?? null) : null,
  }));
}
