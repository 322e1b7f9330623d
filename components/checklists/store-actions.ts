// The forms about a list, carried out by the store: at once, and with or without a connection.
import type { ButtonAction } from '@/components/ui/form-state';
import { showHeld } from '@/components/ui/links';
import { toast } from '@/components/ui/toast';
import { LIMITS } from '@/lib/limits';
import { excerpt, t } from '@/lib/messages';
import { shelfOf } from '@/rules/views/overview';
import { newUid } from '@/sync/held';
import { listNamed } from '@/sync/overview';
import type { Store } from '@/sync/store';
import type { Change, ListHeader } from '@/sync/types';
import { type ChecklistActions, nameAndColor, SHELVES } from './forms';

/** Whatever needs more than the store holds stays with the `server`, and so does saying what is wrong with a form. */
export function storeActions(store: Store, server: ChecklistActions): ChecklistActions {
  const named = (data: FormData, name = 'id'): ListHeader | undefined =>
    listNamed(store.getState().lists, String(data.get(name)))?.header;
  const fits = (title: string): boolean => title !== '' && title.length <= LIMITS.titleLength;
  const change = (operation: Change['operation']): Change[] => store.change([{ operation }]);

  function offerUndo(message: string, changes: Change[]): void {
    const undo = (): void => {
      store.change(changes);
      toast(t('ListDid.undone'));
    };
    toast(message, { undo });
  }

  function onList(fallback: ButtonAction, work: (list: ListHeader, data: FormData) => void): ButtonAction {
    return async (data) => {
      const list = named(data);
      return list ? work(list, data) : fallback(data);
    };
  }

  return {
    ...server,
    async create(previous, data) {
      const { title, color } = nameAndColor(data);
      if (!fits(title)) return server.create(previous, data);
      const uid = newUid();
      change({ addChecklist: { uid, title, color, template: data.has('template') } });
      showHeld(`/lists/${uid}`);
      return {};
    },
    async edit(previous, data) {
      const [list, { title, color }] = [named(data), nameAndColor(data)];
      if (!list || !fits(title)) return server.edit(previous, data);
      // Only what differs, so that someone else's change to the other field is kept.
      const fields = {
        ...(title !== list.title && { title }),
        ...(color !== (list.color?.toLowerCase() ?? null) && { color }),
      };
      if (Object.keys(fields).length > 0) change({ updateChecklist: { checklistId: list.meta.uid, ...fields } });
      return { done: t('ListDid.saved') };
    },
    move: onList(server.move, ({ meta }, data) => {
      const after = data.get('after') ? named(data, 'after')?.meta.uid : null;
      change({ updateChecklist: { checklistId: meta.uid, after } });
    }),
    archive: onList(server.archive, ({ title, meta }) => {
      offerUndo(
        t('ListDid.archived', { title: excerpt(title) }),
        change({ updateChecklist: { checklistId: meta.uid, archived: true } }),
      );
    }),
    unarchive: onList(server.unarchive, ({ title, meta }) => {
      change({ updateChecklist: { checklistId: meta.uid, archived: false } });
      toast(t('ListDid.unarchived', { title: excerpt(title) }));
    }),
    remove: onList(server.remove, (list, data) => {
      if (data.has('leave')) showHeld(SHELVES[shelfOf(list)].href);
      offerUndo(
        t('ListDid.trashed', { title: excerpt(list.title) }),
        change({ deleteChecklist: { checklistId: list.meta.uid } }),
      );
    }),
  };
}
