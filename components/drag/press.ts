import { toggleSelected } from '@/components/items/marks';
import { editable } from '@/components/items/rights';
import { rowAt, targetsAt, uidAt } from '@/components/items/row-elements';
import { onDemand } from '@/components/ui/on-demand';
import type { Viewer } from '@/lib/dates/display';
import type { Store } from '@/sync/store';
import type { Drag, Point } from './drag';

const dragPart = onDemand(() => import('./drag'));
const SLACK_PX = 6;
const HOLD_MS = 350;

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** A mouse drags as soon as it moves. A finger that moves scrolls, unless it has first been held still. */
function follow(
  down: PointerEvent,
  row: HTMLElement,
  store: Store,
  viewer: Viewer,
  onHeld: (held: boolean) => void,
): void {
  const touch = down.pointerType === 'touch';
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const from: Point = { x: down.clientX, y: down.clientY };
  let held = !touch;
  let drag: Promise<Drag | undefined> | undefined;
  const holding = setTimeout(() => {
    if (!touch) return;
    onHeld((held = true));
    row.dataset.held = '';
    void dragPart.load();
  }, HOLD_MS);

  function end(dropped: boolean): void {
    listening.abort();
    clearTimeout(holding);
    onHeld(false);
    delete row.dataset.held;
    if (drag) void drag.then((started) => started?.end(dropped));
    else if (dropped && touch && held && row.matches('.item-row')) toggleSelected(uidAt(row));
    else return;
    // The click that ends a drag or a hold must not open the item.
    const brief = new AbortController();
    addEventListener('click', swallow, { capture: true, once: true, signal: brief.signal });
    for (const next of ['pointerdown', 'keydown'])
      addEventListener(next, () => brief.abort(), { capture: true, signal: brief.signal });
  }

  function onMove({ clientX: x, clientY: y }: PointerEvent): void {
    if (!drag && Math.hypot(x - from.x, y - from.y) < SLACK_PX) return;
    if (!held) return end(false);
    drag ??= dragPart.load().then((module) => module && new module.Drag(store, viewer, row, from));
    void drag.then((started) => started?.moveTo({ x, y }));
  }

  addEventListener('pointermove', onMove, options);
  addEventListener('pointerup', () => end(true), options);
  addEventListener('pointercancel', () => end(false), options);
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(false), options);
  if (touch) addEventListener('contextmenu', swallow, options);
}

/** Watches for the start of a drag, and only then fetches the code for it. Returns the way to stop. */
export function watchPresses(page: HTMLElement, store: Store, viewer: Viewer): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  let held = false;
  function onDown(event: PointerEvent): void {
    const { target, button, isPrimary } = event;
    const row = target instanceof Element && target.closest('[data-act=open]') ? rowAt(target) : undefined;
    if (!row || button !== 0 || !isPrimary || editable(store, targetsAt(store, row)).length === 0) return;
    follow(event, row, store, viewer, (now) => (held = now));
  }
  page.addEventListener('pointerdown', onDown, { signal });
  // Browsers let scrolling be stopped only by a listener that was there when the touch began.
  page.addEventListener('touchmove', (event) => held && event.preventDefault(), { signal, passive: false });
  return () => listening.abort();
}
