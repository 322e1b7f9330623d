import type { WireAccountChanges } from '@/protocols/rest/codecs/changes';
import { type Fetch, Interrupted, isAlive, type Request, requester } from './api';
import { findList } from './held';
import { Outbox } from './outbox';
import { overlaid, rehearse } from './overlay';
import { OWN, Replica, type Want } from './replica';
import type { OutboxStorage } from './storage';
import type { Account, BatchAnswer, Change, Entry, HeldList, HeldLists, Refused, PageLists } from './types';

export interface StoreState {
  /** What to show: the confirmed lists with the unsaved changes laid over them. */
  lists: HeldLists;
  /** Only what the server has said. A list that has not changed is the same object as before. */
  confirmed: HeldLists;
  /** The account's own collections, as the server last gave them. */
  own: WireAccountChanges;
  waiting: Entry[];
  refused: Refused[];
  connection: 'online' | Interrupted['reason'];
  /** When the server was last heard from. Set only while offline. */
  offlineSince?: number;
  /** Rises whenever `confirmed` changes, other than by the answer to this tab's own changes. */
  news: number;
}

export interface Surroundings {
  account: Account;
  fetch: Fetch;
  storage: OutboxStorage;
  /** When anything else on the device, such as its event stream, last heard from the server. */
  heardAt?: () => number;
  /** Runs a retry later, and returns the way to call it off. */
  later?: (run: () => void, ms: number) => () => void;
}

const MAX_PAUSE_MS = 15_000;

function withTimer(run: () => void, ms: number): () => void {
  const timer = setTimeout(run, ms);
  return () => clearTimeout(timer);
}

