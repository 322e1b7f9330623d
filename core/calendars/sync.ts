import type { Actor } from '@/core/actor';
import { knowsVersion } from '@/core/changes/checklist';
import { getChecklist } from '@/core/checklists/access';
import { nameOf } from '@/core/items/calendar-names';
import { snapshot } from '@/lib/database';
import { entriesSince, type ResourceEntry } from './resources';

export interface NameChanges {
  /** The list's version now. */
  version: number;
  changed: ResourceEntry[];
  deleted: Pick<ResourceEntry, 'name' | 'version'>[];
}

/**
 * What happened to a list's resource names after version `since`, or nothing if that is no longer known. Unlike
 * `changesSince` it reads no content, which a client asks for afterwards in small batches.
 */
export function nameChangesSince(actor: Actor, checklistId: number, since: number): Promise<NameChanges | undefined> {
  return snapshot(async (db) => {
    const checklist = await getChecklist(actor, checklistId);
    if (!knowsVersion(checklist, since)) return undefined;
    const { id, version } = checklist;
    const changed = await entriesSince(id, since);
    const where = { checklistId: id, collection: 'items', version: { gt: since } };
    const tombstones = since === 0 ? [] : await db.tombstone.findMany({ where, orderBy: { version: 'asc' } });
    const deleted = new Map(tombstones.map((tombstone) => [nameOf(tombstone), tombstone.version]));
    // A name that was deleted and made again has only changed.
    for (const { name } of changed) deleted.delete(name);
    return { version, changed, deleted: [...deleted].map(([name, version]) => ({ name, version })) };
  });
}
