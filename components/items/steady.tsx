// Rows that move without the person's doing, as when another member deletes one, stay where they are on the screen until
// the person's hand is at rest, and then slide.
import { Component, type ReactNode, type RefObject } from 'react';
import type { Clock } from '@/components/store/provider';
import { isAiming, noteFocusMoved, until } from '@/components/ui/hands';
import type { Marks } from './marks';

/** It starts slowly, so that a tap already on its way still lands. */
const SLIDE = { duration: 400, easing: 'cubic-bezier(0.7, 0, 0.3, 1)' };
const BETWEEN_ROWS = '.item-group > div, .quick-add, summary';

/** A row goes by its item, since it is made anew when it changes group. */
type Places = Map<unknown, { block: HTMLElement; top: number }>;

const topOf = (block: Element): number => block.getBoundingClientRect().top;

/** A list may have thousands of rows, so they are not all measured. */
function firstBelow(rows: HTMLElement[], y: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (topOf(rows[middle] as HTMLElement) < y) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** What is on the screen, or within a screen of it. */
function placesIn(frame: HTMLElement): Places {
  const places: Places = new Map();
  for (const area of frame.querySelectorAll('[data-rows], .item-panel')) {
    const rows = [...area.querySelectorAll<HTMLElement>(':not(details:not([open])) > ul > .item-row')];
    const near = rows.slice(firstBelow(rows, -innerHeight), firstBelow(rows, 2 * innerHeight));
    for (const block of [...near, ...area.querySelectorAll<HTMLElement>(BETWEEN_ROWS)]) {
      const { uid } = block.dataset;
      places.set(uid ? `${area.localName} ${uid}` : block, { block, top: topOf(block) });
    }
  }
  return places;
}

interface Props {
  frame: RefObject<HTMLElement | null>;
  /** A change in any of these three is not the person's doing. This one is the store's count of what it has heard. */
  news: number;
  elsewhere: Marks['elsewhere'];
  clock: Clock;
  children: ReactNode;
}

/** A class, because no hook can measure the page just before React changes it. */
export class Steady extends Component<Props> {
  #held: Animation[] = [];
  #arriving = new Set<HTMLElement>();
  #focused: Element | null | undefined;

  override getSnapshotBeforeUpdate({ news, elsewhere, clock }: Props): Places | null {
    const frame = this.props.frame.current;
    const heard = news !== this.props.news;
    if (!frame || (!heard && elsewhere === this.props.elsewhere && clock === this.props.clock)) return null;
    this.#focused = heard ? document.activeElement?.closest('.item-row') : null;
    return new Map([...placesIn(frame)].filter(([, { block }]) => !this.#arriving.has(block)));
  }

  override componentDidUpdate(_props: Props, _state: unknown, before: Places | null): void {
    const frame = this.props.frame.current;
    if (!frame || !before) return;
    if (this.#focused?.isConnected === false) noteFocusMoved();
    for (const animation of this.#held) animation.cancel();
    this.#arriving = new Set();
    const shifts = [...placesIn(frame)].map(([key, { block, top }]) => ({
      block,
      by: (before.get(key)?.top ?? NaN) - top,
    }));
    if (!shifts.some(({ block, by }) => block.dataset.uid && Math.abs(by) >= 1)) return;

    const timing = matchMedia('(prefers-reduced-motion: reduce)').matches ? { duration: 1 } : SLIDE;
    const held = (this.#held = shifts.flatMap(({ block, by }) => {
      if (Math.abs(by) >= 1) return block.animate({ transform: [`translateY(${by}px)`, 'none'] }, timing);
      if (!Number.isNaN(by)) return [];
      // Its place is not free yet.
      this.#arriving.add(block);
      return block.animate({ visibility: ['hidden', 'visible'], opacity: [0, 0, 1] }, timing);
    }));
    for (const animation of held) animation.pause();
    void until(() => !isAiming()).then(() => {
      if (this.#held !== held) return;
      this.#arriving = new Set();
      for (const animation of held) if (animation.playState === 'paused') animation.play();
    });
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
