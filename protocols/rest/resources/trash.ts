import { emptyTrash, listTrash, purgeChecklist, purgeItem } from '@/core/trash';
import { afterId, paging } from '@/protocols/rest/codecs/common';
import { trashCodec } from '@/protocols/rest/codecs/history';
import { strict } from '@/protocols/rest/codecs/strict';
import { endpoint, type Resource } from '@/protocols/rest/resource';
import { safeId } from '@/rules/refs';
import { refOf } from './states';

export const trash: Resource = {
  path: '/api/trash',
  GET: endpoint({
    summary: 'Lists what you could restore',
    query: strict(paging),
    returns: trashCodec,
    async handle({ actor, query: { limit = 1000, cursor } }) {
      const offset = safeId(afterId(cursor) ?? 0);
      const { checklists, items, more } = await listTrash(actor, { limit, offset });
      const value = {
        checklists: (offset > 0 ? [] : checklists).flatMap(({ id, title, deletedAt }) =>
          deletedAt ? { checklistId: id, title, deletedAt } : [],
        ),
        checklistItems: items.flatMap(({ id, text, checklistId, deletedAt }) =>
          deletedAt ? { checklistItemId: id, itemText: text, checklist: checklistId, deletedAt } : [],
        ),
      };
      return { value, next: more ? String(offset + limit) : undefined };
    },
  }),
  DELETE: endpoint({
    summary: 'Empties the trash of the lists that you own',
    handle: ({ actor }) => emptyTrash(actor),
  }),
};

export const trashedChecklist: Resource = {
  path: '/api/trash/checklists/{id}',
  DELETE: endpoint({
    summary: 'Deletes a trashed checklist for good',
    handle: (call) => purgeChecklist(call.actor, refOf(call)),
  }),
};

export const trashedItem: Resource = {
  path: '/api/trash/checklistitems/{id}',
  DELETE: endpoint({
    summary: 'Deletes a trashed item for good',
    handle: (call) => purgeItem(call.actor, refOf(call)),
  }),
};
