import type { WireAccountChanges } from '@/protocols/rest/codecs/changes';
import type { Request, ServerAnswer } from './api';
import { type Merged, withChanges, withCopy, withPageList, withResult } from './merge';
import { treeOf } from './tree';
import type { BatchAnswer, HeldItem, HeldList, HeldLists, ListChanges, PageLists } from './types';

const PULLS_AT_ONCE = 4;

/** The account's own collections, which have a version of their own. */
export const OWN = 'own';

/** What can be behind: `OWN`, or a list by its id or, if only the server knows that yet, by its uid. */
type Subject = number | string;

export interface Want {
  /** What it must reach. Without it, it is fetched whatever is held. */
  version?: number;
  /** Whether all of a list's items are wanted. */
  whole?: boolean;
}

/** The lists and the account as the server last gave them, and which are behind. Nothing in here is a guess. */
export class Replica {
  lists: HeldLists = new Map();
  own: WireAccountChanges = { version: 0 };
  /** Where the account's order puts each list. A list's header says so too, but may have been read earlier. */
  #positions = new Map<number, string>();
  readonly #behind = new Map<Subject, Required<Want>>();
  /** The version at which each list was last seen before it went. */
  readonly #gone = new Map<number, number>();

  isBehind(subject?: Subject): boolean {
    for (const [each, want] of this.#behind) if (this.holds(each, want)) this.#behind.delete(each);
    return subject === undefined ? this.#behind.size > 0 : this.#behind.has(subject);
  }

  holds(subject: Subject, { version = Infinity, whole = false }: Want): boolean {
    const held = subject === OWN ? { ...this.own, whole: true } : this.#find(subject);
    return held !== undefined && held.version >= version && (held.whole || !whole);
  }

  /** It is not fetched if what is wanted arrives some other way first. */
  markBehind(subject: Subject, { version = Infinity, whole = false }: Want = {}): void {
    const before = this.#behind.get(subject);
    this.#behind.set(subject, { version: Math.max(version, before?.version ?? 0), whole: whole || !!before?.whole });
  }

  /** `versions` are those of all the lists. One that they lack is either gone or newer than they are. */
  expect(versions: ReadonlyMap<number, number>): void {
    for (const id of this.lists.keys()) if (!versions.has(id)) this.markBehind(id);
    for (const [id, version] of versions) this.markBehind(id, { version });
  }

  takePage(given: PageLists): void {
    this.#takeUnlessGone(given, withPageList);
  }

  takeCopies(copies: HeldList[]): void {
    this.#takeUnlessGone(copies, withCopy);
  }

  /** Each collection comes whole, if it has changed. */
  takeOwn(changes: WireAccountChanges): void {
    if (changes.version < this.own.version) return;
    this.own = { ...this.own, ...changes };
    if (!changes.order) return;
    this.#positions = new Map(changes.order.map(({ checklistId, position }) => [checklistId, position]));
    this.#put([...this.lists.values()].map((list) => ({ list })));
  }

  /** Gives the lists that it has brought up to date with the batch, by id and by uid. It marks the rest that it names. */
  takeAnswer({ results, changes = [] }: BatchAnswer): Set<Subject> {
    const fitting = changes.filter(
      ({ since, checklist }) => since <= (this.#find(checklist.checklistId)?.version ?? 0),
    );
    this.#put(fitting.map((one) => withChanges(this.#find(one.checklist.checklistId), one, one.since === 0)));
    const current = new Set(fitting.flatMap(({ checklist }) => [checklist.checklistId, checklist.meta.uid]));
    for (const { checklist, version } of changes) this.markBehind(checklist.checklistId, { version });

    const held = [...this.lists.values()];
    const isParent = ({ checklistItemId, meta }: HeldItem): boolean =>
      held.some((list) => list.items.has(meta.uid) && treeOf(list).children.has(checklistItemId));
    for (const item of results) {
      if (!('checklist' in item) || current.has(item.checklist)) continue;
      const list = this.lists.get(item.checklist);
      // A parent is left to the fetch, which also brings the sub-items that were moved or ticked with it.
      if (list && !isParent(item)) this.#put([withResult(list, item)]);
      this.markBehind(item.checklist);
    }
    return current;
  }

  clear(): void {
    this.lists = new Map();
    this.own = { version: 0 };
    for (const known of [this.#positions, this.#behind, this.#gone]) known.clear();
  }

  /** Brings a few of those that are behind up to date, at one moment, or an item on the move would be in neither list. */
  async pullSome(request: Request): Promise<void> {
    if (!this.isBehind()) return;
    const pulls = [...this.#behind].slice(0, PULLS_AT_ONCE).map(([subject, want]) => {
      this.#behind.delete(subject);
      const pull = subject === OWN ? this.#fetchOwn(request) : this.#fetchList(request, subject, want.whole);
      return pull.catch((error: unknown) => {
        this.markBehind(subject, want);
        throw error;
      });
    });
    const outcomes = await Promise.allSettled(pulls);
    for (const pull of outcomes) if (pull.status === 'fulfilled') pull.value();
    for (const pull of outcomes) if (pull.status === 'rejected') throw pull.reason;
  }

  #find(subject: Subject): HeldList | undefined {
    if (typeof subject === 'number') return this.lists.get(subject);
    return [...this.lists.values()].find(({ header }) => header.meta.uid === subject);
  }

  /** Gives the way to take in what it fetched. */
  async #fetchList(request: Request, subject: Subject, whole: boolean): Promise<() => void> {
    const held = this.#find(subject);
    const since = !held || (whole && !held.whole) ? 0 : held.version;
    const ask = (version: number): Promise<ServerAnswer<ListChanges>> =>
      request(`/api/checklists/${subject}/changes?since=${version}&meta=true`);
    const first = await ask(since);
    // The server no longer knows that version, or has been restored from a backup: what is held counts for nothing.
    const anew = 'status' in first && first.status === 409;
    const answer = anew ? await ask(0) : first;
    return () => {
      if ('body' in answer) {
        return this.#put([withChanges(anew ? undefined : this.#find(subject), answer.body, anew || since === 0)]);
      }
      const gone = this.#find(subject)?.header;
      if (!gone) return;
      this.#gone.set(gone.checklistId, gone.meta.version);
      this.#positions.delete(gone.checklistId);
      this.lists = new Map([...this.lists].filter(([id]) => id !== gone.checklistId));
    };
  }

  async #fetchOwn(request: Request): Promise<() => void> {
    const since = this.own.version;
    const answer = await request<WireAccountChanges>(`/api/me/changes?since=${since}`);
    return () => {
      if (!('body' in answer)) return;
      // The server has been restored from a backup, and has sent everything.
      if (answer.body.version < since) this.own = { version: 0 };
      this.takeOwn(answer.body);
    };
  }

  /** A page or a copy may have been read before a list went, so of such a list only a fetch is believed. */
  #takeUnlessGone<Given extends Pick<HeldList, 'header'>>(
    all: Given[],
    merge: (held: HeldList | undefined, given: Given) => Merged,
  ): void {
    const fresh = all.filter(({ header: { checklistId: id, meta } }) => {
      const went = this.lists.has(id) ? undefined : this.#gone.get(id);
      if (went !== undefined) this.markBehind(id);
      return meta.version > (went ?? 0);
    });
    this.#put(fresh.map((given) => merge(this.lists.get(given.header.checklistId), given)));
  }

  #put(merged: Merged[]): void {
    if (merged.length === 0) return;
    const lists = new Map(this.lists);
    for (const { list, needs } of merged) {
      const { header } = list;
      const position = this.#positions.get(header.checklistId) ?? header.meta.position;
      const moved = position !== header.meta.position;
      lists.set(
        header.checklistId,
        moved ? { ...list, header: { ...header, meta: { ...header.meta, position } } } : list,
      );
      if (needs) this.markBehind(header.checklistId, needs === 'whole' ? { version: 0, whole: true } : {});
    }
    this.lists = lists;
  }
}
