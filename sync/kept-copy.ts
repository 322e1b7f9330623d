import { memoryStorage } from './storage';
import { Store } from './store';
import type { HeldList } from './types';
import { coalesce } from '@/lib/coalesce';
import { loadCopies, saveCopies } from './copy-storage';
import { deviceOwner } from './owner';

/** Keeps an account with thousands of lists well under its rate limit. */
const PAUSE_BETWEEN_LISTS_MS = 30;
/** Storing a list holds up the page, so a long one is stored less often. */
const ITEMS_PER_MS_OF_REST = 10;

const wait = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

function stampOf({ header, version, members }: HeldList): string {
  return [version, header.meta.version, ...members.map(({ userId }) => userId)].join();
}

/** Gets every list whole into the store, and from there onto the device. */
export class KeptCopy {
  /** What was on the device and is not in the store yet. */
  readonly #stored: Promise<Map<number, HeldList>>;
  readonly #stamps = new Map<number, string>();
  readonly #fillSoon = coalesce(() => this.#fill(), PAUSE_BETWEEN_LISTS_MS);
  #versions = new Map<number, number>();

  constructor(
    private readonly store: Store,
    private readonly session: string,
    private readonly signal: AbortSignal,
  ) {
    this.#stored = loadCopies(session).then((copies) => {
      for (const copy of copies) this.#stamps.set(copy.header.checklistId, stampOf(copy));
      return new Map(copies.map((copy) => [copy.header.checklistId, copy]));
    });
    const saveSoon = coalesce(async () => wait((await this.#save()) / ITEMS_PER_MS_OF_REST), 0);
    signal.addEventListener('abort', store.subscribe(saveSoon));
    document.addEventListener('visibilitychange', () => void this.#save(), { signal });
    saveSoon();
  }

  /** `versions` are those of all the account's lists. */
  fill(versions: Map<number, number>): void {
    this.#versions = versions;
    this.#fillSoon();
  }

  async #fill(): Promise<void> {
    const { store } = this;
    const stored = await this.#stored;
    const held = (id: number): HeldList | undefined => store.getState().confirmed.get(id);
    for (const id of stored.keys()) if (held(id)?.whole || !this.#versions.has(id)) stored.delete(id);
    const current = [...stored].filter(([id, { version }]) => version === this.#versions.get(id));
    if (current.length > 0) store.restore(current.map(([, copy]) => copy));
    await this.#save();

    for (const id of this.#versions.keys()) {
      if (held(id)?.whole) continue;
      const list = this.signal.aborted ? undefined : await this.#caughtUp(id, stored.get(id));
      if (!list) break;
      store.restore([list]);
      await wait(PAUSE_BETWEEN_LISTS_MS);
    }
    void store.sync();
  }

  /** In a store of its own, so that the page never shows the old copy's items, and its changes do not wait. */
  async #caughtUp(id: number, copy: HeldList | undefined): Promise<HeldList | undefined> {
    const aside = new Store({
      account: this.store.account,
      fetch: (path, init) => fetch(path, init),
      storage: memoryStorage(),
      later: () => () => undefined,
    });
    if (copy) aside.restore([copy]);
    await aside.pull(id);
    const { connection, confirmed } = aside.getState();
    return connection === 'online' ? confirmed.get(id) : undefined;
  }

  /** Gives the number of items that it wrote. */
  async #save(): Promise<number> {
    const stored = await this.#stored;
    if (this.signal.aborted || deviceOwner()?.session !== this.session) return 0;
    const { confirmed } = this.store.getState();
    const changes = new Map<number, HeldList | undefined>();
    for (const id of this.#stamps.keys()) if (!confirmed.has(id) && !stored.has(id)) changes.set(id, undefined);
    for (const [id, list] of confirmed) {
      if (!list.whole) continue;
      stored.delete(id);
      if (this.#stamps.get(id) !== stampOf(list)) changes.set(id, list);
    }
    // What could not be saved keeps its old stamp, and so is tried again with the next change.
    if (changes.size > 0 && (await saveCopies(this.session, changes))) {
      for (const [id, list] of changes) {
        if (list) this.#stamps.set(id, stampOf(list));
        else this.#stamps.delete(id);
      }
    }
    return [...changes.values()].reduce((count, list) => count + (list?.items.size ?? 0), 0);
  }
}
