// Unsaved changes laid over the lists, by the same rules that the server will apply. Laying one over lists that already
// show it changes nothing, since the browser cannot always know whether they do.
import { isRefusal, type Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { carryOut, type Done, kindOf, type Operation, type Operations, valuesOf } from '@/rules/operations/table';
import { type Ruling, runNow, type Workspace } from '@/rules/operations/workspace';
import { eachCollection, rowsOf } from './collections';
import { findItem, findList, inboxOf, newUid, UNMADE_INBOX } from './held';
import type { Account, AllRows, Change, Entry, HeldList, HeldLists } from './types';
import { HeldWorkspace } from './workspace';

/** The trash is filled first, so that what is added meanwhile leaves room for what comes back, as on the server. */
function workspaceFor(lists: HeldLists, changes: Change[], { userId }: Account): HeldWorkspace & Workspace {
  const workspace = HeldWorkspace.over(lists, userId);
  const added = new Set(changes.map(({ operation }) => valuesOf(operation).uid));
  for (const { operation, before = [], list } of changes) {
    if (!('restoreItem' in operation) && !list) continue;
    const unknown = before.filter(({ meta }) => !added.has(meta.uid));
    workspace.putInTrash(unknown, added.has(list?.header.meta.uid ?? '') ? undefined : list);
  }
  return workspace;
}

/** A refusal must not stop the changes after it. The server has the last word on it. */
function attempt(
  workspace: HeldWorkspace & Workspace,
  change: Change,
  at: Date,
  account: Account,
): Done | Refusal | undefined {
  const kind = kindOf(change.operation);
  const doer = { userId: account.userId ?? null, zone: account.timeZone ?? 'UTC', now: at };
  workspace.begin(change, at);
  try {
    return kind && runNow(carryOut(kind, valuesOf(change.operation) as Operations[typeof kind], doer), workspace);
  } catch (error) {
    if (isRefusal(error)) return error;
    throw error;
  }
}

export function overlaid(lists: HeldLists, entries: Entry[], account: Account): HeldLists {
  if (entries.length === 0) return lists;
  const workspace = workspaceFor(lists, entries, account);
  for (const entry of entries) {
    const halfDone = isRefusal(attempt(workspace, entry, new Date(entry.at), account)) && workspace.before.size > 0;
    if (halfDone) return overlaid(lists, entries.toSpliced(entries.indexOf(entry), 1), account);
  }
  return workspace.result();
}

/** A list that the server has not numbered is known to it only by its uid. */
function withListsNamed(lists: HeldLists, operation: Operation): Operation {
  const said = Object.entries(valuesOf(operation)).map(([key, value]) => [
    key,
    typeof value === 'number' && value < 0 ? (findList(lists, value)?.header.meta.uid ?? value) : value,
  ]);
  return { [Object.keys(operation)[0] ?? '']: Object.fromEntries(said) as unknown } as Operation;
}

function entryFor(lists: HeldLists, change: Change, at: Date, done: Done | undefined): Entry {
  const { checklistItemId, checklistId, checklist, parent, itemText, title } = valuesOf(change.operation);
  const item = change.before?.[0] ?? findItem(lists, String(checklistItemId ?? parent));
  const list = change.list ?? findList(lists, checklistId);
  const target = findList(lists, checklist) ?? (itemText && !item ? inboxOf(lists) : undefined);
  const touched = [list?.header.checklistId, item?.checklist, target?.header.checklistId, done?.checklistId];
  return {
    ...change,
    id: newUid(),
    at: at.toISOString(),
    text: itemText ?? title ?? item?.itemText ?? list?.header.title ?? '',
    lists: [...new Set(touched)].filter((id): id is number => id !== undefined && id !== UNMADE_INBOX.id),
  };
}

/** A long list would weigh on the outbox, so its items are fetched again. */
function remembered(list: HeldList | undefined): Change['list'] {
  if (!list) return undefined;
  const rows = eachCollection<AllRows>((name) => rowsOf(list, name));
  return { ...list, ...rows, ...(list.items.size > LIMITS.operations && { items: [], whole: false }) };
}

export interface Rehearsal {
  entries: Entry[];
  /** What takes them all back, with what the browser needs to show that before the server has answered. */
  undo: Change[];
  /** The first that the rules gave. */
  refusal?: Refusal;
}

/** What new changes would do to the lists as they are shown. */
export function rehearse(lists: HeldLists, changes: Change[], account: Account): Rehearsal {
  const workspace = workspaceFor(lists, changes, account);
  const at = new Date();
  const [entries, undos, refusals]: [Entry[], Change[][], Refusal[]] = [[], [], []];
  for (const asked of changes) {
    const change = { ...asked, operation: withListsNamed(lists, asked.operation) };
    const outcome = attempt(workspace, change, at, account);
    const done = isRefusal(outcome) ? void refusals.push(outcome) : outcome;
    entries.push(entryFor(lists, change, at, done));

    const touched = [...workspace.before.values()].filter((item) => item !== undefined);
    const needs = (operation: Operation): Partial<Change> => {
      if ('undoMove' in operation || 'undoSchedule' in operation) return { memory: workspace.memory };
      if ('restoreChecklist' in operation) return { list: remembered(findList(lists, done?.checklistId)) };
      const needsItems = 'restoreItem' in operation || ('undoTick' in operation && operation.undoTick.occurrence);
      return needsItems ? { before: touched } : {};
    };
    undos.push((done?.undo ?? []).map((operation) => ({ operation, ...needs(operation) })));
  }
  return { entries, undo: undos.reverse().flat(), refusal: refusals[0] };
}

/** Asks a rule that changes nothing. Undefined if it refuses. */
export function consult<T>(lists: HeldLists, ruling: Ruling<T>): T | undefined {
  try {
    return runNow(ruling, HeldWorkspace.over(lists, undefined));
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}
