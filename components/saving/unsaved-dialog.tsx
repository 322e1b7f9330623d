import { useEffect, type ReactNode } from 'react';
import { type Kind, kindOf, type OperationValues, valuesOf } from '@/rules/operations/table';
import { useStore, useStoreState } from '@/components/store/provider';
import type { Entry, Refused } from '@/sync/types';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Notice } from '@/components/ui/notice';
import { openDialog } from '@/components/ui/overlays';
import { announce } from '@/components/ui/toast';

const ID = 'unsaved';
const WAITING_SHOWN = 20;

const undo = (): string => 'Undo';

const VERBS: Record<Kind, (values: OperationValues) => string> = {
  addItem: () => 'Add',
  updateItem({ finished, checklist, parent, after }) {
    if (finished !== undefined) return finished ? 'Tick' : 'Untick';
    return [checklist, parent, after].some((place) => place !== undefined) ? 'Move' : 'Edit';
  },
  deleteItem: () => 'Delete',
  restoreItem: undo,
  undoCompletion: undo,
  undoTick: undo,
  undoMove: undo,
  undoSchedule: undo,
  addChecklist: () => 'New list',
  updateChecklist({ title, archived, after }) {
    if (title !== undefined) return 'Rename list';
    if (archived !== undefined) return archived ? 'Archive list' : 'Unarchive list';
    return after === undefined ? 'Edit list' : 'Move list';
  },
  deleteChecklist: () => 'Delete list',
  restoreChecklist: () => 'Restore list',
};

function verbOf({ operation }: Entry): string {
  const kind = kindOf(operation);
  return kind ? VERBS[kind](valuesOf(operation)) : 'Change';
}

function RefusedChange({ entry }: { entry: Refused }): ReactNode {
  const store = useStore();
  const text = [entry.text, valuesOf(entry.operation).notes].filter(Boolean).join('\n\n');
  function copy(): void {
    document.querySelector<HTMLTextAreaElement>(`#text-${entry.id}`)?.select();
    // The clipboard API does not exist on plain HTTP.
    if (document.execCommand('copy')) announce('Copied');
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
        <Button onClick={() => void store.retry(entry.id)}>Retry</Button>
        <Button onClick={copy}>Copy</Button>
        <Button variant="danger" className="ml-auto" onClick={() => void store.discard(entry.id)}>
          Discard
        </Button>
      </div>
    </li>
  );
}

function Waiting({ entries }: { entries: Entry[] }): ReactNode {
  const store = useStore();
  const signedOut = useStoreState().connection === 'signed-out';
  const { secret } = store.account;
  const kept = store.durable ? 'These are kept on this device' : 'Keep this page open: these are held here';
  const until = signedOut ? 'you sign in again' : 'the server can be reached';
  const explanation =
    entries.length > 0
      ? `${kept}, and sent when ${until}.`
      : `Other people’s changes will show, and any that you make will be sent, when ${until}.`;
  return (
    <>
      <Notice tone="info" className="mb-3">
        {signedOut && secret ? 'This link has expired or been revoked.' : explanation}
      </Notice>
      <ul aria-label="Waiting" className="mb-3 grid grid-cols-[auto_1fr] gap-x-3 text-sm/7 empty:hidden">
        {entries.slice(0, WAITING_SHOWN).map((entry) => (
          <li key={entry.id} className="col-span-2 grid grid-cols-subgrid">
            <span className="text-muted">{verbOf(entry)}</span>
            <bdi className="user-text">{entry.text}</bdi>
          </li>
        ))}
        {entries.length > WAITING_SHOWN && (
          <li className="col-span-2 text-muted">and {entries.length - WAITING_SHOWN} more</li>
        )}
      </ul>
      {signedOut && !secret ? (
        <a href={`/sign-in?next=${encodeURIComponent(location.pathname)}`} className="button button-primary">
          Sign in
        </a>
      ) : (
        <Button onClick={() => void store.sync()}>Try now</Button>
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
      title={unsaved ? 'Not saved' : connection === 'offline' ? 'Offline' : 'Signed out'}
      onClose={onClose}
    >
      {refused.length > 0 && (
        <ul aria-label="Refused">
          {refused.map((entry) => (
            <RefusedChange key={entry.id} entry={entry} />
          ))}
        </ul>
      )}
      {(waiting.length > 0 || !unsaved) && <Waiting entries={waiting} />}
    </Dialog>
  );
}
