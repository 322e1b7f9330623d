// The browser's side of the rules: it answers from the lists that it holds, and lays the changes over them. Whether the
// person may do a thing, and whether a value is too long, is left to the server.
import { generateKeyBetween } from 'fractional-indexing';
import { t } from '@/lib/messages';
import type { CollectionWork } from '@/rules/collections';
import type { Memory, PastTick } from '@/rules/events';
import type { Item, ItemContent } from '@/rules/items/item';
import { ticksOf } from '@/rules/operations/ticking';
import type {
  ChecklistFields,
  ChecklistState,
  Place,
  Relative,
  SiblingRange,
  TickedOccurrence,
  Workspace,
} from '@/rules/operations/workspace';
import { byPosition as inOrder, type Positioned } from '@/rules/order';
import type { Ref } from '@/rules/refs';
import { collectionWork, eachCollection, emptyList, holdRows } from './collections';
import { contentOf, findItem, findList, inboxOf, localId, relativeOf, UNMADE_INBOX, withContent } from './held';
import { byPosition, treeOf } from './tree';
import type { Change, Collections, HeldItem, HeldList, HeldLists, ListHeader } from './types';

type Completions = ReturnType<Workspace['completions']>;

/** The index of the first that is not before it, in a row that is in order. */
function firstNot(row: HeldItem[], isBefore: (item: HeldItem) => boolean): number {
  let [low, high] = [0, row.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(row[middle] as HeldItem)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The held lists stay as they are, and a change costs what it touches, however long its list is. */
export class HeldWorkspace implements Omit<Workspace, keyof CollectionWork> {
  /** What the present change has touched, as it was before. */
  before = new Map<string, HeldItem | undefined>();
  /** What the server's log will remember of the present change. */
  memory: Memory = {};
  readonly #userId: number | undefined;
  /** With their headers up to date, but not their items. */
  readonly #lists: Map<number, HeldList>;
  readonly #trashedLists = new Map<number, Date>();
  /** By uid. */
  readonly #changed = new Map<string, HeldItem>();
  readonly #trashed = new Map<string, Date>();
  readonly #completions = new Map<string, Completions>();
  /** The uids of changed items. */
  readonly #uids = new Map<number, string>();
  /** Siblings in order, those in the trash too, by list and parent. Only their places are up to date. */
  readonly #rows = new Map<string, HeldItem[]>();
  #change: Change | undefined;
  #now = new Date(0);

  static over(held: HeldLists, userId: number | undefined): HeldWorkspace & Workspace {
    const workspace = new HeldWorkspace(held, userId);
    return Object.assign(workspace, collectionWork(workspace.#lists, userId));
  }

  private constructor(held: HeldLists, userId: number | undefined) {
    this.#userId = userId;
    this.#lists = new Map(held);
  }

  /** Each change is later than the one before, since what goes together is known by its time. */
  begin(change: Change, at: Date): void {
    this.#change = change;
    this.#now = new Date(Math.max(at.getTime(), this.#now.getTime() + 1));
    this.before = new Map();
    this.memory = {};
  }

  /** The browser holds no trash, so a change that restores something brings it along. */
  putInTrash(items: HeldItem[], list: Change['list']): void {
    const at = (this.#now = new Date(this.#now.getTime() + 1));
    for (const item of items) {
      if (this.#find(item.meta.uid)) continue;
      this.#put(item);
      this.#trashed.set(item.meta.uid, at);
    }
    if (!list || this.#list(list.header.meta.uid)) return;
    const collections = eachCollection<Collections>((name) => holdRows(name, list[name]));
    this.#lists.set(list.header.checklistId, { ...list, ...collections });
    this.#trashedLists.set(list.header.checklistId, at);
  }

  /** The lists with the changes laid over them. One that nothing has touched is the same object as before. */
  result(): HeldLists {
    const lists = new Map(this.#lists);
    const copies = new Map<number, Map<string, HeldItem>>();
    const itemsOf = (id: number): Map<string, HeldItem> | undefined => {
      const list = lists.get(id);
      if (!list || copies.has(id)) return copies.get(id);
      const items = new Map(list.items);
      copies.set(id, items);
      lists.set(id, { ...list, items });
      return items;
    };
    for (const [uid, item] of this.#changed) {
      const was = findItem(this.#lists, uid);
      if (was && (was.checklist !== item.checklist || this.#trashed.has(uid))) itemsOf(was.checklist)?.delete(uid);
      if (!this.#trashed.has(uid)) itemsOf(item.checklist)?.set(uid, item);
    }
    for (const id of this.#trashedLists.keys()) lists.delete(id);
    return lists;
  }

  #list(ref: Ref): HeldList | undefined {
    return findList(this.#lists, ref);
  }

  #setHeader(id: number, change: (header: ListHeader) => ListHeader): void {
    const list = this.#lists.get(id);
    if (list) this.#lists.set(id, { ...list, header: change(list.header) });
  }

  #find(uid: string): HeldItem | undefined {
    return this.#changed.get(uid) ?? findItem(this.#lists, uid);
  }

  #findIn(checklistId: number, ref: Ref): HeldItem | undefined {
    const list = this.#lists.get(checklistId);
    const uid = typeof ref === 'string' ? ref : (this.#uids.get(ref) ?? treeOf(list).byId.get(ref)?.meta.uid);
    const item = uid === undefined ? undefined : (this.#changed.get(uid) ?? list?.items.get(uid));
    return item?.checklist === checklistId ? item : undefined;
  }

  #row(checklistId: number, parentId: number | null): HeldItem[] {
    const [key, parent] = [`${checklistId} ${parentId}`, parentId ?? undefined];
    const held = (): HeldItem[] => treeOf(this.#lists.get(checklistId)).children.get(parent) ?? [];
    const row = this.#rows.get(key) ?? held().filter((item) => item.parent === parent);
    this.#rows.set(key, row);
    return row;
  }

  #latest(item: HeldItem): HeldItem {
    return this.#changed.get(item.meta.uid) ?? item;
  }

  #put(item: HeldItem): void {
    const { uid } = item.meta;
    const old = this.#find(uid);
    if (!this.before.has(uid)) this.before.set(uid, old);
    this.#changed.set(uid, item);
    this.#uids.set(item.checklistItemId, uid);
    if (old?.checklist === item.checklist && old.parent === item.parent && old.meta.position === item.meta.position)
      return;
    const splice = (one: HeldItem, remove: number, ...insert: HeldItem[]): void => {
      const row = this.#row(one.checklist, one.parent ?? null);
      row.splice(
        firstNot(row, (other) => byPosition(other, one) < 0),
        remove,
        ...insert,
      );
    };
    if (old) splice(old, 1);
    splice(item, 0, item);
  }

  #each(checklistId: number, ids: number[], change: (item: HeldItem) => HeldItem | undefined): void {
    for (const id of ids) {
      const item = this.#findIn(checklistId, id);
      const changed = item && change(item);
      if (changed) this.#put(changed);
    }
  }

  #itemOf(held: HeldItem): Item {
    const { version, createdAt, updatedAt, uid } = held.meta;
    return {
      ...contentOf(held),
      ...relativeOf(held),
      // Not held. The person can undo only a tick that they have just made.
      finishedById: this.#userId ?? null,
      ...{ checklistId: held.checklist, version, createdAt: new Date(createdAt), updatedAt: new Date(updatedAt) },
      ...{ deletedAt: this.#trashed.get(uid) ?? null, davName: null, davUid: null, davExtra: null },
    };
  }

  #newMeta(uid: string, position: string): ListHeader['meta'] {
    const at = this.#now.toISOString();
    return { uid, position, version: 0, createdAt: at, updatedAt: at, role: 'owner' };
  }

  checklist(ref: Ref): ChecklistState | undefined {
    const header = this.#list(ref)?.header;
    if (!header) return undefined;
    const { checklistId: id, title, color = null, archived = false, template = false } = header;
    const { uid, position, inbox = false } = header.meta;
    return {
      id,
      uid,
      title,
      color,
      archived,
      template,
      position,
      inbox,
      deletedAt: this.#trashedLists.get(id) ?? null,
    };
  }

  item(ref: Ref): Item | undefined {
    const held = this.#find(String(ref));
    return held && this.#itemOf(held);
  }

  reread(item: Item): Item {
    return this.item(item.uid) ?? item;
  }

  defaultChecklistId(): number {
    const inbox = inboxOf(this.#lists)?.header.checklistId;
    if (inbox !== undefined && !this.#trashedLists.has(inbox)) return inbox;
    const meta = { ...this.#newMeta(UNMADE_INBOX.uid, 'a0'), inbox: true } as const;
    return this.#addList({ checklistId: UNMADE_INBOX.id, title: t('Places.inbox'), meta });
  }

  authorize(): void {}

  checkValues(): void {}

  isUidTaken(of: 'item' | 'checklist', uid: string): boolean {
    return (of === 'item' ? this.#find(uid) : this.#list(uid)) !== undefined;
  }

  checklistOrder(): Positioned[] {
    return [...this.#lists].map(([id, { header }]) => ({ id, position: header.meta.position })).sort(inOrder);
  }

  relative(checklistId: number, ref: Ref): Relative | undefined {
    const item = this.#findIn(checklistId, ref);
    return item && !this.#trashed.has(item.meta.uid) ? relativeOf(item) : undefined;
  }

  children(checklistId: number, parentIds: number[], deletedAt: Date | null): Relative[] {
    return parentIds
      .flatMap((id) => this.#row(checklistId, id))
      .filter(({ meta }) => this.#trashed.get(meta.uid)?.getTime() === deletedAt?.getTime())
      .map((item) => relativeOf(this.#latest(item)));
  }

  siblings(checklistId: number, parentId: number | null, range: SiblingRange): Relative[] {
    const { after = '', before, at, live, finished, take = Infinity } = range;
    const row = this.#row(checklistId, parentId);
    const [bound, way] = [before ?? at, before === undefined ? 1 : -1];
    const start = firstNot(row, ({ meta }) => (bound === undefined ? meta.position <= after : meta.position < bound));
    const found: Relative[] = [];
    for (let index = Math.min(start, start + way), item; found.length < take && (item = row[index]); index += way) {
      const sibling = relativeOf(this.#latest(item));
      if (at !== undefined && sibling.position !== at) break;
      if (!(live && this.#trashed.has(sibling.uid)) && sibling.finished === (finished ?? sibling.finished))
        found.push(sibling);
    }
    return found;
  }

  lastPosition(checklistId: number, parentId: number | null): string | null {
    return this.#row(checklistId, parentId).at(-1)?.meta.position ?? null;
  }

  /** Those that have not been sent, or else the one that the present change takes back. */
  completions({ uid }: Item): Completions {
    const unsent = this.#completions.get(uid) ?? [];
    const [was, ...below] = this.#change?.before ?? [];
    const { due, series } = was ? contentOf(was) : {};
    if (unsent.length > 0 || !due) return unsent;
    const idOf = (item: HeldItem): number => (this.#find(item.meta.uid) ?? item).checklistItemId;
    const ticks = ticksOf(below.map((item) => ({ ...relativeOf(item), id: idOf(item) })));
    return [{ due, series: series ?? null, ticks, userId: this.#userId ?? null, at: new Date(0) }];
  }

  recall(): Memory {
    return this.#change?.memory ?? {};
  }

  #addList(header: ListHeader): number {
    this.#lists.set(header.checklistId, { ...emptyList(header), whole: true });
    return header.checklistId;
  }

  addChecklist(fields: ChecklistFields, uid = ''): ChecklistState {
    const meta = this.#newMeta(uid, generateKeyBetween(this.checklistOrder().at(-1)?.position ?? null, null));
    const id = this.#addList({ checklistId: localId(uid), title: fields.title, meta });
    this.changeChecklist(id, fields);
    return this.checklist(id) as ChecklistState;
  }

  changeChecklist(checklistId: number, fields: Partial<ChecklistFields>): void {
    const given = Object.entries(fields).map(([name, value]) => [name, value || undefined]);
    this.#setHeader(checklistId, (header) => ({ ...header, ...(Object.fromEntries(given) as Partial<ListHeader>) }));
  }

  setChecklistTrashed(checklistId: number, trashed: boolean): void {
    if (trashed) this.#trashedLists.set(checklistId, this.#now);
    else this.#trashedLists.delete(checklistId);
  }

  placeChecklists(places: Positioned[]): void {
    for (const { id, position } of places)
      this.#setHeader(id, (header) => ({ ...header, meta: { ...header.meta, position } }));
  }

  addItem(checklist: number, item: Parameters<Workspace['addItem']>[1]): Item {
    const { uid = '', position, finished } = item;
    const role = this.#lists.get(checklist)?.header.meta.role ?? 'owner';
    const meta = { ...this.#newMeta(uid, position), role, finishedAt: finished ? this.#now.toISOString() : undefined };
    const people = { parent: item.parentId ?? undefined, assignee: item.assigneeId ?? undefined };
    const held = withContent(
      { checklistItemId: localId(uid), itemText: '', finished, checklist, ...people, meta },
      item,
    );
    this.#put(held);
    return this.#itemOf(held);
  }

  rewrite({ id, checklistId }: Item, content: ItemContent): void {
    this.#each(checklistId, [id], (held) => withContent(held, content));
  }

  change(checklistId: number, ids: number[], values: Partial<Place & Pick<Item, 'assigneeId'>>): void {
    this.#each(checklistId, ids, (item) => {
      const { parentId, position, assigneeId } = { ...relativeOf(item), ...values };
      const meta = { ...item.meta, position };
      return { ...item, parent: parentId ?? undefined, assignee: assigneeId ?? undefined, meta };
    });
  }

  setFinished(checklistId: number, ids: number[], finished: boolean, at = this.#now): void {
    const finishedAt = finished ? at.toISOString() : undefined;
    this.#each(checklistId, ids, (item) =>
      item.finished === finished || this.#trashed.has(item.meta.uid)
        ? undefined
        : { ...item, finished, meta: { ...item.meta, finishedAt } },
    );
  }

  restoreTicks(checklistId: number, ticks: PastTick[]): void {
    for (const { id, at = 0 } of ticks) this.setFinished(checklistId, [id], true, new Date(at));
  }

  setTrashed(checklistId: number, ids: number[], trashed: boolean): void {
    this.#each(checklistId, ids, (item) => {
      if (trashed) this.#trashed.set(item.meta.uid, this.#now);
      else this.#trashed.delete(item.meta.uid);
      return item;
    });
  }

  transfer(fromId: number, checklist: number, ids: number[]): void {
    this.#each(fromId, ids, (item) => ({ ...item, checklist }));
  }

  addCompletion({ uid }: Item, completion: TickedOccurrence): void {
    const made = { ...completion, userId: this.#userId ?? null, at: new Date(0) };
    this.#completions.set(uid, [made, ...(this.#completions.get(uid) ?? [])]);
  }

  removeCompletion({ uid }: Item): void {
    this.#completions.get(uid)?.shift();
  }

  record(...[, , , detail]: Parameters<Workspace['record']>): void {
    const { origin, schedule } = { ...this.memory, ...detail };
    this.memory = { origin, schedule };
  }
}
