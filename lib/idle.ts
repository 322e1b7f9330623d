// Tells background work whether there is any reason to ask the database, so that one which sleeps when unused can.
import { config } from './config';
import { singleton } from './singleton';
import { SECOND } from './time';

/** How long after it was last stirred an instance counts as awake. */
export const AWAKE_FOR = 10 * SECOND;

/** Times are those of `performance.now()`. */
export const idle = singleton('idle', () => ({
  stirredAt: performance.now(),
  /** When this process last committed a write. */
  wroteAt: -Infinity,
  /** Whether news of other processes' writes has been seen to arrive. Behind a pooler it does not. */
  hearsOthers: false,
}));

/** Something may have changed: a request has used the database, or any process has written to it. */
export function stir(): void {
  idle.stirredAt = performance.now();
}

export function stirredSince(time: number): boolean {
  const longest = config().longestSleep;
  // The safety net, for news that never arrived.
  if (performance.now() - idle.stirredAt >= longest) stir();
  return longest === 0 || idle.stirredAt >= time;
}

export function isAwake(): boolean {
  return stirredSince(performance.now() - AWAKE_FOR);
}
