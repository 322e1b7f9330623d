'use client';

import clsx from 'clsx';
import { useSearchParams } from 'next/navigation';
import { useEffect, useRef, type ReactNode } from 'react';
import { onRowClick } from '@/components/items/clicks';
import { ButtonsForm } from '@/components/items/forms';
import { onRowKey } from '@/components/items/keys';
import { mark, NONE, useMarks } from '@/components/items/marks';
import { showInPanel } from '@/components/items/panel-address';
import { Steady } from '@/components/items/steady';
import { useClock, useHydrated, useStore, useStoreState } from '@/components/store/provider';
import { onDemand, sayUnavailable, usePart } from '@/components/ui/on-demand';

const panelPart = onDemand(() => import('@/components/detail/panel'));
// These are fetched as one file, as soon as the page works.
const othersPart = onDemand(() => import(/* webpackChunkName: 'rows' */ '@/components/items/others-ticks'));
const pressesPart = onDemand(() => import(/* webpackChunkName: 'rows' */ '@/components/drag/press'));
const pickersPart = onDemand(() => import('@/components/pickers/pickers'));
const selectionPart = onDemand(() => import('@/components/items/selection-bar'));

function unmark(): void {
  mark({ picking: undefined, selected: NONE });
}

function giveUp(): void {
  sayUnavailable();
  unmark();
  if (new URLSearchParams(location.search).has('item')) showInPanel(undefined);
}

/** What opens over the rows, each part fetched when it is first wanted. */
function Overlays(): ReactNode {
  const { picking, selected } = useMarks();
  const opened = useSearchParams().get('item');
  const { secret } = useStore().account;
  const panel = usePart(panelPart, useHydrated() && opened !== null && !secret, giveUp);
  const pickers = usePart(pickersPart, picking !== undefined, giveUp);
  const selection = usePart(selectionPart, selected.size > 0, giveUp);
  return (
    <>
      {panel && opened && <panel.Panel name={opened} />}
      {selection && <selection.SelectionBar />}
      {pickers && picking && <pickers.Pickers key={picking.kind} picking={picking} />}
    </>
  );
}

interface Props {
  header?: ReactNode;
  wide?: boolean;
  children: ReactNode;
}

/** A page of rows, with their clicks, keys and dragging. */
export function RowsPage({ header, wide, children }: Props): ReactNode {
  const store = useStore();
  const clock = useClock();
  const frame = useRef<HTMLDivElement>(null);
  const page = useRef<HTMLDivElement>(null);
  const { news } = useStoreState();
  const { elsewhere } = useMarks();
  useEffect(() => unmark, []);
  const others = usePart(othersPart, true);
  useEffect(() => others?.watchOthersTicks(store), [others, store]);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => onRowKey(event, store, clock);
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, [store, clock]);
  const { timeZone, locale } = clock;
  const presses = usePart(pressesPart, true);
  useEffect(
    () => (page.current ? presses?.watchPresses(page.current, store, { timeZone, locale }) : undefined),
    [presses, store, timeZone, locale],
  );

  return (
    <div
      ref={frame}
      className="rows-page"
      data-ready={(useHydrated() && !!presses && !!others) || undefined}
      onClick={(event) => onRowClick(event, store, clock)}
    >
      <Steady frame={frame} news={news} elsewhere={elsewhere} clock={clock}>
        <div ref={page} data-rows className={clsx('page', wide && 'max-w-5xl')}>
          {header}
          <ButtonsForm />
          {children}
        </div>
        <Overlays />
      </Steady>
    </div>
  );
}
