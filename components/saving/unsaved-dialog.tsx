import { useEffect, type ReactNode } from 'react';
import { useStore, useStoreState } from '@/components/store/provider';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Notice } from '@/components/ui/notice';
import { openDialog } from '@/components/ui/overlays';
import { announce } from '@/components/ui/toast';
import { t } from '@/lib/messages';
import { type Kind, kindOf, type OperationValues, valuesOf } from '@/rules/operations/table';
import type { Entry, Refused } from '@/sync/types';

const ID = 'unsaved';
const WAITING_SHOWN = 20;

const undo = (): string => t('Common.undo');

const VERBS: Record<Kind, (values: OperationValues) => string> = {
  addItem: () => t('Unsaved.add'),
  updateItem({ finished, checklist, parent, after }) {
    if (finished !== undefined) return finished ? t('Unsaved.tick') : t('Unsaved.untick');
    return [checklist, parent, after].some((place) => place !== undefined) ? t('Unsaved.move') : t('Unsaved.edit');
  },
  deleteItem: () => t('Unsaved.delete'),
  restoreItem: undo,
  undoCompletion: undo,
  undoTick: undo,
  undoMove: undo,
  undoSchedule: undo,
  addChecklist: () => t('Unsaved.addList'),
  updateChecklist({ title, archived, after }) {
    if (title !== undefined) return t('Unsaved.renameList');
    if (archived !== undefined) return archived ? t('Unsaved.archiveList') : t('Unsaved.unarchiveList');
    return after === undefined ? t('Unsaved.editList') : t('Unsaved.moveList');
  },
  deleteChecklist: () => t('Unsaved.deleteList'),
  restoreChecklist: () => t('Unsaved.restoreList'),
};

function verbOf({ operation }: Entry): string {
  const kind = kindOf(operation);
  return kind ? VERBS[kind](valuesOf(operation)) : t('Unsaved.change');
}

function RefusedChange({ entry }: { entry: Refused }): ReactNode {
  const store = useStore();
  const text = [entry.text, valuesOf(entry.operation).notes].filter(Boolean).join('\n\n');
  function copy(): void {
    document.querySelector<HTMLTextAreaElement>(`#text-${entry.id}`)?.select();
    // The clipboard API does not exist on plain HTTP.
    if (document.execCommand('copy')) announce(t('Common.copied'));
  }
  return (
    <li className="border-t py-3">
      <label htmlFor={`text-${entry.id}`} className="mb-1.5 block text-sm">
        <span className="font-medium">{verbOf(entry)}:</span> <span className="text-danger">{entry.reason}</span>
      </label>
      <textarea
        id={`text-${entry.id}`}
        readOnly
        dir="auto"
        value={text}
        className="input field-sizing-content max-h-32"
      />
      <div className="mt-2 flex gap-2">
        <Button onClick={() => void store.retry(entry.id)}>{t('Unsaved.retry')}</Button>
        <Button onClick={copy}>{t('Common.copy')}</Button>
        <Button variant="danger" className="ml-auto" onClick={() => void store.discard(entry.id)}>
          {t('Unsaved.discard')}
        </Button>
      </div>
    </li>
  );
}

function Waiting({ entries }: { entries: Entry[] }): ReactNode {
  const store = useStore();
  const signedOut = useStoreState().connection === 'signed-out';
  const { secret } = store.account;
  const explanation =
    entries.length > 0
      ? t('Unsaved.kept', { durable: store.durable, signedOut })
      : t('Unsaved.nothingWaiting', { signedOut });
  return (
    <>
      <Notice tone="info" className="mb-3">
        {signedOut && secret ? t('Unsaved.linkEnded') : explanation}
      </Notice>
      <ul aria-label={t('Unsaved.waiting')} className="mb-3 grid grid-cols-[auto_1fr] gap-x-3 text-sm/7 empty:hidden">
        {entries.slice(0, WAITING_SHOWN).map((entry) => (
          <li key={entry.id} className="col-span-2 grid grid-cols-subgrid">
            <span className="text-muted">{verbOf(entry)}</span>
            <bdi className="user-text">{entry.text}</bdi>
          </li>
        ))}
        {entries.length > WAITING_SHOWN && (
          <li className="col-span-2 text-muted">{t('Common.andMore', { count: entries.length - WAITING_SHOWN })}</li>
        )}
      </ul>
      {signedOut && !secret ? (
        <a href={`/sign-in?next=${encodeURIComponent(location.pathname)}`} className="button button-primary">
          {t('SignIn.submit')}
        </a>
      ) : (
        <Button onClick={() => void store.sync()}>{t('Unsaved.tryNow')}</Button>
      )}
    </>
  );
}

export function UnsavedDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { waiting, refused, connection } = useStoreState();
  const unsaved = waiting.length + refused.length > 0;
  const empty = !unsaved && connection === 'online';
  useEffect(() => (empty ? onClose() : openDialog(ID)), [empty, onClose]);
  return (
    <Dialog
      id={ID}
      title={unsaved ? t('Unsaved.title') : connection === 'offline' ? t('Offline.title') : t('Saving.signedOut')}
      onClose={onClose}
    >
      {refused.length > 0 && (
        <ul aria-label={t('Unsaved.refused')}>
          {refused.map((entry) => (
            <RefusedChange key={entry.id} entry={entry} />
          ))}
        </ul>
      )}
      {(waiting.length > 0 || !unsaved) && <Waiting entries={waiting} />}
    </Dialog>
  );
}
