import { Check } from 'lucide';
import { useEffect, useState, type MouseEvent, type ReactNode } from 'react';
import { posts } from '@/components/items/forms';
import { useClock, useStore, useStoreState } from '@/components/store/provider';
import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { announce } from '@/components/ui/toast';
import { describeDue, onDay } from '@/lib/dates/display';
import { parseDue } from '@/lib/dates/due';
import { t } from '@/lib/messages';
import type { HeldItem } from '@/sync/types';

export interface WireCompletion {
  completionId: number;
  due: string;
  timeZone?: string;
  completedAt: string;
  userName?: string;
}

interface Props {
  item: HeldItem;
  readOnly: boolean;
  /** What the server rendered the page with. */
  rendered?: WireCompletion[];
}

/** The times that a repeating item was ticked, newest first. */
export function History({ item, readOnly, rendered = [] }: Props): ReactNode {
  const store = useStore();
  const clock = useClock();
  const { uid } = item.meta;
  const saved = useStoreState().confirmed.get(item.checklist)?.items.get(uid);
  const version = saved?.repeat && saved.meta.version;
  const [completions, setCompletions] = useState(rendered);
  useEffect(() => {
    if (!version) return;
    let wanted = true;
    store.request<WireCompletion[]>(`/api/checklistitems/${uid}/completions`).then(
      (answer) => wanted && 'body' in answer && setCompletions(answer.body),
      // Offline, the history stays as it was.
      () => undefined,
    );
    return () => void (wanted = false);
  }, [store, uid, version]);

  const [last, ...earlier] = completions;
  if (!last) return null;
  const undo = (event: MouseEvent): void => {
    event.preventDefault();
    const before = [{ ...item, due: last.due, finished: false }];
    store.change([{ operation: { undoCompletion: { checklistItemId: uid } }, before }]);
    setCompletions(earlier);
    announce(t('Completions.undone'));
  };

  return (
    <section className="mt-6">
      <div className="flex min-h-9 items-center justify-between">
        <h2 className="text-sm font-semibold">{t('Completions.title')}</h2>
        {!readOnly && (
          <Button
            {...posts(`unrepeat ${item.checklistItemId}`)}
            variant="ghost"
            className="-mr-2 px-2 text-accent"
            onClick={undo}
          >
            {t('Completions.undoLast')}
          </Button>
        )}
      </div>
      <ol aria-label={t('Completions.title')} className="text-sm/7">
        {completions.map(({ completionId, due, timeZone, completedAt, userName }) => (
          <li key={completionId} className="flex items-center gap-2.5">
            <Icon shape={Check} className="size-4 text-accent" />
            <span className="flex-1 whitespace-nowrap" suppressHydrationWarning>
              {describeDue(parseDue(due, timeZone, 'UTC'), clock)}
            </span>
            <span className="truncate text-xs text-muted" suppressHydrationWarning>
              {t(userName ? 'Completions.tickedBy' : 'Completions.ticked', {
                day: onDay(new Date(completedAt), clock),
                name: userName ?? '',
              })}
            </span>
          </li>
        ))}
      </ol>
    </section>
  );
}
