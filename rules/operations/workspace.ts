// How a rule reaches the lists. A rule is a generator: it yields what it needs to know and what it changes, and does
// nothing itself. The server answers from the database inside one write, and the browser at once from its copy.
import type { Due, Series } from '@/lib/dates/types';
import type { CollectionWork } from '@/rules/collections';
import type { Action, EventDetail, EventSubject, Memory, PastTick } from '@/rules/events';
import type { FieldsPatch } from '@/rules/items/fields';
import type { DavFields, Item, ItemContent } from '@/rules/items/item';
import type { Positioned } from '@/rules/order';
import type { Ref } from '@/rules/refs';
import type { Need } from '@/rules/roles';

/** Who does an operation, and when. */
export interface Doer {
  /** Null for someone with a link. */
  userId: number | null;
  zone: string;
  now: Date;
}

export interface ChecklistFields {
  title: string;
  color: string | null;
  archived: boolean;
  template: boolean;
}

export interface ChecklistState extends ChecklistFields, Positioned {
  uid: string;
  inbox: boolean;
  deletedAt: Date | null;
}

export type Place = Pick<Item, 'parentId' | 'position'>;

/** An item without its content, for walking a family or a row of siblings. */
export type Relative = Place & Pick<Item, 'id' | 'uid' | 'finished' | 'finishedAt' | 'finishedById' | 'assigneeId'>;

export interface SiblingRange {
  /** Bounds on the position. With `before`, the nearest come first. */
  after?: string;
  before?: string;
  at?: string;
  /** Leaves out those in the trash, which otherwise keep their places. */
  live?: boolean;
  finished?: boolean;
  take?: number;
}

/** One ticked occurrence of a repeating item, with what undoing it puts back. */
export interface TickedOccurrence {
  due: Due;
  series: Series | null;
  /** Its sub-items'. */
  ticks: PastTick[];
}

export interface Workspace extends CollectionWork {
  /** The list if the doer may see it, even in the trash. It stays up to date as the operation goes on. */
  checklist(ref: Ref): ChecklistState | undefined;
  /** The item if the doer may see it, even in the trash. `destination` is another list that the operation may change. */
  item(ref: Ref, destination?: Ref): Item | undefined;
  /** An item that this operation has found before, as it now is. */
  reread(item: Item): Item;
  /** The list that takes what names none. An Inbox comes into being on first use. */
  defaultChecklistId(): number;
  /** Refuses what the doer may not do. */
  authorize(checklistId: number, need: Need): void;
  /** Refuses a value that is too long, or of the wrong form. */
  checkValues(values: FieldsPatch & Partial<Pick<ChecklistState, 'title' | 'color' | 'uid'>>): void;
  isUidTaken(of: 'item' | 'checklist', uid: string): boolean;
  /** The doer's lists, in their own order. */
  checklistOrder(): Positioned[];

  /** An item of this list that is not in the trash. */
  relative(checklistId: number, ref: Ref): Relative | undefined;
  /** The sub-items that went to the trash at that time or, with null, those that are not in it. */
  children(checklistId: number, parentIds: number[], deletedAt: Date | null): Relative[];
  siblings(checklistId: number, parentId: number | null, range: SiblingRange): Relative[];
  lastPosition(checklistId: number, parentId: number | null): string | null;
  /** Newest first. */
  completions(item: Item, take: number): (TickedOccurrence & { userId: number | null; at: Date })[];
  /** From the doer's last change to the item that left such a memory. */
  recall(item: Item, what: keyof Memory): Memory;

  /** Last among the doer's lists, with the doer as its owner. */
  addChecklist(fields: ChecklistFields, uid: string | undefined): ChecklistState;
  changeChecklist(checklistId: number, fields: Partial<ChecklistFields>): void;
  setChecklistTrashed(checklistId: number, trashed: boolean): void;
  placeChecklists(places: Positioned[]): void;

  addItem(
    checklistId: number,
    item: ItemContent & Place & Pick<Item, 'finished' | 'assigneeId'> & { uid?: string; dav?: Partial<DavFields> },
  ): Item;
  rewrite(item: Item, content: ItemContent, dav?: Partial<DavFields>): void;
  change(checklistId: number, ids: number[], values: Partial<Place & Pick<Item, 'assigneeId'>>): void;
  /** Items that are ticked already keep who ticked them and when. The rest share one time. */
  setFinished(checklistId: number, ids: number[], finished: boolean): void;
  /** For items that are open. */
  restoreTicks(checklistId: number, ticks: PastTick[]): void;
  /** Items that go to the trash together share one time. */
  setTrashed(checklistId: number, ids: number[], trashed: boolean): void;
  transfer(fromId: number, toId: number, ids: number[]): void;
  addCompletion(item: Item, completion: TickedOccurrence): void;
  /** The newest one. */
  removeCompletion(item: Item): void;
  record(checklistId: number, action: Action, subject?: EventSubject, detail?: EventDetail): void;
}

type Method = (...args: unknown[]) => unknown;

interface Request {
  name: keyof Workspace;
  args: unknown[];
}

/** What a rule gives: run it with `yield*` in another rule, or with `runNow` or `runAwaiting`. */
export type Ruling<T = void> = Generator<Request, T, unknown>;

type Asking = {
  [Name in keyof Workspace]: (...args: Parameters<Workspace[Name]>) => Ruling<ReturnType<Workspace[Name]>>;
};

/** The same methods, which may also answer later. */
export type Awaiting<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...args: infer Args) => infer Answer
    ? (...args: Args) => Answer | Promise<Answer>
    : never;
};

function* request(name: keyof Workspace, args: unknown[]): Ruling<unknown> {
  return yield { name, args };
}

/** The workspace as a rule sees it: `const item = yield* work.item(ref)`. */
export const work = new Proxy({} as Asking, {
  get:
    (_, name: keyof Workspace) =>
    (...args: unknown[]) =>
      request(name, args),
});

export function runNow<T>(ruling: Ruling<T>, workspace: Workspace): T {
  let step = ruling.next();
  while (!step.done) step = ruling.next((workspace[step.value.name] as Method)(...step.value.args));
  return step.value;
}

export async function runAwaiting<T>(ruling: Ruling<T>, workspace: Awaiting<Workspace>): Promise<T> {
  let step = ruling.next();
  while (!step.done) {
    const answer = (workspace[step.value.name] as Method)(...step.value.args);
    // Waiting for what is there already would slow every write. Prisma's promises are not instances of Promise.
    step = ruling.next(typeof answer === 'object' && answer !== null && 'then' in answer ? await answer : answer);
  }
  return step.value;
}
