import { z } from 'zod';
import { getChecklist } from '@/core/checklists/access';
import { locateItem } from '@/core/items/access';
import { namedAssignees } from '@/core/sharing/members';
import { userCodec } from '@/protocols/rest/codecs/accounts';
import { headerCodec, headerView } from '@/protocols/rest/codecs/checklist';
import { itemCodec, itemView } from '@/protocols/rest/codecs/item';
import type { Call } from '@/protocols/rest/resource';
import type { Plain } from './types';

function distinct(records: Plain[], key: string): number[] {
  return [...new Set(records.map((record) => record[key]).filter((id) => typeof id === 'number'))];
}

/** What one relationship of the primary data leads to. Each load is authorized like any other. */
export async function relatedBy(name: string, primary: Plain[], { actor, query }: Call): Promise<Plain[]> {
  const { meta } = query as { meta?: boolean };
  const related: Plain[] = [];
  if (name === 'checklistItems') {
    return primary.flatMap((list) => list[name] as Plain[]);
  }
  if (name === 'checklist') {
    for (const id of distinct(primary, name)) {
      related.push(z.encode(headerCodec, headerView(await getChecklist(actor, id), meta)) as Plain);
    }
  }
  if (name === 'parent') {
    const shown = new Set(distinct(primary, 'checklistItemId'));
    for (const id of distinct(primary, name).filter((parent) => !shown.has(parent))) {
      const { item, checklist } = await locateItem(actor, id, 'view');
      related.push(z.encode(itemCodec, itemView(item, meta ? checklist.role : undefined)) as Plain);
    }
  }
  if (name === 'assignee') {
    const missing = new Set(distinct(primary, name));
    for (const id of distinct(
      primary.filter((item) => item.assignee),
      'checklist',
    )) {
      for (const { userId, userName } of await namedAssignees(actor, id, missing)) {
        missing.delete(userId);
        related.push(z.encode(userCodec, { id: userId, name: userName }) as Plain);
      }
    }
  }
  return related;
}
