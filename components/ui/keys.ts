import { readText, writeText } from '@/sync/local';
import { isMidWord } from './hands';
import { SHOWN } from './overlays';

/** True when a key press belongs to a text field, an input method, or an open dialog or menu, and so is no shortcut. */
export function isTyping(event: KeyboardEvent): boolean {
  if (event.isComposing || document.querySelector(`dialog:modal, .menu${SHOWN}`)) return true;
  const fields = 'input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]';
  // A field keeps the focus for a moment after its dialog has closed.
  return event.target instanceof Element && event.target.matches(fields) && event.target.getClientRects().length > 0;
}

const SWITCH = 'ticklist.shortcuts';

/** Single-key shortcuts can be turned off, since dictation software sets them off (WCAG 2.1.4). */
export function singleKeysOn(): boolean {
  return readText(SWITCH) !== 'off';
}

export function setSingleKeys(on: boolean): void {
  writeText(SWITCH, on ? 'on' : 'off');
}

/** True when a key press may be taken as a shortcut. */
export function isShortcut(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || isTyping(event) || isMidWord()) return false;
  const single = event.key.length === 1 && !event.ctrlKey && !event.metaKey && !event.altKey;
  return !single || singleKeysOn();
}
