'use server';

import { field } from '@/app/_lib/forms';
import { idField, perform, submitSignedIn } from '@/app/_lib/outcome';
import type { UploadState } from '@/components/transfer/importer';
import type { FormState } from '@/components/ui/form-state';
import { carryOut } from '@/core/transfer/import';
import { undoImport } from '@/core/transfer/imports';
import { planImport } from '@/core/transfer/plan';
import { summarise } from '@/core/transfer/summary';
import { DATE_ORDERS, keysOf } from '@/formats/names';
import { invalid } from '@/lib/errors';
import { t } from '@/lib/messages';

/** For a browser without script. With it, the page talks to /api/import, which reports progress. */
export async function upload(_previous: FormState, data: FormData): Promise<UploadState> {
  return submitSignedIn<UploadState>(data, async (actor) => {
    const file = data.get('file');
    if (!(file instanceof File) || file.size === 0) throw invalid('/file', 'Import.emptyFile');
    const plan = await planImport(actor, new Uint8Array(await file.arrayBuffer()), {
      filename: file.name,
      checklist: field(data, 'checklist') ? idField(data, 'checklist') : undefined,
      dateOrder: keysOf(DATE_ORDERS).find((order) => order === field(data, 'dateOrder')),
    });
    return { summary: summarise(plan, data.has('preview') ? undefined : await carryOut(actor, plan)) };
  });
}

export async function undo(data: FormData): Promise<void> {
  await perform(async (actor) => {
    await undoImport(actor, idField(data));
    return { message: t('Import.undone') };
  });
}
