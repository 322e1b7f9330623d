import { Bell, X } from 'lucide';
import { useEffect, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button, IconButton } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { NOTICES } from '@/components/ui/toaster';
import { t } from '@/lib/messages';
import type { WireNotice } from '@/protocols/rest/resources/push';
import { onLocalChange, readLocal, writeLocal } from '@/sync/local';
import type { Store } from '@/sync/store';
import { DISMISSED } from './subscription';

const SETTLE_MS = 300;

interface Props {
  store: Store;
  /** How often the stream has told of notices, and of changes, which can make a notice untrue. */
  heard: { notices: number; changes: number };
}

function useDismissed(): [number[], (ids: number[]) => void] {
  const [dismissed, setDismissed] = useState(() => readLocal<number[]>(DISMISSED) ?? []);
  useEffect(() => {
    const leaving = new AbortController();
    onLocalChange(DISMISSED, () => setDismissed(readLocal<number[]>(DISMISSED) ?? []), leaving.signal);
    return () => leaving.abort();
  }, []);
  const dismiss = (ids: number[]): void => {
    const all = [...dismissed, ...ids].slice(-500);
    writeLocal(DISMISSED, all);
    setDismissed(all);
  };
  return [dismissed, dismiss];
}

/** Reminders and new assignments. Each stays until it is opened or dismissed in this browser, or its item is ticked. */
export function NoticeCards({ store, heard }: Props): ReactNode {
  const [notices, setNotices] = useState<WireNotice[]>([]);
  const [dismissed, dismiss] = useDismissed();
  const unseen = notices.filter(({ noticeId }) => !dismissed.includes(noticeId));
  const changes = unseen.length > 0 ? heard.changes : 0;

  useEffect(() => {
    if (heard.notices === 0) return;
    let wanted = true;
    const load = async (): Promise<void> => {
      const answer = await store.request<WireNotice[]>('/api/notices').catch(() => undefined);
      if (wanted && answer && 'body' in answer) setNotices(answer.body);
    };
    const timer = setTimeout(() => void load(), SETTLE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [store, heard.notices, changes]);

  const newest = [...new Map(unseen.map((notice) => [notice.tag, notice])).values()].reverse();
  const shown = matchMedia('(min-width: 48rem)').matches ? 3 : 1;
  const dismissAll = (tag?: string): void =>
    dismiss(unseen.filter((notice) => !tag || notice.tag === tag).map(({ noticeId }) => noticeId));
  const cards = (
    <section aria-label={t('Notices.label')} aria-live="polite" className="notices">
      {newest.length > 0 && (
        <ul className="pointer-events-auto mb-(--gap) divide-y rounded-xl border border-line-strong bg-raised shadow-lg">
          {newest.slice(0, shown).map(({ noticeId, title, body, path, tag }) => (
            <li key={noticeId} className="flex items-center gap-3 py-2 pr-1.5 pl-3.5">
              <Icon shape={Bell} className="size-4 shrink-0 text-accent" />
              <Link href={path} onClick={() => dismissAll(tag)} className="min-w-0 flex-1 rounded-sm">
                <span dir="auto" className="block truncate text-left text-sm font-medium">
                  {title}
                </span>
                <span className="user-text line-clamp-2 text-xs text-muted">{body}</span>
              </Link>
              <IconButton label={t('Notices.dismiss', { title })} onClick={() => dismissAll(tag)}>
                <Icon shape={X} />
              </IconButton>
            </li>
          ))}
          {newest.length > shown && (
            <li className="flex items-center justify-between py-1 pr-1.5 pl-10.5 text-xs text-muted">
              {t('Common.andMore', { count: newest.length - shown })}
              <Button variant="ghost" onClick={() => dismissAll()}>
                {t('Notices.dismissAll')}
              </Button>
            </li>
          )}
        </ul>
      )}
    </section>
  );
  return createPortal(cards, document.getElementById(NOTICES) ?? document.body);
}
