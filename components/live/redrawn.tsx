// The few pages that only the server can draw.
'use client';

import { useEffect, useEffectEvent, useRef } from 'react';
import { useStoreState } from '@/components/store/provider';
import { isPressing, isWriting, until } from '@/components/ui/hands';
import { markOf } from '@/core/live/mark';
import { SECOND } from '@/lib/time';

/** Lets a form's own answer, or the rest of a burst, come first. */
const SETTLE_MS = 200;
const REST = SECOND;
const RETRY = 5 * SECOND;

/**
 * Has the server draw the page again: seldom, never in a hidden tab or under a finger, and not while the person is
 * writing, since after a deploy it reloads the page.
 */
class Redraw {
  #wanted = false;
  #busy = false;

  /** `draw` rejects if the server cannot be reached. */
  constructor(
    private readonly draw: () => Promise<void>,
    private readonly signal: AbortSignal,
  ) {
    document.addEventListener('visibilitychange', () => void this.#run(), { signal });
  }

  ask(): void {
    this.#wanted = true;
    void this.#run();
  }

  #due(): boolean {
    return this.#wanted && !document.hidden && !this.signal.aborted;
  }

  async #run(): Promise<void> {
    if (this.#busy) return;
    const wait = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
    this.#busy = true;
    while (this.#due()) {
      await wait(SETTLE_MS);
      await until(() => !isPressing() && !isWriting());
      if (!this.#due()) break;
      this.#wanted = false;
      try {
        await this.draw();
        await wait(REST);
      } catch {
        this.#wanted = true;
        await wait(RETRY);
      }
    }
    this.#busy = false;
  }
}

interface Props {
  /** `markOf` the lists as the server drew them. A share link's page has none, and is drawn again only once it is dead. */
  mark?: string;
  /** A server action that draws the page again. Unlike `router.refresh()`, it does not reload the page if it fails. */
  redraw: () => Promise<void>;
}

export function Redrawn({ mark, redraw }: Props): null {
  const { confirmed, connection, waiting, refused } = useStoreState();
  const held = markOf(new Map([...confirmed].map(([id, { header }]) => [id, header.meta.version])));
  // A dead link's page stays while it has changes to show.
  const dead = (connection === 'signed-out' || confirmed.size === 0) && waiting.length + refused.length === 0;
  const stale = mark === undefined ? dead : held !== mark;
  const draw = useEffectEvent(async () => {
    if (connection === 'offline') throw new Error('There is no connection.');
    if (stale) await redraw();
  });

  const redrawing = useRef<Redraw>(null);
  useEffect(() => {
    const leaving = new AbortController();
    redrawing.current = new Redraw(() => draw(), leaving.signal);
    return () => leaving.abort();
  }, []);
  useEffect(() => void (stale && redrawing.current?.ask()), [stale, held]);
  return null;
}
