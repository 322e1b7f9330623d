import { Pencil } from 'lucide';
import { useState, type MouseEvent, type ReactNode } from 'react';
import { update } from '@/components/items/commands';
import { NotesText } from '@/components/items/notes-text';
import { useStore } from '@/components/store/provider';
import { useTyped } from '@/components/typing/use-typed';
import { IconButton } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { t } from '@/lib/messages';
import type { HeldItem } from '@/sync/types';

export function Notes({ item, readOnly }: { item: HeldItem; readOnly: boolean }): ReactNode {
  const store = useStore();
  const { notes = '' } = item;
  const [editing, setEditing] = useState(false);
  const draft = useTyped(`notes ${item.meta.uid}`, notes, (text) =>
    store.change([update(item, { notes: text || null })]),
  );
  if (readOnly && !notes) return null;

  if (editing || !notes) {
    return (
      <div data-text={draft.text} className="growing -mx-2 text-sm/6 pointer-coarse:text-[1rem]">
        <textarea
          rows={1}
          dir="auto"
          aria-label={t('Details.notes')}
          placeholder={t('Details.notesPlaceholder')}
          autoFocus={editing}
          value={draft.text}
          onChange={({ target }) => draft.type(target.value)}
          onFocus={({ target }) => {
            if (editing) target.setSelectionRange(notes.length, notes.length);
            setEditing(true);
          }}
          onBlur={() => {
            draft.finish();
            setEditing(false);
          }}
        />
      </div>
    );
  }

  function editOnClick({ target }: MouseEvent): void {
    const onLink = target instanceof Element && target.closest('a');
    if (!readOnly && !onLink && getSelection()?.isCollapsed) setEditing(true);
  }
  return (
    <div className="group flex items-start gap-1">
      <div className="min-w-0 flex-1 py-1 text-sm/6" onClick={editOnClick}>
        <NotesText notes={notes} />
      </div>
      {!readOnly && (
        <IconButton label={t('Details.editNotes')} className="-mr-2 *:size-4!" onClick={() => setEditing(true)}>
          <Icon shape={Pencil} />
        </IconButton>
      )}
    </div>
  );
}
