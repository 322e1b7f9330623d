import type { KeyboardEvent } from 'react';

/** Safari ends an input method's composition before it sends the key that confirmed it, which it numbers 229. */
export function isComposing({ nativeEvent, keyCode }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || keyCode === 229;
}

/** Keeps the Enter that confirms a composition from sending the form. */
export function holdComposedEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter' && isComposing(event)) event.preventDefault();
}
