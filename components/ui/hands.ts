// What the person's hands are doing, so that the page can wait with whatever would get in their way.
import { SECOND } from '@/lib/time';

/** About the time from choosing a row to touching it. */
export const AIM_MS = 700;
const WORD_GAP_MS = 1_500;
const POLL_MS = 100;

const TEXT_FIELD = 'textarea, input:not([type=checkbox], [type=radio], [type=file])';

let pressed = false;
let touches = 0;
let movedAt = 0;
let actedAt = 0;
let wordAt = 0;
let focusMovedAt = 0;
let written: { field: Element; at: number } | undefined;

function onPointer({ type, buttons, target }: PointerEvent): void {
  pressed = buttons !== 0;
  if (type === 'pointerdown') [actedAt, wordAt, focusMovedAt] = [Date.now(), 0, 0];
  const overRows = target instanceof Element && target.closest('.item-row');
  if (overRows && type !== 'pointerover') movedAt = Date.now();
}

/** A finger that scrolls has its pointer cancelled, but is still on the screen. */
function onTouch(event: TouchEvent): void {
  touches = event.touches.length;
  movedAt = Date.now();
  // The end of a touch on something that has since been removed reaches nothing else.
  if (event.type === 'touchstart') event.target?.addEventListener('touchend', onTouch as EventListener, { once: true });
}

function onKey({ key }: KeyboardEvent): void {
  actedAt = Date.now();
  if (isMidWord()) wordAt = ['Enter', 'Escape', 'Tab'].includes(key) ? 0 : actedAt;
}

function onInput({ target }: Event): void {
  if (!(target instanceof Element) || !target.matches(TEXT_FIELD)) return;
  written = { field: target, at: (wordAt = Date.now()) };
}

export function watchHands(signal: AbortSignal): void {
  const options = { signal, capture: true, passive: true };
  for (const name of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerover'] as const) {
    addEventListener(name, onPointer, options);
  }
  for (const name of ['touchstart', 'touchend', 'touchcancel'] as const) addEventListener(name, onTouch, options);
  addEventListener('wheel', () => (movedAt = Date.now()), options);
  addEventListener('keydown', onKey, options);
  addEventListener('input', onInput, options);
  addEventListener('blur', () => ([pressed, touches] = [false, 0]), { signal });
}

/** When the latest press of a key, a button or the screen began. */
export const lastActedAt = (): number => actedAt;
export const isPressing = (): boolean => pressed || touches > 0;
export const isAiming = (): boolean => isPressing() || Date.now() - movedAt < AIM_MS;

/** Whether they are in the midst of some text. The add box keeps the focus between lines, so there a pause ends it. */
export function isWriting(): boolean {
  if (written?.field !== document.activeElement) return false;
  return Date.now() - written.at < (written.field.matches('textarea') ? 60 : 2) * SECOND;
}

/** Whether keys still come in a run that began in a field, which may have been taken away meanwhile. */
export const isMidWord = (): boolean => Date.now() - wordAt < WORD_GAP_MS;

/** For when someone else's change takes the focused row away. */
export const noteFocusMoved = (): void => void (focusMovedAt = Date.now());
export const focusJustMoved = (): boolean => Date.now() - focusMovedAt < SECOND;

export async function until(calm: () => boolean): Promise<void> {
  while (!calm()) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
}
