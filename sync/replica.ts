import type { Request } from './api';
import { withChanges, withResult, withPageList } from './merge';
import { treeOf } from './tree';
import type { ListChanges, HeldItem, HeldList, HeldLists, PageLists } from './types';

const PULLS_AT_ONCE = 4;

/** The lists as the server last gave them, and which of them are behind. Nothing in here is a guess. */
export class Replica {
  lists: HeldLists = new Map();
  /** How often a fetch has found a list changed. */
  news = 0;
  /** The lists to fetch, and for each whether all of its items are wanted. */
  readonly #behind = new Map<number, boolean>();

  isBehind(id?: number): boolean {
    return id === undefined ? this.#behind.size > 0 : this.#behind.has(id);
  }

  markBehind(id: number, whole = false): void {
    this.#behind.set(id, whole || (this.#behind.get(id) ?? false));
  }

  takePage(seed: PageLists): void {
    const lists = new Map<number, HeldList>();
    for (const given of seed) {
      const id = given.header.checklistId;
      const { list, needs } = withPageList(this.lists.get(id), given);
      lists.set(id, list);
      if (needs) this.markBehind(id, needs === 'whole');
    }
    // A list that the page lacks is either gone or newer than the page.
    for (const [id, list] of this.lists) {
      if (lists.has(id)) continue;
      lists.set(id, list);
      this.markBehind(id);
    }
    this.lists = lists;
  }

  takeCopies(copies: HeldList[]): void {
    const lists = new Map(this.lists);
    for (const copy of copies) {
      const id = copy.header.checklistId;
      const held = lists.get(id);
      if (held?.whole && held.version >= copy.version) continue;
      const { list, needs } = held ? withPageList(copy, { ...held, items: [...held.items.values()] }) : { list: copy };
      lists.set(id, list);
      if (needs || (held && held.version < copy.version)) this.markBehind(id, needs === 'whole');
    }
    this.lists = lists;
  }

  /** A parent is left to the fetch, which also brings the sub-items that were moved or ticked with it. */
  takeResults(items: HeldItem[]): void {
    const held = [...this.lists.values()];
    const isParent = ({ checklistItemId, meta }: HeldItem): boolean =>
      held.some((list) => list.items.has(meta.uid) && treeOf(list).children.has(checklistItemId));
    for (const item of items) {
      const list = this.lists.get(item.checklist);
      if (list && !isParent(item)) this.#set(item.checklist, withResult(list, item));
      this.markBehind(item.checklist);
    }
  }

  clear(): void {
    this.lists = new Map();
    this.#behind.clear();
  }

  /** Brings a few of the lists that are behind up to date, at one moment, or an item on the move would be in neither. */
  async pullSome(request: Request): Promise<void> {
    const pulls = [...this.#behind].slice(0, PULLS_AT_ONCE).map(([id, whole]) => {
      this.#behind.delete(id);
      return this.#fetch(request, id, whole).catch((error: unknown) => {
        this.markBehind(id, whole);
        throw error;
      });
    });
    const outcomes = await Promise.allSettled(pulls);
    for (const pull of outcomes) if (pull.status === 'fulfilled') pull.value();
    for (const pull of outcomes) if (pull.status === 'rejected') throw pull.reason;
  }

  /** Gives the way to take in what it fetched. */
  async #fetch(request: Request, id: number, whole: boolean): Promise<() => void> {
    const held = this.lists.get(id);
    const since = !held || (whole && !held.whole) ? 0 : held.version;
    const ask = (version: number): ReturnType<typeof request<ListChanges>> =>
      request<ListChanges>(`/api/checklists/${id}/changes?since=${version}&meta=true`);
    const answer = await ask(since);
    if ('body' in answer) {
      return () => {
        const list = withChanges(this.lists.get(id), answer.body, since === 0);
        if (list.version < list.header.meta.version) this.markBehind(id);
        this.#set(id, list);
      };
    }
    // The server no longer knows that version, or has been restored from a backup: what is held counts for nothing.
    const anew = answer.status === 409 ? await ask(0) : answer;
    const members = held?.members ?? [];
    return () => this.#set(id, 'body' in anew ? { ...withChanges(undefined, anew.body, true), members } : undefined);
  }

  #set(id: number, list: HeldList | undefined): void {
    const lists = new Map(this.lists);
    if (list?.header.meta.version !== lists.get(id)?.header.meta.version) this.news++;
    if (list) lists.set(id, list);
    else lists.delete(id);
    this.lists = lists;
  }
}
