import { singleton } from '@/lib/singleton';
import { afterCommit } from './index';

export interface NewVersion {
  checklistId: number;
  version: number;
}

export interface NewAccountVersion {
  userId: number;
  version: number;
}

type Change = NewVersion | NewAccountVersion;
type Listener = (change: Change, from: 'here' | 'elsewhere') => void;

const listeners = singleton('listeners', () => new Set<Listener>());

/** Tells listeners of a change once the write in progress has committed. It adds nothing to the transaction. */
export function announce(change: Change): void {
  afterCommit(() => {
    for (const listener of listeners) listener(change, 'here');
  });
}

/** Tells listeners of a change that another instance has committed. */
export function passOn(change: Change): void {
  for (const listener of listeners) listener(change, 'elsewhere');
}

/** Returns the function that stops listening. */
export function listen(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
