import { isPressing, isWriting, until } from '@/components/ui/hands';
import { SECOND } from '@/lib/time';

/** Lets a form's own answer, or the rest of a burst, come first. */
const SETTLE_MS = 200;
const REST = SECOND;
const RETRY = 5 * SECOND;

/**
 * Has the server draw the page again: seldom, never in a hidden tab or under a finger, and not while the person is
 * writing, since after a deploy it reloads the page.
 */
export class Redraw {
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
