import { useEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useStore } from '@/components/store/provider';
import { t } from '@/lib/messages';
import { PAGE_ROWS } from '@/rules/views/paging';
import { treeOf } from '@/sync/tree';
import type { HeldItem, HeldList } from '@/sync/types';
import { linesOf } from './lines';
import { useMarks } from './marks';
import { usePageAddress } from './page-address';
import { Rows } from './rows';

/** What the server sent of a long list. */
export interface ListPaging {
  rows: number;
  more: boolean;
  /** Whether sub-items were left out. */
  cut: boolean;
}

interface Props {
  label: string;
  list: HeldList;
  roots: HeldItem[];
  paging?: ListPaging;
}

/** Rows that are fetched and drawn as the page scrolls towards them, and are paged by links without script. */
export function GrowingRows({ label, list, roots, paging }: Props): ReactNode {
  const store = useStore();
  const { page, addressOf } = usePageAddress();
  const [limit, setLimit] = useState(Math.max(paging?.rows ?? 0, page * PAGE_ROWS));
  const lines = linesOf(treeOf(list), roots, useMarks().folded, limit);
  const { whole, header } = list;
  const more = lines.length > limit || (!whole && (paging?.more ?? true));
  const end = useRef<HTMLAnchorElement>(null);

  const gaps = !whole && (page > 1 || paging?.cut);
  useEffect(() => {
    if (gaps) void store.pull(header.checklistId, { whole: true });
  }, [store, header.checklistId, gaps]);

  useEffect(() => {
    const nearing = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && end.current?.click(),
      { rootMargin: '1200px' },
    );
    if (end.current) nearing.observe(end.current);
    return () => nearing.disconnect();
  }, [more, limit, whole]);

  useEffect(() => {
    const showAll = (): void => flushSync(() => setLimit(Infinity));
    addEventListener('beforeprint', showAll);
    return () => removeEventListener('beforeprint', showAll);
  }, []);

  function grow(event: MouseEvent): void {
    event.preventDefault();
    if (whole) setLimit(limit + PAGE_ROWS);
    else void store.pull(header.checklistId, { whole: true });
  }

  return (
    <>
      <Rows label={label} lines={lines.slice(0, limit)} outline />
      {!whole && paging?.cut && <p className="mt-3 text-sm text-muted">{t('Rows.subItemsLeftOut')}</p>}
      {(more || (!whole && page > 1)) && (
        <nav aria-label={t('Pager.label')} className="my-4 flex justify-center gap-2">
          {!whole && page > 1 && (
            <a href={addressOf(page - 1)} className="button button-secondary">
              {t('Pager.previousPage')}
            </a>
          )}
          {more && (
            <a ref={end} href={addressOf(page + 1)} onClick={grow} className="button button-secondary">
              {t('Pager.showMore')}
            </a>
          )}
          {more && <span className="hidden text-sm print:block">{t('Rows.goesOn')}</span>}
        </nav>
      )}
    </>
  );
}
