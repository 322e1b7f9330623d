import { coalesce } from '@/lib/coalesce';
import type { WireAccountChanges } from '@/protocols/rest/codecs/changes';
import { type CopyChanges, loadCopy, saveCopy } from './copy-storage';
import { deviceOwner } from './owner';
import { OWN } from './replica';
import { memoryStorage } from './storage';
import { Store, type StoreState } from './store';
import type { HeldList } from './types';

/** Keeps an account with thousands of lists well under its rate limit. */
const PAUSE_BETWEEN_LISTS_MS = 30;
/** Storing a list holds up the page, so a long one is stored less often. */
const ITEMS_PER_MS_OF_REST = 10;

const wait = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** A page can bring members that a copy of the same version lacks. */
function stampOf({ header, version, members }: HeldList): string {
  return [version, header.meta.version, ...members.map(({ userName }) => userName)].join();
}

/** Gets every list whole into the store, those that are new to it too, and from there onto the device. */
export class KeptCopy {
  /** What was on the device and is not in the store yet. */
  readonly #stored: Promise<Map<number, HeldList>>;
  readonly #stamps = new Map<number, string>();
  readonly #fillSoon = coalesce(() => this.#fill(), PAUSE_BETWEEN_LISTS_MS);
  #savedOwn: WireAccountChanges | undefined;
  #versions = new Map<number, number>();

  constructor(
    private readonly store: Store,
    private readonly session: string,
    private readonly signal: AbortSignal,
  ) {
    this.#stored = loadCopy(session).then(({ lists }) => {
      for (const copy of lists) this.#stamps.set(copy.header.checklistId, stampOf(copy));
      return new Map(lists.map((copy) => [copy.header.checklistId, copy]));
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

    for (const tried = new Set<number>(); !this.signal.aborted; await wait(PAUSE_BETWEEN_LISTS_MS)) {
      const lacking = [...this.#versions.keys()].filter((id) => !held(id)?.whole && !tried.has(id));
      // Someone may be waiting to see a new list.
      const id = lacking.find((each) => !held(each)) ?? lacking[0];
      if (id === undefined) break;
      tried.add(id);
      const { connection, confirmed } = await this.#caughtUp(id, stored.get(id));
      if (connection !== 'online') break;
      store.restore([...confirmed.values()]);
      // It may have changed or gone meanwhile.
      if (held(id)) void store.pull(id, { version: this.#versions.get(id) });
    }
    void store.sync();
  }

  /** In a store of its own, so that the page never shows the old copy's items, and its changes do not wait. */
  async #caughtUp(id: number, copy: HeldList | undefined): Promise<StoreState> {
    const aside = new Store({
      account: this.store.account,
      fetch: (path, init) => fetch(path, init),
      storage: memoryStorage(),
      later: () => () => undefined,
    });
    if (copy) aside.restore([copy]);
    await aside.pull(id);
    return aside.getState();
  }

  /** Gives the number of items that it wrote. */
  async #save(): Promise<number> {
    const stored = await this.#stored;
    if (this.signal.aborted || deviceOwner()?.session !== this.session) return 0;
    const { confirmed, own } = this.store.getState();
    const lists = new Map<number, HeldList | undefined>();
    for (const id of this.#stamps.keys()) if (!confirmed.has(id) && !stored.has(id)) lists.set(id, undefined);
    for (const [id, list] of confirmed) {
      if (!list.whole) continue;
      stored.delete(id);
      if (this.#stamps.get(id) !== stampOf(list)) lists.set(id, list);
    }
    const changes: CopyChanges = new Map(lists);
    if (own !== this.#savedOwn) changes.set(OWN, own);
    // What could not be saved keeps its old stamp, and so is tried again with the next change.
    if (changes.size > 0 && (await saveCopy(this.session, changes))) {
      this.#savedOwn = own;
      for (const [id, list] of lists) {
        if (list) this.#stamps.set(id, stampOf(list));
        else this.#stamps.delete(id);
      }
    }
    return [...lists.values()].reduce((count, list) => count + (list?.items.size ?? 0), 0);
  }
}
