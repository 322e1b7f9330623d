import { createHash } from 'node:crypto';
import { type Actor, requireAccount, requireUser, type UserActor, zoneOf } from '@/core/actor';
import { type Checklist, getChecklist } from '@/core/checklists/access';
import { listChecklists } from '@/core/checklists/queries';
import type { DraftChecklist } from '@/formats/draft';
import { quoted } from '@/formats/lines';
import { readFile, type ReadResult } from '@/formats/read';
import type { ReadOptions } from '@/formats/reading';
import { storable } from '@/formats/tidy';
import { Warnings } from '@/formats/warnings';
import { Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg, t } from '@/lib/messages';
import { singleton } from '@/lib/singleton';
import type { Ref } from '@/rules/refs';
import { type Importer, toBranches } from './branches';
import { warnOfSameFile, warnOfSameItems } from './duplicates';

export interface ImportOptions extends Omit<ReadOptions, 'timeZone' | 'locale' | 'now'> {
  /** A list to add the items to, in place of making new lists. */
  checklist?: Ref;
}

/** What an import would do. Showing it is the dry run, and `carryOut` does it. */
export interface ImportPlan extends ReadResult {
  filename: string | undefined;
  hash: string;
  /** With it, `checklists` is that one list, holding only the new items. */
  targetId: number | undefined;
}

/** A larger file, or any archive, can take hundreds of megabytes to read, so those take turns. */
const SMALL_BYTES = 256 * 1024;
const turns = singleton('large imports', () => ({ last: Promise.resolve() as Promise<unknown> }));

function readInTurn(file: Uint8Array, options: ReadOptions): Promise<ReadResult> {
  if (file.length < SMALL_BYTES && String.fromCharCode(...file.subarray(0, 2)) !== 'PK') return readFile(file, options);
  const result = turns.last.then(() => readFile(file, options));
  turns.last = result.then(
    () => undefined,
    () => undefined,
  );
  return result;
}

function mergeInto(target: Checklist, drafts: DraftChecklist[], warnings: Warnings): DraftChecklist {
  const { id, title, color, archived, template } = target;
  const live = drafts.filter(({ stored }) => !stored?.deletedAt);
  if (live.length < drafts.length) warnings.add(t('Warning.trashedLists'));
  if (live.length > 1) warnings.add(t('Warning.merged', { count: live.length, title: quoted(title) }));
  return {
    title,
    color: color ?? undefined,
    archived,
    template,
    items: live.flatMap(({ items }) => items),
    stored: { id },
  };
}

function requireRoomForLists(drafts: DraftChecklist[], existing: Checklist[]): void {
  const owned = existing.filter(({ role }) => role === 'owner').length;
  if (owned + drafts.length <= LIMITS.listsOwned) return;
  const [most, count] = [LIMITS.listsOwned, drafts.length];
  throw new Refusal('invalid', msg('Files.tooManyLists', { most, count }));
}

async function prepare(draft: DraftChecklist, held: number, importer: Importer, warnings: Warnings): Promise<void> {
  const count = held + (await toBranches(draft.items, importer, warnings));
  if (count > LIMITS.itemsInList) {
    const [most, would] = [LIMITS.itemsInList, count];
    throw new Refusal('invalid', msg('Files.listTooLong', { most, title: quoted(draft.title), would }));
  }
  const others = draft.stored?.members?.filter(({ userName }) => userName !== importer.formerName) ?? [];
  if (others.length === 0) return;
  const names = others.slice(0, 20).map(({ userName }) => quoted(userName));
  warnings.add(t('Warning.wasShared', { names: names.join(', ') }), t('Place.list', { title: quoted(draft.title) }));
}

async function authorize(actor: UserActor, ref: Ref | undefined): Promise<Checklist | undefined> {
  const wanted = ref ?? actor.onlyChecklistId;
  if (wanted !== null) return getChecklist(actor, wanted, 'edit');
  requireAccount(actor, 'write');
  return undefined;
}

/** Reads and checks a file, and changes nothing. */
export async function planImport(
  caller: Actor,
  file: Uint8Array,
  { checklist, ...options }: ImportOptions = {},
): Promise<ImportPlan> {
  const actor = requireUser(caller);
  const target = await authorize(actor, checklist);
  const result = await readInTurn(file, {
    ...options,
    timeZone: zoneOf(actor),
    locale: actor.locale ?? undefined,
    now: new Date(),
  });
  const hash = createHash('sha256').update(file).digest('hex');

  const warnings = new Warnings();
  const checklists = target ? [mergeInto(target, result.checklists, warnings)] : result.checklists;
  const existing = target ? [target] : await listChecklists(actor);
  if (!target) requireRoomForLists(checklists, existing);
  await warnOfSameFile(actor, hash, warnings);
  await warnOfSameItems(checklists, existing, warnings);
  for (const draft of checklists)
    await prepare(draft, target?.itemCount ?? 0, { actor, formerName: result.exportedBy }, warnings);

  const filename = storable(options.filename?.replace(/^.*[/\\]/s, '').slice(0, LIMITS.titleLength) ?? '') || undefined;
  return {
    ...result,
    checklists,
    warnings: [...warnings.list(), ...result.warnings],
    filename,
    hash,
    targetId: target?.id,
  };
}
