// The steps that Back takes within a page: an open picker is one, and an item's details are another.
import { pushUnroutedStep } from '@/lib/next-internals';
import { SECOND } from '@/lib/time';
import type { HeldItem } from '@/sync/types';

const LONGEST_STEP = 5 * SECOND;

/** The address of the step that an open picker has added. */
let stepAt: string | undefined;
let listening: AbortController | undefined;
let goingBack: Promise<void> | undefined;

/** Going back takes a moment, and any other change of the history must wait for it. */
function inTurn(change: () => void): void {
  if (goingBack) void goingBack.then(() => inTurn(change));
  else change();
}

/** The router need not hear of a step that leaves the address as it is. */
function onStep(address: string, then: () => void, signal: AbortSignal): void {
  const listener = (event: Event): void => {
    if (location.href === address) event.stopImmediatePropagation();
    then();
  };
  addEventListener('popstate', listener, { capture: true, once: true, signal });
}

/** Forward can lead to the step of a picker that has since closed. */
function skipDeadStep({ state }: PopStateEvent): void {
  if ((state as { picker?: boolean } | null)?.picker) history.back();
}

/** Until `dropBackStep`, Back calls `close` and does nothing else. */
export function addBackStep(close: () => void): void {
  inTurn(() => {
    if (stepAt) return;
    pushUnroutedStep({ picker: true });
    addEventListener('popstate', skipDeadStep);
    stepAt = location.href;
    listening = new AbortController();
    const taken = (): void => {
      stepAt = undefined;
      close();
    };
    onStep(location.href, taken, listening.signal);
  });
}

export function dropBackStep(): void {
  inTurn(() => {
    const address = stepAt;
    stepAt = undefined;
    listening?.abort();
    if (address !== location.href) return;
    goingBack = new Promise<void>((resolve) => {
      onStep(address, resolve, AbortSignal.timeout(LONGEST_STEP));
      setTimeout(resolve, LONGEST_STEP);
    }).then(() => (goingBack = undefined));
    history.back();
  });
}

/** The id, or the uid of an item that the server has not numbered yet. */
export function nameOf({ checklistItemId, meta }: HeldItem): string {
  return checklistItemId > 0 ? String(checklistItemId) : meta.uid;
}

/** The panel is part of the address, so that it can be linked to and Back closes it. No request is made. */
export function showInPanel(item: HeldItem | undefined): void {
  inTurn(() => {
    const address = new URL(location.href);
    const wasOpen = address.searchParams.has('item');
    address.searchParams.delete('did');
    if (item) address.searchParams.set('item', nameOf(item));
    else address.searchParams.delete('item');
    history[wasOpen ? 'replaceState' : 'pushState'](null, '', address);
  });
}
