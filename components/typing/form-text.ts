// A form's text and focus, and the dialog that it is in, come back after a reload. They never leave the tab.
import { openDialog } from '@/components/ui/overlays';

type TextField = HTMLInputElement | HTMLTextAreaElement;

interface Left {
  path: string;
  fields: { at: number; name: string; text: string; focused: boolean }[];
}

const KEY = 'ticklist form';
const FIELDS = `textarea[name], input[name]:not(${['hidden', 'password', 'checkbox', 'radio', 'file']
  .map((type) => `[type=${type}]`)
  .join()}, [name=code])`;

const allFields = (): TextField[] => [...document.querySelectorAll<TextField>(FIELDS)];

/** Gives what the page before left. Nothing is kept where the browser refuses storage. */
function exchange(left?: Left): Left | undefined {
  try {
    const before = sessionStorage.getItem(KEY);
    if (left) sessionStorage.setItem(KEY, JSON.stringify(left));
    else sessionStorage.removeItem(KEY);
    return before === null ? undefined : (JSON.parse(before) as Left);
  } catch {
    return undefined;
  }
}

function restore({ path, fields }: Left): void {
  if (path !== location.pathname) return;
  const present = allFields();
  for (const { at, name, text, focused } of fields) {
    const field = present[at];
    if (field?.name !== name) continue;
    openDialog(field.closest('dialog')?.id ?? '');
    // Unlike setting `value`, this is a change that React notices.
    field.setRangeText(text, 0, field.value.length, 'end');
    field.dispatchEvent(new Event('input', { bubbles: true }));
    if (focused) field.focus({ preventScroll: true });
  }
}

export function keepFormText(signal: AbortSignal): void {
  const unsent = new WeakSet<EventTarget>();
  addEventListener('input', ({ target }) => target && unsent.add(target), { signal });
  const forget = ({ target }: Event): void => {
    if (target instanceof HTMLFormElement) for (const field of target.elements) unsent.delete(field);
  };
  addEventListener('submit', forget, { signal, capture: true });

  const leave = (): void => {
    const fields = allFields().flatMap((field, at) => {
      const { name, value: text, selectionStart } = field;
      // Dates and numbers have no selection.
      const kept = unsent.has(field) && selectionStart !== null && field.getClientRects().length > 0;
      return kept ? [{ at, name, text, focused: field === document.activeElement }] : [];
    });
    exchange(fields.length > 0 ? { path: location.pathname, fields } : undefined);
  };
  addEventListener('pagehide', leave, { signal });
  const left = exchange();
  if (left) restore(left);
}
