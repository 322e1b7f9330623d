// A key can open a place to type whose code or page has yet to arrive. The keys that follow are meant for that place,
// and must be neither lost nor taken for shortcuts.
import { SECOND } from '@/lib/time';

const LONGEST_WAIT = 15 * SECOND;
const HELD_KEYS = /^(.|Enter|Backspace|Delete|ArrowUp|ArrowDown)$/u;

let held: string[] = [];
let listening: AbortController | undefined;
let waiting: ReturnType<typeof setTimeout> | undefined;
/** Set while the wait is for another page, with the field there that is to have the focus. */
let nextPage: { field?: string } | undefined;

/** A made-up event reaches the page's handlers, but the browser does not act on it. */
function replay(key: string): void {
  const target = document.activeElement;
  if (!target?.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }))) return;
  if (key === 'Backspace') document.execCommand('delete');
  else if (key === 'Enter' && target instanceof HTMLInputElement) target.form?.requestSubmit();
  else if ([...key].length === 1) document.execCommand('insertText', false, key);
}

async function handOver(): Promise<void> {
  clearTimeout(waiting);
  waiting = undefined;
  for (;;) {
    // Each key sees what the one before it did, and may itself begin another wait.
    await new Promise((resolve) => setTimeout(resolve));
    if (waiting) return;
    const key = held.shift();
    if (key === undefined) return dropHeldKeys();
    replay(key);
  }
}

function hold(event: KeyboardEvent): void {
  const { key, isTrusted, ctrlKey, metaKey, altKey } = event;
  if (!isTrusted) return;
  // Ctrl with Alt is AltGr, which types.
  const command = metaKey || (ctrlKey && !altKey);
  if (key === 'Escape' || (!waiting && held.length === 0)) return dropHeldKeys();
  if (command || !HELD_KEYS.test(key)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  held.push(key);
}

/** Holds keys back until the focus is in a field, a dialog or an item's details. */
export function holdKeys(): void {
  clearTimeout(waiting);
  waiting = setTimeout(dropHeldKeys, LONGEST_WAIT);
  if (listening) return;
  const options = { signal: (listening = new AbortController()).signal, capture: true };
  const onFocus = ({ target }: FocusEvent): void => {
    const arrived = target instanceof Element && target.closest('input, textarea, dialog, .item-panel');
    if (waiting && !nextPage && arrived) void handOver();
  };
  addEventListener('keydown', hold, options);
  addEventListener('focusin', onFocus, options);
  addEventListener('pointerdown', dropHeldKeys, options);
}

/** Holds keys back until the page at `href`, or any other page, is shown. */
export function holdKeysForPage(href?: string, field?: string): void {
  if (href && new URL(href, location.href).pathname === location.pathname) return;
  holdKeys();
  nextPage = { field };
}

export function onPageShown(): void {
  if (!nextPage) return;
  if (nextPage.field) document.querySelector<HTMLElement>(nextPage.field)?.focus();
  nextPage = undefined;
  void handOver();
}

/** For when the place is not going to come. */
export function dropHeldKeys(): void {
  clearTimeout(waiting);
  listening?.abort();
  held = [];
  listening = waiting = nextPage = undefined;
}
