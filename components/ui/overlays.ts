/** An open popover, or one that the polyfill has opened. Bare, the first would throw in a browser without popovers. */
export const SHOWN = ':is(:popover-open, .\\:popover-open)';
const MENU_ITEMS = '.menu-item:not(:disabled)';

export function openDialog(id: string): void {
  const dialog = document.getElementById(id);
  if (!(dialog instanceof HTMLDialogElement) || dialog.open || dialog.matches(SHOWN)) return;
  dialog.showModal();
  const first = dialog.querySelector<HTMLElement>('[data-autofocus]');
  first?.focus();
  if (first instanceof HTMLInputElement) first.select();
}

/** Also one that was opened before the page had script, as a popover. */
export function closeDialog(dialog: HTMLDialogElement | null | undefined): void {
  if (dialog?.matches(SHOWN)) dialog.hidePopover();
  else dialog?.close();
}

function isOutside({ clientX: x, clientY: y }: MouseEvent, element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return x < left || x > right || y < top || y > bottom;
}

/** A popover's backdrop lets taps through, but a tap on the dimmed page should only close the sheet or the drawer. */
let dismissing = false;

function swallowDismissal(event: MouseEvent): void {
  if (!dismissing) return;
  dismissing = false;
  // A click made by a key has no count.
  if (event.detail === 0) return;
  event.preventDefault();
  event.stopPropagation();
}

function onPointerDown(event: PointerEvent): void {
  const { target } = event;
  const popovers = [...document.querySelectorAll<HTMLElement>(`:is(.sidebar, .menu)${SHOWN}`)];
  const sheet = popovers.at(-1);
  const dimmed = sheet && getComputedStyle(sheet).getPropertyValue('--dimmed') !== '';
  dismissing = Boolean(dimmed && isOutside(event, sheet));
  if (target instanceof HTMLDialogElement && target.matches('.dialog') && isOutside(event, target)) target.close();
  // Before iOS 18.3 a tap outside does not close it. Its own button is left to do so.
  const onButton = !dimmed && target instanceof Element && target.closest('[popovertarget]');
  if (sheet && isOutside(event, sheet) && !onButton) sheet.hidePopover();
}

/** What is open belongs to the page that it was opened on. */
function closeAll(): void {
  for (const dialog of document.querySelectorAll<HTMLDialogElement>('.dialog[open]')) dialog.close();
  for (const popover of document.querySelectorAll<HTMLElement>(SHOWN)) popover.hidePopover();
}

function onClick(event: MouseEvent): void {
  if (!(event.target instanceof Element)) return;
  event.target.closest('.menu-item')?.closest<HTMLElement>(`.menu${SHOWN}`)?.hidePopover();
  closeDialog(event.target.closest('[data-closes]')?.closest('dialog'));
  // The phone's drawer closes at once, also when the link leads to the page that is open.
  event.target.closest('a[href]')?.closest<HTMLElement>(`nav${SHOWN}`)?.hidePopover();

  const button = event.target.closest<HTMLButtonElement>('button[popovertarget]');
  const dialog = document.getElementById(button?.getAttribute('popovertarget') ?? '');
  if (!(dialog instanceof HTMLDialogElement) || dialog.matches(SHOWN)) return;
  event.preventDefault();
  if (button?.getAttribute('popovertargetaction') === 'hide') dialog.close();
  else openDialog(dialog.id);
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  const menu = document.querySelector(`.menu${SHOWN}`);
  if (!menu || (event.target instanceof Element && event.target.matches('input, select, textarea'))) return;
  const items = [...menu.querySelectorAll<HTMLElement>(MENU_ITEMS)].filter((item) => item.offsetParent);
  const at = items.findIndex((item) => item === document.activeElement);
  items.at(event.key === 'ArrowDown' ? (at + 1) % items.length : Math.max(at, 0) - 1)?.focus();
  event.preventDefault();
  event.stopPropagation();
}

/** One set of listeners for every menu and dialog, so that they themselves need no script. */
export function enhanceOverlays(signal: AbortSignal): void {
  document.addEventListener('pointerdown', onPointerDown, { signal });
  addEventListener('click', swallowDismissal, { signal, capture: true });
  document.addEventListener('click', onClick, { signal });
  document.addEventListener('keydown', onKeyDown, { signal, capture: true });
  addEventListener('popstate', closeAll, { signal });
  // If it cannot be fetched, dialogs still work.
  if (!('showPopover' in HTMLElement.prototype)) import('@oddbird/popover-polyfill').catch(() => undefined);
}