/** The items that the browser holds, and the way to change them. It knows nothing of React or the page. */
export class Store {
  account: Account;
  readonly request: Request;
  readonly #fetch: Fetch;
  readonly #heardAt: () => number;
  readonly #replica = new Replica();
  readonly #outbox: Outbox;
  readonly #later: NonNullable<Surroundings['later']>;
  readonly #listeners = new Set<() => void>();
  #state: StoreState = {
    lists: new Map(),
    confirmed: new Map(),
    own: this.#replica.own,
    waiting: [],
    refused: [],
    connection: 'online',
    news: 0,
  };
  /** Saved, but still laid over the lists until those have been fetched with all that followed from them. */
  #settling: Entry[] = [];
  /** What those wait for. */
  #awaited: (number | string)[] = [];
  /** The ids of the entries that `lists` shows. */
  #laid = '';
  #running: Promise<void> | undefined;
  #asked = false;
  #failures = 0;
  #answeredAt = 0;
  #cancelRetry: (() => void) | undefined;

  constructor({ account, fetch, storage, heardAt = Date.now, later = withTimer }: Surroundings) {
    this.account = account;
    this.#fetch = fetch;
    this.#heardAt = heardAt;
    const request = requester(fetch, account);
    this.request = async <Body>(...args: Parameters<Request>) => {
      const answer = await request<Body>(...args);
      this.#answered();
      return answer;
    };
    this.#later = later;
    this.#outbox = new Outbox(storage, (delivered, answer) => this.#delivered(delivered, answer));
  }

  getState = (): StoreState => this.#state;

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Whether unsaved changes would outlive the page. */
  get durable(): boolean {
    return this.#outbox.durable;
  }

  /** Shows the changes at once, and sends them in order. Gives the changes that undo them. */
  change(changes: Change[]): Change[] {
    const { entries, undo } = rehearse(this.#state.lists, changes, this.account);
    void this.#outbox.add(entries);
    this.#publish();
    void this.sync();
    return undo;
  }

  /** Takes what a page brought, with the `versions` of all lists. Call `sync` afterwards, for what those show to be missing. */
  receive(lists: PageLists, versions?: ReadonlyMap<number, number>): void {
    this.#replica.takePage(lists);
    if (versions) this.#replica.expect(versions);
    this.#publish();
  }

  /** Takes the account's own collections, from a page or from the device. */
  receiveOwn(own: WireAccountChanges): void {
    this.#replica.takeOwn(own);
    this.#publish();
  }

  /** Takes copies of `confirmed` lists that were kept earlier. */
  restore(copies: HeldList[]): void {
    this.#replica.takeCopies(copies);
    this.#publish();
  }

  /** Fetches what changed in a list or in `OWN`, unless what is wanted is held already. A list that is gone is dropped. */
  pull(subject: number | typeof OWN, want: Want = {}): Promise<void> {
    if (this.#replica.holds(subject, want)) return Promise.resolve();
    this.#replica.markBehind(subject, want);
    return this.sync();
  }

  /** Resolves once `lists` shows the changes that were left on the device. */
  async readOutbox(): Promise<void> {
    await this.#outbox.reread();
  }

  async retry(id: string): Promise<void> {
    await this.#outbox.retry(id);
    await this.sync();
  }

  async discard(id: string): Promise<void> {
    await this.#outbox.discard(id);
  }

  /** Forgets everything, unsaved changes too. */
  async clear(): Promise<void> {
    await this.#outbox.clear();
    this.#settling = [];
    this.#replica.clear();
    this.#publish();
  }

  /** Sends what is waiting and fetches what is behind. If that fails it still resolves, and is tried again later. */
  sync(): Promise<void> {
    this.#asked = true;
    void this.#outbox.reread();
    return (this.#running ??= this.#run());
  }

  /** For when there is reason to doubt the connection. */
  async checkConnection(): Promise<void> {
    const asked = Date.now();
    if (this.#state.connection !== 'online') return;
    if (await isAlive(this.#fetch)) this.#answeredAt = Date.now();
    else if (this.#answeredAt < asked) this.#interrupted(new Interrupted('offline'));
  }

  /** In one step with their leaving the outbox, so that nothing shows twice or not at all. */
  #delivered(entries: Entry[], answer: BatchAnswer | undefined): void {
    const current = answer && this.#replica.takeAnswer(answer);
    const touched = entries.flatMap(({ operation, lists }) => [
      ...lists.map((id) => (id > 0 ? id : findList(this.#state.lists, id)?.header.meta.uid)),
      'updateChecklist' in operation && operation.updateChecklist.after !== undefined ? OWN : undefined,
    ]);
    const awaited = [...new Set(touched)].filter((one): one is number | string => !!one && !current?.has(one));
    for (const subject of awaited) this.#replica.markBehind(subject);
    this.#settling = [...this.#settling, ...entries];
    this.#awaited = [...this.#awaited, ...awaited];
    // Without an answer this may come in the midst of a fetch.
    if (answer) this.#settle();
    this.#publish(this.#state.connection, answer !== undefined);
  }

  #settle(): void {
    if (this.#awaited.some((subject) => this.#replica.isBehind(subject))) return;
    this.#settling = [];
    this.#awaited = [];
  }

  #answered(): void {
    this.#answeredAt = Date.now();
    if (this.#state.connection !== 'online') this.#publish('online');
  }

  #interrupted({ reason, retryAfterMs }: Interrupted): void {
    const pause = Math.min(500 * 2 ** this.#failures++, MAX_PAUSE_MS);
    this.#cancelRetry?.();
    this.#cancelRetry = this.#later(() => void this.sync(), Math.max(pause, retryAfterMs));
    this.#publish(reason);
  }

  async #run(): Promise<void> {
    this.#cancelRetry?.();
    try {
      while (this.#asked || this.#replica.isBehind()) {
        this.#asked = false;
        await this.#exchange();
      }
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error;
      this.#interrupted(error);
    } finally {
      this.#running = undefined;
    }
  }

  async #exchange(): Promise<void> {
    while (await this.#outbox.sendNext(this.request));
    await this.#replica.pullSome(this.request);
    this.#settle();
    // With nothing to send or fetch, nothing has shown that the connection is back.
    if (this.#state.connection === 'offline' && !(await isAlive(this.#fetch))) throw new Interrupted('offline');
    this.#failures = 0;
    this.#publish('online');
  }

  #publish(connection = this.#state.connection, foreseen = false): void {
    const { waiting, refused } = this.#outbox;
    const { lists: confirmed, own } = this.#replica;
    if (own.preferences && own.preferences !== this.#state.own.preferences) {
      this.account = { ...this.account, ...own.preferences };
    }
    const news = this.#state.news + Number(!foreseen && confirmed !== this.#state.confirmed);
    const entries = [...this.#settling, ...waiting];
    const laid = entries.map(({ id }) => id).join();
    const same = confirmed === this.#state.confirmed && laid === this.#laid;
    const lists = same ? this.#state.lists : overlaid(confirmed, entries, this.account);
    this.#laid = laid;
    const offlineSince =
      connection === 'offline' ? (this.#state.offlineSince ?? Math.max(this.#answeredAt, this.#heardAt())) : undefined;
    this.#state = { lists, confirmed, own, waiting, refused, connection, offlineSince, news };
    // Not at once, because a page hands over its items while React is rendering.
    queueMicrotask(() => {
      for (const listener of this.#listeners) listener();
    });
  }
}
