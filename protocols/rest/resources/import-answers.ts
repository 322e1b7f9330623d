import type { Actor } from '@/core/actor';
import type { ItemBranch } from '@/core/items/drafts';
import { carryOut, type ImportProgress } from '@/core/transfer/import';
import type { ImportPlan } from '@/core/transfer/plan';
import { type ImportSummary, summarise } from '@/core/transfer/summary';
import { checklistFields, itemFields, opened } from '@/formats/json/write';
import { walk } from '@/formats/tree';
import { log } from '@/lib/log';
import { t } from '@/lib/messages';
import { refusalFor } from '@/lib/outage';

export const PROGRESS_TYPE = 'application/x-ndjson';

/** The last line has `summary` or `error`. */
export type ProgressLine = ImportProgress | { summary: ImportSummary } | { error: string };

/** Written from the plan, in pieces: reading 50,000 items back and encoding them at once would stall the server. */
export function* resultPieces(plan: ImportPlan, importId?: number): Generator<string> {
  const { format, warnings, dateOrder, encoding, table, checklists, targetId } = plan;
  yield `${opened({ importId, format, warnings, dateOrder, encoding, table })},"checklists":[`;
  let [lists, items] = [0, 0];
  for (const list of checklists.filter(({ stored }) => !stored?.deletedAt)) {
    const checklistId = (importId ? list.stored?.id : targetId) ?? lists + 1;
    yield `${lists++ > 0 ? ',' : ''}${opened(checklistFields(list, checklistId))},"checklistItems":[`;
    let comma = '';
    for (const visit of walk(list.items)) {
      const seed: ItemBranch = visit.item;
      if (seed.deletedAt) continue;
      if (!importId) seed.stored = { id: ++items };
      yield comma + JSON.stringify(Object.assign(itemFields(visit, checklistId), { assignee: seed.assigneeId }));
      comma = ',';
    }
    yield ']}';
  }
  yield ']}';
}

/** A client that leaves does not stop the import, which it can still find and undo. */
export function progressOf(actor: Actor, plan: ImportPlan, dryRun: boolean): ReadableStream<Uint8Array> {
  let listening = true;
  return new ReadableStream({
    async start(controller) {
      const send = (line: ProgressLine): void => {
        if (listening) controller.enqueue(Buffer.from(`${JSON.stringify(line)}\n`));
      };
      try {
        send({ summary: summarise(plan, dryRun ? undefined : await carryOut(actor, plan, send)) });
      } catch (error) {
        const refusal = refusalFor(error);
        if (!refusal) log().error({ err: error }, 'Unexpected fault');
        send({ error: t(refusal?.reason ?? 'Server.importFault') });
      }
      if (listening) controller.close();
    },
    cancel: () => void (listening = false),
  });
}
