import { useEffect, useId, type ReactNode } from 'react';
import { useStore } from '@/components/store/provider';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { openDialog } from '@/components/ui/overlays';
import { toast } from '@/components/ui/toast';
import { LIMITS } from '@/lib/limits';
import { t } from '@/lib/messages';
import { outlineOf } from '@/rules/quick-add/paste';
import { newUid } from '@/sync/held';
import type { Change, Patch } from '@/sync/types';

const PREVIEW_LINES = 8;

interface Props {
  pasted: string;
  defaults: Patch;
  onAdded: () => void;
  onClose: () => void;
}

/** Closing it leaves the text in the box, as one line. */
export function PasteDialog({ pasted, defaults, onAdded, onClose }: Props): ReactNode {
  const id = useId();
  const store = useStore();
  const lines = outlineOf(pasted);
  const count = lines.length;
  const tooMany = lines.length > LIMITS.operations;
  useEffect(() => openDialog(id), [id]);

  function addAll(): void {
    const parents: string[] = [];
    const undo: Change[] = [];
    const adds = lines.map(({ text: itemText, finished, depth }): Change => {
      const uid = (parents[depth] = newUid());
      if (depth === 0) undo.push({ operation: { deleteItem: { checklistItemId: uid } } });
      const place = depth === 0 ? defaults : { parent: parents[depth - 1] };
      return { operation: { addItem: { ...place, uid, itemText, finished } } };
    });
    store.change(adds);
    toast(t('Paste.added', { count }), store.account.secret ? {} : { topic: 'items', undo: () => store.change(undo) });
    onAdded();
  }

  const closing = { popoverTarget: id, popoverTargetAction: 'hide' } as const;
  return (
    <Dialog id={id} title={tooMany ? t('Paste.tooManyTitle') : t('Paste.question', { count })} onClose={onClose}>
      <ul className="mb-4 rounded-lg bg-hover px-3 py-2 text-sm/7">
        {lines.slice(0, PREVIEW_LINES).map(({ text, depth, finished }, index) => (
          <li key={index} className="flex items-center gap-2" style={{ paddingLeft: `${depth * 1.25}rem` }}>
            <span className={`size-3 shrink-0 rounded-full border border-control ${finished ? 'bg-control' : ''}`} />
            <bdi className="truncate">{text}</bdi>
          </li>
        ))}
        {lines.length > PREVIEW_LINES && (
          <li className="text-muted">{t('Common.andMore', { count: lines.length - PREVIEW_LINES })}</li>
        )}
      </ul>
      {tooMany && <p className="mb-4 text-sm">{t('Paste.tooMany', { count: LIMITS.operations })}</p>}
      <div className="flex flex-wrap justify-end gap-2">
        <Button {...closing}>{t('Paste.keep')}</Button>
        {!tooMany && (
          <Button {...closing} variant="primary" data-autofocus onClick={addAll}>
            {t('Paste.add', { count })}
          </Button>
        )}
      </div>
    </Dialog>
  );
}
