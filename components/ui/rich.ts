import { cloneElement, createElement, Fragment, isValidElement, type ReactNode } from 'react';
import { messageParts } from '@/lib/messages';
import type { RichArguments } from '@/lib/messages/arguments';

/**
 * A message with tags. Each tag's argument is an element, which gets what the tag holds as its children, or keeps its
 * own if the tag is empty. Other arguments stay text, whatever they hold.
 */
export function rich<Key extends keyof RichArguments>(key: Key, args: RichArguments[Key]): ReactNode {
  const values = Object.entries(args).map(([name, value]: [string, unknown]) => [
    name,
    isValidElement(value) ? (inside: ReactNode[]) => cloneElement(value, {}, ...inside.filter(Boolean)) : value,
  ]);
  const parts = messageParts<ReactNode>(key, Object.fromEntries(values) as object);
  return createElement(Fragment, null, ...([parts].flat() as ReactNode[]));
}
